import type { ComponentType } from 'react'
import { InstallPage } from './install/InstallPage'
import { AboutPage } from './about/AboutPage'
import { BackupPage } from './backup/BackupPage'
import { ChildrenPage } from './children/ChildrenPage'
import { ClassPage } from './class/ClassPage'
import type { Texts } from '../text/language'
import { ProgressPage } from './progress/ProgressPage'
import { SettingsPage } from './settings/SettingsPage'
import { SoundCheckPage } from './sound/SoundCheckPage'
import { TouchCheckPage } from './touch/TouchCheckPage'
import { WordsPage } from './words/WordsPage'
import { WorksheetsPage } from './worksheets/WorksheetsPage'

export interface CornerPage {
  /** What follows `#/parents/`. */
  readonly path: string
  /** The frame shows it as the `h1`, so a page's own headings start at `h2`. */
  readonly title: Texts<string>
  readonly Body: ComponentType
  /** The frame then offers a choice of child, which the page reads with `useShownChild`. */
  readonly aboutOneChild?: boolean
}

/** In the menu's order. The first is where the corner opens. */
export const CORNER_PAGES: readonly [CornerPage, ...CornerPage[]] = [
  {
    path: 'progress',
    title: { en: 'Progress', ja: '学習のようす' },
    Body: ProgressPage,
    aboutOneChild: true,
  },
  { path: 'children', title: { en: 'Children', ja: 'お子さんの登録' }, Body: ChildrenPage },
  { path: 'class', title: { en: 'Whole class', ja: 'みんなのようす' }, Body: ClassPage },
  { path: 'settings', title: { en: 'Settings', ja: '設定' }, Body: SettingsPage, aboutOneChild: true },

  {
    path: 'words',
    title: { en: 'Names and words', ja: '名前とことば' },
    Body: WordsPage,
    aboutOneChild: true,
  },

  {
    path: 'worksheets',
    title: { en: 'Worksheets', ja: 'プリント' },
    Body: WorksheetsPage,
    aboutOneChild: true,
  },
  { path: 'sound', title: { en: 'Sound check', ja: '音の確認' }, Body: SoundCheckPage, aboutOneChild: true },
  { path: 'touch', title: { en: 'Touch check', ja: 'タッチの確認' }, Body: TouchCheckPage },

  { path: 'backup', title: { en: 'Backup', ja: 'バックアップ' }, Body: BackupPage },

  { path: 'install', title: { en: 'Install', ja: 'インストール' }, Body: InstallPage },

  { path: 'about', title: { en: 'About', ja: 'このアプリについて' }, Body: AboutPage },
]
