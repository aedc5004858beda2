import { MAX_CARDS } from '../../cards/card'
import type * as en from '../en/card'

export const card: typeof en.card = {
  title: 'お手紙を送る',
  share: '画像にして送る・保存する',
  preparing: '画像を作っています…',
  noPicture: '絵の読み込みに失敗したか、メモリが足りないため、画像を作れませんでした。お手紙は残っています。',
  retry: 'もう一度試す',
  shared: '共有しました。',
  downloaded: 'ダウンロードしました。',
  cancelled: '',
  failed: '共有メニューが開きませんでした。もう一度ボタンを押してください。',
  count: (count) => `保存しているお手紙は${count}枚です（${MAX_CARDS}枚まで）。`,
  limit:
    '自動で消えることはありません。新しいお手紙を作るには、古いものを画像で保存してから削除してください。',
  unsaved: '空きがないため、このお手紙は保存されていません。画面を閉じる前に、画像で保存してください。',
  remove: 'このお手紙を削除',
  sure: 'このお手紙を削除しますか？元には戻せません。',
  yes: '削除する',
  no: '残す',
  back: 'あそびにもどる',
}
