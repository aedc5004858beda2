import { useEffect, type ReactElement } from 'react'
import { MAX_CARDS } from '../../cards/card'
import { checkSaving } from '../../storage/health/checkSaving'
import { useChildren } from '../../storage/children/children'
import { acknowledgeDamage } from '../../storage/health/damage'
import { useStorageHealth } from '../../storage/health/health'
import { MAX_INKED_WORDS } from '../../storage/limits'
import { Button } from '../../ui/Button'
import { childName } from '../childName'
import { useLanguage, useText } from '../../text/language'
import { useAtLimit } from './useAtLimit'
import './backup.css'

const en = {
  progress: {
    full: [
      'Progress is not being saved: the app’s storage is full.',
      'What was saved before is safe. The browser gives each web address 5 MB, however empty the device is. Save a backup before you close the app. Then, under Children, tap “Erase now” beside each deleted child; if there is none, first delete a child who no longer uses the app. Damaged saves under Backup, and other sites at this address, take room too.',
    ],
    forbidden: [
      'Nothing is being saved: this browser does not allow it.',
      'Your child can go on writing, but it is gone when the app is closed, so save a backup first. On an iPad, turn off “Block All Cookies” in Safari’s settings and leave Private Browsing.',
    ],
    newer: [
      'Some work was saved by a newer version of Nazotte.',
      'It is safe, but this version can neither show it nor save beside it. Go online, and the app will update itself.',
    ],
  },
  ink: {
    full: [
      'Handwriting and cards are not being saved: storage is full.',
      'Save a backup before you close the app, then free some space on this device.',
    ],
    forbidden: [
      'Handwriting and cards are not being saved.',
      'The browser’s storage for them does not answer. Save a backup, then close the app and open it again. Private Browsing and Lockdown Mode can cause this.',
    ],
    newer: [
      'Handwriting and cards were saved by a newer version of Nazotte.',
      'They are safe, but this version can neither show them nor add to them. Go online, and the app will update itself.',
    ],
  },
  damaged: [
    'Some saved work was damaged.',
    'All that could be read has been kept, and under Backup the damaged part can be saved as a file. If something is missing, restore a backup.',
  ],
  cards: (names: readonly string[]) => [
    `No room for a new card: ${names.join(', ')}.`,
    `Each child keeps ${MAX_CARDS} cards, and none is deleted for you. To make room, open a card, tap its share button, save it as a picture and delete it.`,
  ],
  wordInk: (names: readonly string[]) => [
    `No room for the handwriting of new words: ${names.join(', ')}.`,
    `It is kept for ${MAX_INKED_WORDS} words for each child. New words still come alive, but how they were written is not saved.`,
  ],
  understood: 'Understood',
}
const ja: typeof en = {
  progress: {
    full: [
      'アプリの保存領域がいっぱいで、進みぐあいを保存できていません。',
      'これまでの記録は無事です。この領域は、端末の空き容量にかかわらず、1つのアドレスにつき5 MBまでです。アプリを閉じる前にバックアップを保存し、「お子さんの登録」で、削除したお子さんの「今すぐ消去」を押してください。いなければ、もう使わない登録を先に削除します。「バックアップ」にある「こわれた記録」や、同じアドレスのほかのサイトも領域を使います。',
    ],
    forbidden: [
      'このブラウザでは保存が許可されていないため、保存できていません。',
      '練習は続けられますが、アプリを閉じると消えます。先にバックアップを保存してください。iPadでは、Safariの設定で「すべてのCookieをブロック」をオフにし、プライベートブラウズを終了してください。',
    ],
    newer: [
      '新しいバージョンの「なぞって」で保存された記録があります。',
      '記録は無事ですが、このバージョンでは表示も追加の保存もできません。インターネットにつなぐと、自動で更新されます。',
    ],
  },
  ink: {
    full: [
      '空き容量がないため、書いた文字とお手紙を保存できていません。',
      'アプリを閉じる前にバックアップを保存し、端末の空き容量を増やしてください。',
    ],
    forbidden: [
      '書いた文字とお手紙を保存できていません。',
      'ブラウザの保存領域が応答しません。バックアップを保存してから、アプリを閉じて開き直してください。プライベートブラウズやロックダウンモードが原因のこともあります。',
    ],
    newer: [
      '書いた文字とお手紙は、新しいバージョンの「なぞって」で保存されています。',
      '記録は無事ですが、このバージョンでは表示も追加もできません。インターネットにつなぐと、自動で更新されます。',
    ],
  },
  damaged: [
    '保存された記録の一部がこわれていました。',
    '読み取れたものはすべて残し、こわれた部分は「バックアップ」でファイルに保存できます。足りないものがあれば、バックアップから復元してください。',
  ],
  cards: (names) => [
    `カードがいっぱいで、新しく作れません（${names.join('、')}）。`,
    `残せるのは一人${MAX_CARDS}枚までで、自動で消えることはありません。カードを開いて送るボタンを押し、画像で保存してから削除してください。`,
  ],
  wordInk: (names) => [
    `手書きを残せることばの数が、上限に達しました（${names.join('、')}）。`,
    `一人${MAX_INKED_WORDS}個までです。新しいことばも動きだしますが、書いた文字は保存されません。`,
  ],
  understood: 'わかりました',
}

/** Shows nothing while all is being saved, and there is room for more. */
export function StorageWarnings(): ReactElement | null {
  const text = useText({ en, ja })
  const language = useLanguage()
  const { progress, ink, damaged } = useStorageHealth()
  const children = useChildren()
  const full = useAtLimit()
  const namesOf = (ids: readonly string[]) =>
    children.filter(({ id }) => ids.includes(id)).map(({ settings }) => childName(settings, language))
  useEffect(() => void checkSaving(), [])
  const warnings = [
    progress && text.progress[progress],
    // Each is full for a reason of its own.
    ink && (ink !== progress || ink === 'full') && text.ink[ink],
    full.card.length > 0 && text.cards(namesOf(full.card)),
    full.word.length > 0 && text.wordInk(namesOf(full.word)),
    damaged && text.damaged,
  ].filter((warning) => Array.isArray(warning))
  if (warnings.length === 0) return null
  return (
    <div className="form-error backup-warnings" role="alert" data-testid="storage-warnings">
      {warnings.map(([headline, advice]) => (
        <p key={headline}>
          <strong>{headline}</strong> {advice}
        </p>
      ))}
      {damaged && (
        <Button className="form-button" onPress={acknowledgeDamage}>
          {text.understood}
        </Button>
      )}
    </div>
  )
}
