import type { Describing } from './describing'
import type { Said } from './said'
import { rolesOf, type Verb } from './verbs'

/**
 * What a form does in a sentence. A `verb` or `describes` may end one, a `link` leads on to the next, a `purpose`
 * to いく, a `modifier` to a noun and an `adverb` to a verb. A `quality` is a word such as きれい, with no ending.
 */
type Use = 'verb' | 'describes' | 'quality' | 'link' | 'purpose' | 'modifier' | 'adverb'

/** A conjugated word. It is said as its head and then its tail. */
export interface Form {
  readonly text: string
  readonly head: Said
  /** Whether the head is a word by itself, and so has a clip. A mere stem is said in beats. */
  readonly isWord: boolean
  readonly tail: string
  readonly use: Use
  readonly not: boolean
  /** たべられる may also mean that one can. */
  readonly mayBePassive?: boolean
}

type Tails = Partial<Record<Use | 'denies', string>>

function formsOn(head: Said, isWord: boolean, tails: Tails): Form[] {
  const denied = 'describes' in tails ? 'describes' : 'verb'
  return Object.entries(tails).flatMap(([use, list]) =>
    list.split(' ').map((each) => {
      const [tail, not] = [each === '-' ? '' : each, use === 'denies']
      return { text: head.text + tail, head, isWord, tail, use: not ? denied : (use as Use), not }
    }),
  )
}

/** For each last letter of an `u` verb: what stands before ない, ます and う, its command, and its て-form. */
// prettier-ignore
const U_STEMS: Record<string, string | undefined> = {
  う: 'わ い お え って', く: 'か き こ け いて', ぐ: 'が ぎ ご げ いで', す: 'さ し そ せ して', つ: 'た ち と て って',
  ぶ: 'ば び ぼ べ んで', む: 'ま み も め んで', る: 'ら り ろ れ って',
}

function stemsOf({ text, kind }: Verb): string[] {
  if (kind === 'kuru') return 'こ き こよ こい きて'.split(' ')
  if (kind === 'do') return 'し し しよ しろ して'.split(' ')
  if (kind === 'ru') return ['', '', 'よ', 'ろ', 'て']
  const stems = U_STEMS[text.slice(-1)]?.split(' ') ?? []
  return text === 'いく' ? [...stems.slice(0, -1), 'って'] : stems
}

/** `-` is no tail. */
const AFTER_TE: Tails = {
  verb: 'る いる た いた ます います ました いました ください くれた くれる あげる あげた もらった みる みた みたい きた いく いった しまった',
  link: '- くれて',
  denies: 'ない いない ません いません',
}
const AFTER_STEM: Tails = {
  verb: 'ます ました ましょう たい たいです たかった なさい',
  link: 'ながら',
  purpose: 'に',
  denies: 'ません ませんでした たくない',
}
/** とべる, and とべない. */
const AFTER_ABLE: Tails = { verb: 'る た ます', denies: 'ない ません なかった' }
const AFTER_PASSIVE: Tails = { ...AFTER_ABLE, verb: 'る た ます ました てる ている ちゃった' }
/** A command of two letters would be found in many names. */
const isFairCommand = (text: string): boolean => text.length > 2 || text === 'とべ'

export function verbFormsOf(verb: Verb): Form[] {
  const { text, spoken, kind } = verb
  if (kind === 'suru')
    return formsOn({ text: text.slice(0, -2), spoken: spoken.slice(0, -2) }, true, { verb: '-' })
  if (kind === 'na')
    return formsOn(verb, true, { verb: '- です だ だった でした な', denies: 'じゃない じゃありません' })
  const cut = kind === 'kuru' || kind === 'do' ? -2 : -1
  const ending = (end: string): Said => ({
    text: text.slice(0, cut) + end,
    spoken: spoken.slice(0, cut) + end,
  })
  const [nai = '', stem = '', willing = '', command = '', te = ''] = stemsOf(verb)
  const [beforeTe, isVoiced] = [te.slice(0, -1), te.endsWith('で')]
  const able = kind === 'u' ? [command] : kind === 'ru' ? ['れ'] : []
  const passive = kind === 'ru' ? ['られ'] : kind === 'u' && rolesOf(verb.id).what ? [`${nai}れ`] : []
  const denial = (end: string): Said => (text === 'ある' ? { text: end, spoken: end } : ending(nai + end))
  return [
    ...formsOn(verb, true, { verb: '-', link: 'と' }),
    ...formsOn(ending(beforeTe + (isVoiced ? 'だ' : 'た')), true, { verb: '-', link: 'ら' }),
    ...formsOn(ending(te), true, AFTER_TE),
    ...formsOn(denial('ない'), true, { denies: '- で です' }),
    ...formsOn(denial(''), false, { denies: 'なかった' }),
    ...formsOn(ending(stem), false, AFTER_STEM),
    ...able.flatMap((each) => formsOn(ending(each), false, AFTER_ABLE)),
    ...passive.flatMap((each) =>
      formsOn(ending(each), false, AFTER_PASSIVE).map((form) => ({ ...form, mayBePassive: true })),
    ),
    ...formsOn(ending(beforeTe), false, { verb: isVoiced ? 'じゃった じゃう' : 'ちゃった ちゃう' }),
    ...formsOn(ending(`${willing}う`), false, { verb: '-' }),
    ...(isFairCommand(ending(command).text) ? formsOn(ending(command), false, { verb: '-' }) : []),
  ]
}

export function describingFormsOf(word: Describing): Form[] {
  if (word.kind === 'na')
    return formsOn(word, true, { quality: '-', modifier: 'な の', adverb: 'に', link: 'で' })
  const stemOf = (text: string): string => text.replace(/(^|こ)いい$/, '$1よい').slice(0, -1)
  return [
    ...formsOn(word, true, { describes: '-' }),
    ...formsOn({ text: stemOf(word.text), spoken: stemOf(word.spoken) }, false, {
      describes: 'かった そう',
      link: 'くて',
      adverb: 'く',
      denies: 'くない くなかった',
    }),
  ]
}
