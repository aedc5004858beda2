import { lettersIn } from '../kana/chart'

/** Where は and へ are particles, as far as can be told with no grammar: after a greeting, a person or "today". */
const PARTICLE =
  /(こんにち|こんばん|わたし|ぼく|きょう|あした|さん|ちゃん|くん|せんせい|まま|ぱぱ|ばあば|じいじ)([はへ])/g
/** Words that begin with は, which often follow a name in a letter. */
const NO_PARTICLE = /^は(やく|じめ|い$)/

/** A message as it is said: こんにちわ for こんにちは. Squares that are no letter are left out. */
export const asSpoken = (message: string): string =>
  lettersIn(message)
    .join('')
    .replace(PARTICLE, (whole: string, before: string, particle: string, at: number, text: string) =>
      NO_PARTICLE.test(text.slice(at + before.length)) ? whole : before + (particle === 'は' ? 'わ' : 'え'),
    )
