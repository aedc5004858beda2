import type { ReactElement } from 'react'
import { useText } from '../../text/language'
import { InstallSteps } from '../../install/InstallSteps'
import { OfflineBadge } from '../../install/OfflineBadge'
import { useInstall } from '../../install/installState'

const en = {
  home: 'Add to Home Screen',
  offline: 'With the network off',
  states: {
    saving: 'Every screen, picture and sound is being saved. Keep this open and online for a moment.',
    ready:
      'Every screen, picture and sound is saved on this device. Updates arrive by themselves, and start only on the app’s first screen.',
    failed:
      'Saving did not finish: the network dropped, the device is full, or the browser refused. It keeps trying by itself while the app is open.',
    insecure: 'Plain HTTP rules this out, as explained above.',
    unsupported: 'This browser cannot keep the app. A private window often cannot: try an ordinary one.',
  },
  lock: 'Keep a child in the app (iPad and iPhone)',
  lockSteps: [
    'In Settings, open Accessibility, then Guided Access. Turn it on and set a passcode.',
    'Open Nazotte, press the top button (or the Home button) three times, and tap Start.',
    'To leave, press it three times again, enter the passcode and tap End.',
  ],
}
const ja: typeof en = {
  home: 'ホーム画面に追加',
  offline: 'ネットがないとき',
  states: {
    saving: 'すべての画面・絵・音声を保存しています。ネットにつないだまま、少しお待ちください。',
    ready:
      'すべての画面・絵・音声がこの端末に保存されています。更新は自動で届き、アプリの最初の画面でだけ切り替わります。',
    failed:
      '保存が終わりませんでした。通信が切れたか、空き容量がないか、ブラウザが許可していません。アプリを開いている間、自動でやり直します。',
    insecure: '上記のとおり、HTTPのアドレスでは使えません。',
    unsupported:
      'このブラウザではアプリを保存できません。プライベートブラウズの場合は、通常のウインドウでお試しください。',
  },
  lock: 'ほかのアプリを開けないようにする（iPad・iPhone）',
  lockSteps: [
    '「設定」の「アクセシビリティ」で「アクセスガイド」をオンにし、パスコードを決めます。',
    '「なぞって」を開き、トップボタン（またはホームボタン）を3回押して「開始」を押します。',
    'やめるときは、もう一度3回押してパスコードを入れ、「終了」を押します。',
  ],
}

export function InstallPage(): ReactElement {
  const text = useText({ en, ja })
  const { offline } = useInstall()
  return (
    <>
      <section className="form-card">
        <h2>{text.home}</h2>
        <InstallSteps />
      </section>
      <section className="form-card">
        <h2>{text.offline}</h2>
        <OfflineBadge />
        <p>{text.states[offline]}</p>
      </section>
      <section className="form-card">
        <h2>{text.lock}</h2>
        <ol>
          {text.lockSteps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
      </section>
    </>
  )
}
