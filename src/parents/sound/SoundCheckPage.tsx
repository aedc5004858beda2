import type { ReactElement } from 'react'
import { playEffect, say, useSound } from '../../sound/sound'
import type { SoundState } from '../../sound/speaker'
import { CLIPS_VOICE } from '../../sound/voices'
import { Icon } from '../../ui/buttons/Icon'
import { useCornerText, type CornerText } from '../../text/cornerText'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { useSoundOf } from './useSoundOf'

function voiceInUse(
  { source, voice, voices }: SoundState,
  wanted: string | null,
  text: CornerText['soundCheck'],
): string {
  if (wanted === CLIPS_VOICE) return `${text.chosen} ${text.clips}`
  if (source === 'speech') return voice ? text.voice(voice) : text.unnamed
  return `${voices.some(({ local }) => local) ? text.failed : text.noVoice} ${text.clips}`
}

export function SoundCheckPage(): ReactElement {
  const text = useCornerText().soundCheck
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
