import type { ReactElement } from 'react'
import { PROMPTS } from '../../sound/prompts'
import { playEffect, say, useSound } from '../../sound/sound'
import type { SoundState } from '../../sound/speaker'
import { CLIPS_VOICE } from '../../sound/voices'
import { Icon } from '../../ui/Icon'
import { useText } from '../../text/language'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { useSoundOf } from './useSoundOf'

const en = {
  hear: 'Play the voice',
  effect: 'Play a sound effect',
  expect: `You should hear “${PROMPTS.soundCheck.text}” (“Hello, let’s write together”).`,
  voice: (name: string) => `The voice in use is ${name}.`,
  unnamed: 'The device’s own speech is in use. It has not said which voice.',
  noVoice: 'The built-in clips are in use, because this device has no suitable Japanese voice.',
  chosen: 'The built-in clips are in use, as chosen in Settings.',
  failed:
    'The built-in clips are in use for now, because the device’s speech did not answer or its voice is unsuitable.',
  clips:
    'Letters, words and prompts are still spoken. Names are spelt letter by letter, and facts about words are silent.',
  waiting: 'The device is waiting for a tap before it will speak. Tap the button again.',
  effectsOff: 'Sound effects are switched off for this child.',
  change: 'Change the voice or its speed',
  silent: 'If you hear nothing',
  steps: [
    'Turn the volume up while the voice is playing.',
    'Turn silent mode off: the bell in Control Centre, or the switch on the side.',
    'Check that the sound is not going to Bluetooth headphones or a speaker.',
    'Close the app fully and open it again.',
  ],
  add: 'To add a Japanese voice',
  ipad: 'On an iPad, open Settings → Accessibility → Spoken Content (or Read & Speak) → Voices → Japanese, and download Kyoko or O-Ren. Then open this app again.',
  others: 'On other devices, look for “text-to-speech” in the system’s settings and add Japanese.',
}
const ja: typeof en = {
  hear: '声を再生する',
  effect: '効果音を再生する',
  expect: `「${PROMPTS.soundCheck.text}」と聞こえれば大丈夫です。`,
  voice: (name) => `「${name}」の声を使っています。`,
  unnamed: 'この端末の読み上げを使っています。声の名前はわかりません。',
  noVoice: 'この端末には使える日本語の声がないため、内蔵音声を使っています。',
  chosen: '「設定」で選んだ内蔵音声を使っています。',
  failed: '端末の読み上げが応答しないか、声が練習に向かないため、今は内蔵音声を使っています。',
  clips: '文字、ことば、案内は読み上げます。名前は1文字ずつ読み、ことばの豆知識は読み上げません。',
  waiting: '端末が操作を待っています。もう一度ボタンを押してください。',
  effectsOff: 'このお子さんは、効果音がオフになっています。',
  change: '声や速さを変える',
  silent: '何も聞こえないとき',
  steps: [
    '声の再生中に、音量を上げてください。',
    '消音モードをオフにしてください（コントロールセンターのベル、または本体横のスイッチ）。',
    'Bluetoothのイヤホンやスピーカーにつながっていないか確かめてください。',
    'アプリを完全に閉じて、開き直してください。',
  ],
  add: '日本語の声を追加するには',
  ipad: 'iPadでは「設定」→「アクセシビリティ」→「読み上げコンテンツ」（または「リーダーと読み上げ」）→「声」→「日本語」から、KyokoかO-Renをダウンロードし、このアプリを開き直します。',
  others: 'ほかの端末では、本体の設定で「テキスト読み上げ」を探し、日本語を追加してください。',
}

function voiceInUse({ source, voice, voices }: SoundState, wanted: string | null, text: typeof en): string {
  if (wanted === CLIPS_VOICE) return `${text.chosen} ${text.clips}`
  if (source === 'speech') return voice ? text.voice(voice) : text.unnamed
  return `${voices.some(({ local }) => local) ? text.failed : text.noVoice} ${text.clips}`
}

export function SoundCheckPage(): ReactElement {
  const text = useText({ en, ja })
  const { settings } = useShownChild()
  const sound = useSound()
  useSoundOf(settings)
  return (
    <>
      <section className="form-card">
        <div className="form-row">
          <button
            type="button"
            className="form-button form-primary"
            onClick={() => void say({ prompt: 'soundCheck' })}
          >
            <Icon name="speak" />
            {text.hear}
          </button>
          <button
            type="button"
            className="form-button"
            disabled={!settings.effects}
            onClick={() => playEffect('letter')}
          >
            {text.effect}
          </button>
        </div>
        <p>
          {text.expect} {!settings.effects && text.effectsOff}
        </p>
        <p className="form-note" role="status">
          {sound.waiting ? text.waiting : voiceInUse(sound, settings.voice, text)}
        </p>
        <p>
          <PageLink page="settings">{text.change}</PageLink>
        </p>
      </section>
      <section className="form-card">
        <h2>{text.silent}</h2>
        <ol>
          {text.steps.map((step) => (
            <li key={step}>{step}</li>
          ))}
        </ol>
        <h2>{text.add}</h2>
        <p>{text.ipad}</p>
        <p>{text.others}</p>
      </section>
    </>
  )
}
