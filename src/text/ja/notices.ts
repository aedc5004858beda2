import type * as en from '../en/notices'

export const notices: typeof en.notices = {
  offline: {
    saving: 'オフライン用に保存中…',
    ready: 'オフラインOK',
    failed: 'オフライン用は未保存',
    insecure: 'ネット接続が必要',
    unsupported: 'ネット接続が必要',
  },
  hint: {
    add: 'ホーム画面に追加',
    insecure: 'オフラインで使うには',
    dismiss: 'この案内を隠す',
    close: '閉じる',
    later: 'この案内は、保護者のページにもあります。',
  },
}
