import { toKana } from 'wanakana'
import { isEnglish } from './english'
import { HONORIFICS, ROMAJI_HONORIFICS } from './writing'

const RUN = /(\p{Script=Latin}[\p{Script=Latin}\p{Pd}'’‘ʼ`]*)/u
const BEFORE_HONORIFIC = RegExp(`([a-z])-(?=${HONORIFICS})`, 'gi')
/** More would not be read through. */
const MOST_FORMS = 8

/** Spellings that a Japanese keyboard would take, but that no system of romaji has. */
const FOREIGN = /[lqv]|x(?!ts?u|y[auo])|c(?!c?h)|[tdw]h|[^aiueon'-]w|w[iue]|y[ie]|([hmrwy])\1|([^aiueo])\2ie$/

/** Passports, textbooks and older books spell some sounds in ways that a Japanese keyboard does not. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[’‘ʼ`]/g, "'"],
  [/\p{Pd}/gu, '-'],
  [RegExp(`-(?=(?:${ROMAJI_HONORIFICS})$)`), "'"],
  [/oh(?![aiueoy])/g, 'o\u0304'],
  [/dzu/g, 'du'],
  [/([kg])wa/g, '$1a'],
  [/uye/g, 'ue'],
  [/tch/g, 'cch'],
  [/m(?=[bp])/g, 'n'],
  [/nn(?![aiueoy])|n-(?=[a-z])/g, "n'"],
]

/** Where romaji leaves a doubt. The likelier spelling is first. */
const DOUBTS: readonly (readonly [RegExp, string])[] = [
  // きょう and しょう are never spelt with お.
  [/(y|sh|ch|j)o[\u0304\u0302]/g, '$1ou'],
  [/o[\u0304\u0302]/g, '{ou|oo}'],
  [/u[\u0304\u0302]/g, 'uu'],
  [/([aie])[\u0304\u0302]/g, '{$1$1|$1-}'],
  [/([aiueo])n(?=ichi|y[auo])/g, "$1{n|n'}"],
  [/ti/g, '{chi|thi}'],
  [/di/g, '{dhi|di}'],
  [/dji/g, '{di|ji}'],
]

/** The ways to put a text's romaji into hiragana, the likeliest first. None if it is not romaji. */
export function romajiToKana(text: string): string[] {
  const pieces = text.replace(BEFORE_HONORIFIC, '$1').split(RUN)
  return combinations(pieces.map((piece, at) => (at % 2 === 1 ? kanaFormsOf(piece) : [piece])))
}

function kanaFormsOf(romaji: string): string[] {
  const spelt = respelt(romaji.toLowerCase().normalize('NFD'), RESPELLINGS)
  if (FOREIGN.test(spelt) || romaji.split(/[^a-z]/i, 1).some(isEnglish)) return []
  // A hyphen after one syllable is more often a long sound (ra-men), and later a joint (kabuto-mushi).
  const hyphens = spelt.replace(/-(?=[a-z])/g, (_, at: number) =>
    /^[^aiueo]*[aiueo]$/.test(spelt.slice(0, at)) ? '{-|}' : '{|-}',
  )
  const choices = respelt(hyphens, DOUBTS).split(/[{}]/)
  const kanaForms = combinations(choices.map((choice) => choice.split('|'))).map((keys) =>
    toKana(keys).replace(/'/g, ''),
  )
  return kanaForms.some((kanaForm) => /[^ぁ-ゖー]/.test(kanaForm)) ? [] : kanaForms
}

const respelt = (text: string, rules: typeof DOUBTS): string =>
  rules.reduce((so, [from, to]) => so.replace(from, to), text)

function combinations(choices: readonly (readonly string[])[]): string[] {
  return choices.reduce<string[]>(
    (starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)).slice(0, MOST_FORMS),
    [''],
  )
}
