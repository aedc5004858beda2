import { lazy, Suspense, useState, type ReactElement } from 'react'
import { version } from '../../../package.json'
import { Snail } from '../../ui/Snail'
import { useLanguage, useText } from '../../text/language'
import { CREDITS } from './credits'
import './AboutPage.css'

const LicenceTexts = lazy(async () => ({ default: (await import('./LicenceTexts')).LicenceTexts }))

const en = {
  name: 'Nazotte',
  version: `Version ${version}`,
  purpose: 'Writing hiragana, for children of three to six. Free, under the MIT licence.',
  stored: 'What is stored',
  things: [
    'Each child’s animal, settings, and any name and age you gave',
    'For each letter, how far along it is and which mistakes were made',
    'Handwriting, cards, the garden, and the words you added',
    'The minutes of practice on each day',
  ],
  stays: 'The app sends none of it anywhere.',
  private:
    'There is no account, advertising or tracking. A backup or a card goes elsewhere only when you share it yourself. What is spoken, names included, is handed to the device’s own speech, which may send it to the maker of the voice. The app cannot always tell when. To rule that out, choose the built-in clips as the voice in Settings.',
  credits: 'Credits',
  licences: 'The licences in full',
  written: 'The word lists, tips and translations were written by a language model.',
}
const ja: typeof en = {
  name: 'なぞって',
  version: `バージョン ${version}`,
  purpose: '3〜6歳のお子さんのための、ひらがなを書くアプリです。無料で使えます（MITライセンス）。',
  stored: '保存しているもの',
  things: [
    'お子さんごとの動物の絵と設定、入力された名前と年齢',
    '文字ごとの進みぐあいと、まちがいの回数',
    '書いた文字、お手紙、おにわ、追加したことば',
    '日ごとの練習時間',
  ],
  stays: 'このアプリがこれらを外部に送ることはありません。',
  private:
    'アカウント登録、広告、行動の追跡はありません。バックアップやお手紙が外に出るのは、ご自身で共有したときだけです。なお、名前などの読み上げることばは端末の読み上げ機能に渡され、声の提供元に送られることがあります。送られるかどうかは、アプリからはわからない場合があります。避けたいときは、「設定」の「声」で内蔵音声を選んでください。',
  credits: 'クレジット',
  licences: 'ライセンスの全文（英語）',
  written: 'ことばの一覧、アドバイス、翻訳は言語モデルが作成しました。',
}

export function AboutPage(): ReactElement {
  const text = useText({ en, ja })
  const language = useLanguage()
  const [unfolded, setUnfolded] = useState(false)
  return (
    <>
      <section className="form-card about-app">
        <Snail />
        <div>
          <h2>{text.name}</h2>
          <p>{text.purpose}</p>
          <p className="form-hint">{text.version}</p>
        </div>
      </section>
      <section className="form-card">
        <h2>{text.stored}</h2>
        <ul>
          {text.things.map((thing) => (
            <li key={thing}>{thing}</li>
          ))}
        </ul>
        <p>
          <strong>{text.stays}</strong> {text.private}
        </p>
      </section>
      <section className="form-card">
        <h2>{text.credits}</h2>
        <ul className="about-credits">
          {CREDITS.map(({ work, by, licence, address, use }) => (
            <li key={work}>
              <a href={address} target="_blank" rel="noreferrer" lang="en">
                {work}
              </a>
              <span lang="en">
                © {by} ·{' '}
                <a href={`https://spdx.org/licenses/${licence}.html`} target="_blank" rel="noreferrer">
                  {licence}
                </a>
              </span>
              <span className="form-hint">{use[language]}</span>
            </li>
          ))}
        </ul>
        <p className="form-hint">{text.written}</p>
        <details onToggle={() => setUnfolded(true)}>
          <summary>{text.licences}</summary>
          <Suspense>{unfolded && <LicenceTexts />}</Suspense>
        </details>
      </section>
    </>
  )
}
