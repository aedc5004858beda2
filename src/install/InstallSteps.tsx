import type { ReactElement } from 'react'
import { useLanguage, useText } from '../text/language'
import { useInstall } from './installState'
import { StepPicture } from './StepPicture'
import { MANUAL_STEPS } from './manualSteps'
import { useWay } from './way'
import '../ui/form/form.css'
import './InstallSteps.css'

const en = {
  why: 'From the Home Screen, Nazotte fills the screen and has no address bar to tap by mistake.',
  early:
    'Do this early. Safari erases what a site has saved after seven days without a visit, and the installed app starts afresh. To carry work across, save a backup here and restore it there.',
  install: 'Install Nazotte',
  installed: 'Nazotte is installed on this device.',
  insecure: (address: string) => [
    `This address, ${address}, is plain HTTP. Browsers keep an app for offline use only over HTTPS, so here Nazotte needs the network, and the computer that serves it. Everything else works.`,
    'Saved work is tied to this address. If the address changes, the work will seem to have gone.',
    'To keep Nazotte, open it from an https:// address and install it there. Save a backup here first, and restore it there.',
  ],
}
const ja: typeof en = {
  why: 'ホーム画面から開くと全画面になり、アドレスバーをうっかり押すこともなくなります。',
  early:
    '早めの追加がおすすめです。Safariは7日間開かなかったサイトの記録を消します。また、追加したアプリには今の記録が引き継がれません。引き継ぐには、ここでバックアップを保存し、アプリで復元してください。',
  install: '「なぞって」をインストール',
  installed: 'この端末にインストール済みです。',
  insecure: (address) => [
    `このアドレス（${address}）は暗号化のないHTTPです。オフライン用の保存はHTTPSでしかできないため、ここではネットワークと配信元のパソコンが必要です。ほかの機能はすべて使えます。`,
    '記録はこのアドレスに結びついています。アドレスが変わると、記録が消えたように見えます。',
    '続けて使うには、https:// のアドレスで開いてホーム画面に追加してください。先にここでバックアップを保存し、そちらで復元すると記録を引き継げます。',
  ],
}

/** What a parent must do to install the app from this browser, or why she cannot. */
export function InstallSteps(): ReactElement {
  const text = useText({ en, ja })
  const language = useLanguage()
  const way = useWay()
  const { prompt } = useInstall()

  if (way === 'installed') return <p className="form-success">{text.installed}</p>
  if (way === 'insecure') {
    return (
      <>
        {text.insecure(location.origin).map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
      </>
    )
  }
  return (
    <>
      <p>{text.why}</p>
      {way === 'prompt' ? (
        <button type="button" className="form-button form-primary" onClick={() => prompt?.()}>
          {text.install}
        </button>
      ) : (
        <ol className="install-steps">
          {MANUAL_STEPS[way].map((step) => (
            <li key={step.drawing}>
              <StepPicture drawing={step.drawing} label={step.label?.[language]} />
              <p>{step.text[language]}</p>
            </li>
          ))}
        </ol>
      )}
      {['ipad', 'iphone', 'iosBrowser', 'mac'].includes(way) && <p className="form-note">{text.early}</p>}
    </>
  )
}
