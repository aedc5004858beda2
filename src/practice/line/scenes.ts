import type { FamilyName, Line } from '../../learning/lines/families'
import type { Prompt } from '../../sound/prompts'
import { SCREEN_PROMPTS as SAY } from '../../sound/screenPrompts'
import type { Word } from '../../words/word'
import { wordOf } from '../../words/words'

/** What her line turns into. Each is drawn by `Made`. */
export type Making =
  'rain' | 'track' | 'hill' | 'rainbow' | 'rod' | 'sea' | 'balloon' | 'road' | 'shell' | 'trail' | 'wool'

interface Scene {
  readonly makes: Making
  readonly ask: Prompt
  /** Who waits at the start and goes along the line, then `>` and what stands at its end. One pair is taken. */
  readonly casts: string
}

/** Model-written. */
const SCENES: Record<FamilyName, Scene> = {
  rain: {
    makes: 'rain',
    ask: SAY.lineRain,
    casts: 'くも>はな くも>ひまわり くも>きのこ くも>たんぽぽ くも>いちご くも>にんじん',
  },
  track: {
    makes: 'track',
    ask: SAY.lineTrack,
    casts: 'きしゃ>えき でんしゃ>えき しんかんせん>えき きしゃ>トンネル',
  },
  slope: {
    makes: 'hill',
    ask: SAY.lineSlope,
    casts: 'ペンギン>さかな ボール>いぬ おにぎり>ねずみ どんぐり>りす ゆきだるま>いえ',
  },
  rainbow: {
    makes: 'rainbow',
    ask: SAY.lineRainbow,
    casts: 'うさぎ>にんじん とり>き さる>バナナ かえる>いけ ひよこ>にわとり',
  },
  hook: {
    makes: 'rod',
    ask: SAY.lineHook,
    casts: 'ふね>さかな ふね>たこ ふね>かに ふね>ながぐつ ふね>くじら',
  },
  zigzag: { makes: 'hill', ask: SAY.lineZigzag, casts: 'やぎ>くさ くま>はちみつ くるま>いえ さる>りんご' },
  wave: { makes: 'sea', ask: SAY.lineWave, casts: 'ふね>しま あひる>いけ いるか>ボール かめ>しま' },
  ring: { makes: 'balloon', ask: SAY.lineRing, casts: 'てんとうむし> ちょうちょ> はち>' },
  maze: { makes: 'road', ask: SAY.lineMaze, casts: 'いぬ>いえ ねこ>いえ ぶた>いえ バス>いえ うさぎ>いえ' },
  spiral: { makes: 'shell', ask: SAY.lineSpiral, casts: 'てんとうむし> あり>' },
  loop: {
    makes: 'trail',
    ask: SAY.lineLoop,
    casts: 'はち>はな ちょうちょ>ひまわり ひこうき>くも とんぼ>くさ',
  },
  knot: { makes: 'wool', ask: SAY.lineKnot, casts: 'けいと>ねこ けいと>ひつじ' },
}

export interface Cast extends Omit<Scene, 'casts'> {
  readonly rider: Word | undefined
  readonly goal: Word | undefined
}

/** For the line's guide with this index. Each has other players. */
export function castOf({ family, seed }: Pick<Line, 'family' | 'seed'>, guide = 0): Cast {
  const { casts, ...scene } = SCENES[family]
  const pairs = casts.split(' ')
  const [rider = '', goal = ''] = pairs[(seed + guide) % pairs.length]?.split('>') ?? []
  return { ...scene, rider: wordOf(rider), goal: wordOf(goal) }
}
