type Voice = Pick<SpeechSynthesisVoice, 'name' | 'lang' | 'localService' | 'voiceURI'>

/** Saved in place of a voice's name when the parent chooses the built-in clips. */
export const CLIPS_VOICE = 'nazotte:clips'

/** Best first. Apple translates the names on a Japanese device, but not the addresses. */
const NATURAL = [/kyoko/i, /o-?ren/i, /otoya|hattori|nanami|haruka|ayumi|sayaka/i]
const NOVELTY = /eloquence|\b(eddy|flo|grandma|grandpa|reed|rocko|sandy|shelley)\b/i
const HIGH_QUALITY = /enhanced|premium/i

/** Lower is better. Each consideration outweighs all those after it. */
function rankOf(voice: Voice): number {
  const label = `${voice.name} ${voice.voiceURI}`
  const known = NATURAL.findIndex((name) => name.test(label))
  return (
    (NOVELTY.test(label) ? 1000 : 0) +
    (voice.localService ? 0 : 100) +
    (known < 0 ? NATURAL.length : known) * 10 +
    (HIGH_QUALITY.test(label) ? 0 : 1)
  )
}

/** The Japanese voices, best first, one to a name. Android tags them `ja_JP`. */
export function japaneseVoices<V extends Voice>(voices: readonly V[]): V[] {
  return voices
    .filter((voice) => /^(ja|jpn)([-_]|$)/i.test(voice.lang))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .filter((voice, index, all) => all.findIndex(({ name }) => name === voice.name) === index)
}

/**
 * The parent's choice if it can speak now, else the best voice on the device. A voice that needs the network
 * would send her name to its server, so it speaks only when chosen, as does a novelty one.
 * Chrome on Android calls every voice local, so only the clips are sure to stay on the device.
 */
export function chooseVoice<V extends Voice>(
  voices: readonly V[],
  wanted: string | null,
  online: boolean,
): V | null {
  const japanese = japaneseVoices(voices)
  return (
    japanese.find((voice) => voice.name === wanted && (online || voice.localService)) ??
    japanese.find((voice) => voice.localService && !NOVELTY.test(`${voice.name} ${voice.voiceURI}`)) ??
    null
  )
}
