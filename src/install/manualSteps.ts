import type { Texts } from '../text/language'
import type { StepDrawing } from './StepPicture'
import type { ManualWay } from './way'

export interface InstallStep {
  readonly drawing: StepDrawing
  readonly text: Texts<string>
  /** The command to look for, which the drawing shows. */
  readonly label?: Texts<string>
}

const ADD_TO_HOME: InstallStep = {
  drawing: 'choose',
  label: { en: 'Add to Home Screen', ja: 'ホーム画面に追加' },
  text: {
    en: 'Choose “Add to Home Screen”. You may have to scroll down, or tap “More” first.',
    ja: '「ホーム画面に追加」を選びます。見当たらないときは下へスクロールするか、「表示を増やす」を押します。',
  },
}
const OPEN: InstallStep = {
  drawing: 'open',
  text: {
    en: 'Confirm, then open the snail once while you are online, until it says “Works offline”.',
    ja: '追加できたら、ネットにつないだまま、かたつむりのアイコンを開き、「オフラインOK」と出るまで待ちます。',
  },
}
const MENU: InstallStep = {
  drawing: 'menu',
  text: { en: 'Open the browser’s menu.', ja: 'ブラウザのメニューを開きます。' },
}

const share = (drawing: StepDrawing, en: string, ja: string): InstallStep => ({ drawing, text: { en, ja } })

export const MANUAL_STEPS: Record<ManualWay, readonly InstallStep[]> = {
  ipad: [
    share('shareAbove', 'Tap Share, at the top right of Safari.', 'Safariの右上にある共有ボタンを押します。'),
    ADD_TO_HOME,
    OPEN,
  ],
  iphone: [
    share(
      'shareBelow',
      'Tap Share, at the bottom of Safari. It may be behind “…”.',
      'Safariの下にある共有ボタンを押します。「…」の中にあることもあります。',
    ),
    ADD_TO_HOME,
    OPEN,
  ],
  iosBrowser: [
    share(
      'shareAbove',
      'Tap Share, by the address or in the menu. Before iOS 16.4, open this page in Safari first.',
      'アドレスの横かメニューにある共有ボタンを押します。iOS 16.4より前では、先にこのページをSafariで開いてください。',
    ),
    ADD_TO_HOME,
    OPEN,
  ],
  inApp: [
    {
      drawing: 'menu',
      text: {
        en: 'This page is open inside another app, which cannot install it. Open that app’s menu.',
        ja: 'ほかのアプリの中で開いているため、追加できません。そのアプリのメニューを開きます。',
      },
    },
    {
      drawing: 'choose',
      label: { en: 'Open in browser', ja: 'ブラウザで開く' },
      text: {
        en: 'Choose “Open in browser” or “Open in Safari”. The next steps are shown there.',
        ja: '「ブラウザで開く」か「Safariで開く」を選びます。続きの手順はそちらに表示されます。',
      },
    },
  ],
  mac: [
    share(
      'shareAbove',
      'Click Share, at the top right of Safari.',
      'Safariの右上にある共有ボタンを押します。',
    ),
    {
      drawing: 'choose',
      label: { en: 'Add to Dock', ja: 'Dockに追加' },
      text: {
        en: 'Choose “Add to Dock”. It needs macOS 14 or later.',
        ja: '「Dockに追加」を選びます（macOS 14以降）。',
      },
    },
    OPEN,
  ],
  android: [
    MENU,
    {
      ...ADD_TO_HOME,
      text: {
        en: 'Choose “Add to Home screen” or “Install app”.',
        ja: '「ホーム画面に追加」か「アプリをインストール」を選びます。',
      },
    },
    OPEN,
  ],
  other: [
    MENU,
    {
      drawing: 'choose',
      label: { en: 'Install', ja: 'インストール' },
      text: {
        en: 'Choose “Install”. If there is no such command, a bookmark works just as well.',
        ja: '「インストール」を選びます。見当たらないときは、ブックマークでも同じように使えます。',
      },
    },
    OPEN,
  ],
}
