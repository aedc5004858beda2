import { MAX_CARDS } from '../../cards/card'
import type { BackupFault } from '../../storage/backup/readBackup'
import type { Arrival, Restored } from '../../storage/backup/restore'
import { MAX_BACKUP_BYTES, MAX_CHILDREN, MAX_INKED_WORDS } from '../../storage/limits'
import { MAX_OWN_WORDS } from '../../learning/child'

const MEGABYTES = MAX_BACKUP_BYTES / 1e6

export interface Contents {
  readonly letters: number
  readonly known: number
  readonly words: number
  readonly ownWords: number
  readonly cards: number
}

const some = (count: number, one: string, many = `${one}s`) => `${count}\u00a0${count === 1 ? one : many}`

const en = {
  title: 'Restore from a backup',
  what: 'You see what is in the file first. Restoring adds it to what is here and removes nothing.',
  choose: 'Choose a backup file',
  reading: 'Reading…',
  restoring: 'Restoring…',
  unchanged: 'Nothing was changed.',
  faults: {
    tooLarge: `This file is too large. A Nazotte backup is never more than ${MEGABYTES} MB.`,
    unreadable:
      'This file could not be opened. If it is in the cloud, download it first and choose it again.',
    empty: 'This file is empty. Copy or download the backup again.',
    compressed: 'This is a compressed file, not a Nazotte backup. If the backup is inside, unzip it first.',
    encoding:
      'This backup’s letters are garbled, probably because it was saved again in another text encoding. Use the original, or save it as UTF-8.',
    otherFile: 'This is not a Nazotte backup. A backup has a name like nazotte-2026-04-01.json.',
    truncated: 'This backup is incomplete: the file is cut short. Copy or download it again.',
    damaged: 'This backup is damaged, and cannot be read. Try another copy or an earlier backup.',
    damagedCopies:
      'This file holds copies of damaged saves, and is not a backup. A backup has a name like nazotte-2026-04-01.json.',
    newer:
      'This backup was made by a newer version of Nazotte. Go online, close the app and open it again to update.',
  } satisfies Record<BackupFault, string>,
  inFile: (day: string | null): string => (day ? `In this backup, saved on ${day}` : 'In this backup'),
  contents: ({ letters, known, words, ownWords, cards }: Contents): string =>
    [
      letters > 0 && `${some(letters, 'letter')} written, ${known}\u00a0known`,
      words > 0 && `${some(words, 'word')} written`,
      ownWords > 0 && some(ownWords, 'own word'),
      cards > 0 && some(cards, 'card'),
    ]
      .filter(Boolean)
      .join(' · ') || 'Nothing written yet',
  arrivals: {
    new: 'Will be added to this device.',
    merged: 'Already here: the two will be merged.',
    undeleted: 'Was deleted here, and will come back.',
    noRoom: `Cannot be added: a device holds ${MAX_CHILDREN} children at most.`,
  } satisfies Record<Arrival, string>,
  partlyDamaged: 'Part of this backup is damaged and will be left out. The rest can be restored.',
  bringBack: (count: number): string => `Also bring back ${some(count, 'own word')} removed on this device`,
  restore: 'Restore',
  cancel: 'Cancel',
  restored: 'The backup has been restored.',
  notSaved:
    'The backup is open for this visit, but not all of it could be saved on this device. Keep the file.',
  leftOut: {
    children: (count) => `${some(count, 'child', 'children')} did not fit: the limit is ${MAX_CHILDREN}.`,
    ownWords: (count) =>
      `${some(count, 'own word')} did not fit: the limit is ${MAX_OWN_WORDS} for each child.`,
    word: (count) =>
      `The handwriting of ${some(count, 'word')} did not fit: the limit is ${MAX_INKED_WORDS}.`,
    card: (count) => `${some(count, 'card')} did not fit: the limit is ${MAX_CARDS} for each child.`,
  } satisfies Partial<Record<keyof Restored['leftOut'], (count: number) => string>>,
  stillInFile: 'What did not fit is still in the file. Make room and restore it again.',
}

const ja: typeof en = {
  title: 'バックアップから復元',
  what: '先にファイルの中身を確認できます。復元すると今の記録に追加され、消えるものはありません。',
  choose: 'バックアップのファイルを選ぶ',
  reading: '読み込んでいます…',
  restoring: '復元しています…',
  unchanged: '今の記録は変わっていません。',
  faults: {
    tooLarge: `ファイルが大きすぎます。「なぞって」のバックアップが${MEGABYTES} MBを超えることはありません。`,
    unreadable: 'ファイルを開けませんでした。クラウドにある場合は、ダウンロードしてから選び直してください。',
    empty: 'ファイルが空です。バックアップをもう一度コピーまたはダウンロードしてください。',
    compressed:
      '圧縮ファイルで、「なぞって」のバックアップではありません。中に入っている場合は、先に展開してください。',
    encoding:
      '文字化けしています。別の文字コードで保存し直されたようです。元のファイルを使うか、UTF-8で保存してください。',
    otherFile:
      '「なぞって」のバックアップではありません。バックアップは nazotte-2026-04-01.json のような名前です。',
    truncated: 'ファイルが途中で切れています。もう一度コピーまたはダウンロードしてください。',
    damaged: 'バックアップがこわれていて読み取れません。別のコピーか、以前のバックアップをお試しください。',
    damagedCopies:
      'これはこわれた記録の控えで、バックアップではありません。バックアップは nazotte-2026-04-01.json のような名前です。',
    newer:
      '新しいバージョンの「なぞって」で作られたバックアップです。インターネットにつなぎ、アプリを閉じて開き直すと更新されます。',
  },
  inFile: (day) => (day ? `バックアップの中身（${day}に保存）` : 'バックアップの中身'),
  contents: ({ letters, known, words, ownWords, cards }) =>
    [
      letters > 0 && `書いた文字${letters}字（おぼえた文字${known}字）`,
      words > 0 && `書いたことば${words}個`,
      ownWords > 0 && `追加したことば${ownWords}個`,
      cards > 0 && `お手紙${cards}枚`,
    ]
      .filter(Boolean)
      .join('・') || 'まだ記録はありません',
  arrivals: {
    new: 'この端末に追加します。',
    merged: 'この端末の記録と一つにまとめます。',
    undeleted: 'この端末では削除されていますが、元に戻します。',
    noRoom: `登録できるのは${MAX_CHILDREN}人までのため、追加できません。`,
  },
  partlyDamaged: 'バックアップの一部がこわれています。その部分を除いて復元できます。',
  bringBack: (count) => `この端末で削除したことば（${count}個）も元に戻す`,
  restore: '復元する',
  cancel: 'キャンセル',
  restored: 'バックアップから復元しました。',
  notSaved:
    'アプリを閉じるまでは使えますが、この端末に保存しきれませんでした。ファイルは残しておいてください。',
  leftOut: {
    children: (count) => `上限の${MAX_CHILDREN}人を超えるため、${count}人は追加できませんでした。`,
    ownWords: (count) => `1人${MAX_OWN_WORDS}個の上限を超えるため、ことば${count}個は追加できませんでした。`,
    word: (count) =>
      `上限の${MAX_INKED_WORDS}個を超えるため、ことば${count}個の手書きは追加できませんでした。`,
    card: (count) => `1人${MAX_CARDS}枚の上限を超えるため、お手紙${count}枚は追加できませんでした。`,
  },
  stillInFile: '入らなかったものはファイルに残っています。空きを作ってから、もう一度復元してください。',
}

export const RESTORE_TEXT = { en, ja }
