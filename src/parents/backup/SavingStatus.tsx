import type { ReactElement } from 'react'
import { useStorageHealth } from '../../storage/health/health'
import { Icon } from '../../ui/Icon'
import { useText } from '../../text/language'

const en = {
  title: 'Saving on this device',
  progress: (works: boolean) => `Progress and settings are ${works ? '' : 'not '}being saved.`,
  ink: (works: boolean) => `Handwriting and cards are ${works ? '' : 'not '}being saved.`,
  persistent: 'The browser has promised not to clear them by itself.',
  evictable:
    'The browser has not promised to keep them. Safari clears a site that has gone unused for seven days, unless it is on the Home Screen.',
  apart:
    'The app on the Home Screen, each browser and each web address keep their own work. To move it, save a backup in one and restore it in the other.',
}
const ja: typeof en = {
  title: 'この端末での保存',
  progress: (works) => `進みぐあいと設定は保存${works ? 'されています' : 'されていません'}。`,
  ink: (works) => `書いた文字とお手紙は保存${works ? 'されています' : 'されていません'}。`,
  persistent: 'ブラウザが自動で消すことはありません。',
  evictable:
    'ブラウザが自動で消すことがあります。Safariは、ホーム画面に追加していないサイトを7日間使わないと、記録を消します。',
  apart:
    'ホーム画面のアプリとブラウザ、またアドレスが違うページでは、記録は別々です。移すには、一方でバックアップを保存し、もう一方で復元してください。',
}

export function SavingStatus(): ReactElement {
  const text = useText({ en, ja })
  const { progress, ink, persistent } = useStorageHealth()
  const checks = [
    [!progress, text.progress(!progress)],
    [!ink, text.ink(!ink)],
  ] as const
  return (
    <section className="form-card" data-testid="saving-status">
      <h2>{text.title}</h2>
      <ul className="backup-list">
        {checks.map(([works, words]) => (
          <li key={words} className={works ? 'backup-works' : 'backup-fails'}>
            <Icon name={works ? 'done' : 'close'} />
            <span className="backup-words">{words}</span>
          </li>
        ))}
      </ul>
      <p>{persistent ? text.persistent : text.evictable}</p>
      <p className="form-hint">{text.apart}</p>
    </section>
  )
}
