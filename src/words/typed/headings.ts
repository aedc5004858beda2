import { toHiragana } from '../../kana/chart'
import { plainForms } from './plainForms'
import { CLOSING, OPENING } from './writing'

/** What a column's heading says that it holds. */
export interface Heading {
  /** `written` is a word or name in any script, and `other` what she will not write. */
  readonly holds: 'furigana' | 'romaji' | 'written' | 'number' | 'age' | 'other'
  /** Which part of a name, if not all of it. */
  readonly part?: 'family' | 'given'
  /** Whose name or reading it is, if the heading says. */
  readonly whose?: 'child' | 'adult'
}

/** Model-written. Headings are compared in hiragana and lower case, without spaces or signs. */
const FURIGANA =
  /ふりがな|振り?仮名|よみがな|よみかた|よみ|読み?仮名|読み方?|ひらがな|平仮名|かたかな|かな|仮名|るび|furigana|yomigana|yomi|hiragana|katakana|kana|readings?|pronunciation|phonetic/g
const ROMAJI = /ろーま字|ろーまじ|英字|romaji|romani[sz]ed|romani[sz]ation/g
const FAMILY = /^(?:姓|氏|名字|苗字|みょうじ|せい|(?:last|family|sur)name|last)$/
const GIVEN =
  /^(?:名|めい|下の名前|したのなまえ|呼び名|よびな|(?:first|given|fore|nick|preferred)name|first)$/
const WHOSE =
  /^(?:園児|児童|生徒|幼児|子ども|子供|こども|お子(?:さん|様|さま)|(?:student|pupil|child)(?:ren|s)?)の?/
const WRITTEN =
  /^(?:氏名|お?名前|お?なまえ|姓名|しめい|(?:full)?names?|ことば|言葉|単語|たんご|語句|語彙|漢字|かんじ|表記|日本語|にほんご|words?|vocab(?:ulary)?|terms?|expression|japanese|kanji)$/
const NUMBER = /^(?:(?:出席|学籍|整理)?番号|ばんごう|連番|no|number|id|#)$/
const AGE = /^(?:年齢|年令|ねんれい|歳|age)$/
const OTHER =
  /^(?:性別|せいべつ|生年月日|誕生日|組|くみ|くらす名?|学年|住所|電話(?:番号)?|連絡先|備考|めも|意味|いみ|英語|えいご|英訳|訳|例文?|品詞|分類|種類|なかま|かてごりー?|gender|sex|(?:dateof)?birth(?:day|date)?|dob|class|grade|group|middlename|address|phone|email(?:address)?|notes?|comments?|english|meanings?|translation|definition|example|category|type|tags?)$/
const ADULT =
  /保護者|ほごしゃ|[父母]親?|担任|先生|緊急連絡先|(?:parent|guardian|mother|father|teacher|emergency)s?(?:contact)?\d?/g
/** Headings that are girls' names too. */
const ALSO_NAMES = /^(?:かな|めい|せい|るび|くみ|kana|yomi)$/

/** What forms and school systems put round a heading. */
const DEMANDS = /必須|任意|[全半]角|required|optional|^q\d+/g
const NOTES = RegExp(`[${OPENING}][^${CLOSING}]*[${CLOSING}]|※.*`, 'g')
const AFTER_PREFIX = /(?:(?:first|given|last|family|sur|full)name|氏名|名前)$/

const keyOf = (cell: string): string =>
  toHiragana(plainForms(cell).toLowerCase())
    .replace(/[^\p{L}\d#]/gu, '')
    .replace(DEMANDS, '')

/** A form's longest question, with its note. */
const LONGEST_HEADING = 120

function headingOf(cell: string): Heading | null {
  if (cell.length > LONGEST_HEADING) return null
  const key = keyOf(cell)
  const spelling = key.search(ROMAJI) >= 0 ? 'romaji' : key.search(FURIGANA) >= 0 ? 'furigana' : null
  // A note may be part of the heading, as in 氏名（姓）, so the whole is tried first.
  const [heading] = [key, keyOf(cell.replace(NOTES, ''))]
    .filter(Boolean)
    .flatMap((each) => headingFor(each.replace(ADULT, '').replace(/^の/, ''), spelling) ?? [])
  return heading && key.search(ADULT) >= 0 ? { ...heading, whose: 'adult' } : (heading ?? null)
}

function headingFor(key: string, spelling: 'romaji' | 'furigana' | null): Heading | null {
  const whole = key
    .replace(ROMAJI, '')
    .replace(FURIGANA, '')
    .replace(/漢字|kanji|in$|^(?:氏名|名前)(?=[姓名]$)/, '')
  if (OTHER.test(whole)) return { holds: 'other' }
  const bare = whole.replace(WHOSE, '')
  const rest = AFTER_PREFIX.exec(bare)?.[0] ?? bare
  if (NUMBER.test(rest)) return { holds: 'number' }
  if (AGE.test(rest)) return { holds: 'age' }
  // On a form, セイ and メイ stand over the furigana of 姓 and 名.
  const holds = spelling ?? (/^(?:せい|めい)$/.test(rest) ? 'furigana' : 'written')
  const heading: Heading = bare === whole ? { holds } : { holds, whose: 'child' }
  if (rest === '' || WRITTEN.test(rest) || (rest === '名' && bare !== whole)) return heading
  if (FAMILY.test(rest)) return { ...heading, part: 'family' }
  return GIVEN.test(rest) ? { ...heading, part: 'given' } : null
}

/** めい（5歳） is as likely a girl as めい is, though in かな（姓） the note is part of a heading. */
function couldBeGirl(cell: string): boolean {
  const key = keyOf(cell)
  return ALSO_NAMES.test(headingFor(key, null) ? key : keyOf(cell.replace(NOTES, '')))
}

/** Whether it stands over what a child might write. */
export const isForWriting = (heading: Heading | null | undefined): boolean =>
  !!heading && heading.whose !== 'adult' && ['written', 'furigana', 'romaji'].includes(heading.holds)

/** What each column holds, if this row is a header. A column with an unknown heading is `null`. */
export function headerOf(row: readonly string[]): (Heading | null)[] | null {
  const filled = row.filter(Boolean)
  // Text copied from a PDF has only spaces between its headings.
  const spaced = filled.length === 1 && !headingOf(filled.join()) ? filled.join().split(/\s+/) : null
  const cells = spaced ?? filled
  const known = cells.filter(headingOf)
  const sure = known.filter((cell) => !couldBeGirl(cell))
  const enough = spaced ? known.length === cells.length : sure.length >= 2 || known.length * 2 >= cells.length
  if (sure.length === 0 || !enough || cells.some((cell) => /^\d+$/.test(keyOf(cell)))) return null
  return spaced ? [] : row.map(headingOf)
}
