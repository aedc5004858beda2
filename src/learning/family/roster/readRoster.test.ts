import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { NO_CHANGES, withTick, type TableChanges } from '../../../words/typed/listTable'
import { newcomers, planClass } from '../planClass'
import { readRoster } from './readRoster'
import { withRosterRole, type RosterRole } from './roles'

type Changes = TableChanges<RosterRole>

/** Rows are parted by ; and cells by |, so that a sheet fits on a line. */
const sheet = (text: string, delimiter = '\t') => text.replace(/;/g, '\n').replace(/\|/g, delimiter)
const children = (typed: string, changes?: Changes) =>
  newcomers(
    planClass(readRoster(typed, changes).pupils, {
      present: [],
      room: 40,
      order: 'first',
      corrections: new Map(),
    }),
  )
const writes = (typed: string, changes?: Changes) =>
  children(typed, changes)
    .map(({ kanaName, age }) => `${kanaName}${age ?? ''}`)
    .join(' ')
const overlooked = (typed: string, changes?: Changes) =>
  readRoster(typed, changes)
    .table.columns.filter((column) => column.overlooked)
    .map(({ label }) => label)

const SHEETS: Record<string, [sheet: string, writes: string][]> = {
  'two halves side by side': [
    ['1|もり あおい||3|おの りく;2|はら みお||4|にし れん', 'あおい りく みお れん'],
    ['1|あおい|1|りく;2|みお|2|れん;3|ひな||', 'あおい りく みお れん ひな'],
    ['1|あおい|りく;2|みお|れん;3|ひな|もも', 'あおい りく みお れん ひな もも'],
    ['もり あおい|おの りく;はら みお|にし れん', 'あおい りく みお れん'],
    ['あおい|りく;みお|れん', 'あおい りく みお れん'],
    ['葵|あおい|陸|りく;美桜|みお|蓮|れん', 'あおい りく みお れん'],
    [
      '1|森 葵|もり あおい|3|小野 陸|おの りく;2|原 美桜|はら みお|4|西 蓮|にし れん',
      'あおい りく みお れん',
    ],
    ['1|もり|あおい||3|おの|りく;2|はら|みお||4|にし|れん', 'あおい りく みお れん'],
    ['男子|女子;おの りく|もり あおい;にし れん|はら みお', 'りく あおい れん みお'],
    ['氏名|よみ|氏名|よみ;森 葵|あおい|小野 陸|りく', 'あおい りく'],
    ['1 もり あおい  3 おの りく;2 はら みお  4 にし れん', 'あおい りく みお れん'],
    ['あおい|4||りく|5;みお|4||れん|3', 'あおい4 りく5 みお4 れん3'],
  ],
  'readings on rows of their own': [
    ['1|もり あおい;|森 葵;2|おの りく;|小野 陸', 'あおい りく'],
    ['1|森 葵;|モリ アオイ;2|小野 陸;|オノ リク', 'あおい りく'],
    ['1|もり あおい;|森 葵;2|はら みお;3|おの りく;|小野 陸', 'あおい みお りく'],
    ['番号|ふりがな|性別;|氏名|;1|もり あおい|女;|森 葵|;2|はら みお|女;|はら みお|', 'あおい みお'],
    ['1|あおい|3|りく;|葵||陸;2|みお|4|れん;|美桜||蓮', 'あおい りく みお れん'],
    ['あおい;葵;りく;陸;みお;美桜', 'あおい りく みお'],
    ['1|"もり あおい\n森 葵";2|"おの りく\n小野 陸"', 'あおい りく'],
    ['|もり あおい;1|森 葵;|おの りく;2|小野 陸;|はら みお;3|原 美桜', 'あおい りく みお'],
    ['|もり あおい;1|森 葵;|はら みお;2|はら みお', 'あおい みお'],
    ['|森 葵;1|もり あおい;|小野 陸;2|おの りく', 'あおい りく'],
    ['1|森 葵;|もり あおい;2|小野 陸;|おの りく;3|西 蓮', 'あおい りく '],
    ['1|もり あおい;2|小野 陸;3|はら みお;4|西 蓮', 'あおい  みお '],
  ],
  'headings with notes or prefixes': [
    [
      'Last Name [Required]|First Name [Required]|Email [Required]|Unit;もり|あおい|a@example.org|/year1',
      'あおい',
    ],
    ['student.given_name|student.family_name|school;Aoi|Mori|Midori', 'あおい'],
    [
      'タイムスタンプ|Q1 お子さまのお名前（必須）|Q2 フリガナ（全角）※姓名の間に空白|年齢（4月時点）;4/1|森 葵|モリ アオイ|4',
      'あおい4',
    ],
    ['氏名（姓）|氏名（名）|Legal first name;もり|あおい|Blue', 'あおい'],
    ['氏名||ふりがな|;森|葵|もり|あおい;小野|陸|おの|りく', 'あおい りく'],
    ['姓|ふりがな|名|ふりがな;森|もり|葵|あおい', 'あおい'],
  ],
  'names that are headings too': [
    ['葵|あおい;玖美|くみ;陸|りく', 'あおい くみ りく'],
    ['玖美|くみ;佳奈|かな;芽衣|めい', 'くみ かな めい'],
    ['あおい（4歳）;めい（5歳）;くみ（4歳）;かな(3);せい（男）', 'あおい4 めい5 くみ4 かな3 せい'],
    ['くみ;あおい', 'くみ あおい'],
    ['くみ|なまえ;そら|あおい;うみ|りく', 'あおい りく'],
  ],
  'columns of classes or dates': [
    ['5日|うみ|もり あおい;9日|ほし|おの りく;12日|にじ|はら みお', 'あおい りく みお'],
    ['もり あおい|ほし|2021/5/6;おの りく|にじ|2021/7/8', 'あおい りく'],
    ['ほし|あおい;ほし|りく;にじ|みお;にじ|れん', 'あおい りく みお れん'],
    ['うみ|森 葵|もり あおい;ほし|小野 陸|おの りく', 'あおい りく'],
    ['5日|うみ|あおい;9日|ほし|りく', 'あおい りく'],
    ['1|うみ|もり|あおい;2|ほし|おの|りく', 'あおい りく'],
    ['あおい|そら;りく|ほし;みお|つき;れん|にじ;ひな|そら', 'あおい りく みお れん ひな'],
    ['1|みお|いちご;2|りく|パンダ;3|ひな|くるま', 'みお りく ひな'],
    ['1|いちご|みお;2|きりん|りく;3|くるま|ひな', 'みお りく ひな'],
    ['1|みお|たまご;2|りく|;3|ひな|', 'みお りく ひな'],
    ['桜|さくら;桃|もも;空|そら', 'さくら もも そら'],
    ['もり|さくら;おの|もも;はら|そら', 'さくら もも そら'],
    ['月|あおい;火|りく', 'あおい りく'],
    ['2026年度|Class A|あおい;2026年度|Class B|りく', 'あおい りく'],
  ],
  'columns of parents': [
    ['保護者氏名|フリガナ|児童氏名|フリガナ;森 誠|モリ マコト|森 葵|モリ アオイ', 'あおい'],
    ['ふりがな|母の名前|ふりがな|名前;もり けいこ|森 恵子|もり あおい|森 葵', 'あおい'],
    ['氏名|ふりがな|お子さまの名前|ふりがな;森 誠|もり まこと|森 葵|もり あおい', 'あおい'],
    ['保護者||園児|;氏名|ふりがな|氏名|ふりがな;森 誠|もり まこと|森 葵|もり あおい', 'あおい'],
    ['お迎えの方|よみ|氏名|よみ;森 誠|もり まこと|森 葵|もり あおい', 'あおい'],
    ['Parent First Name|Parent Last Name|First Name|Last Name;Makoto|Mori|Aoi|Mori', 'あおい'],
    [
      'No|よみ|よみ;|保護者名|園児名;1|もり まこと|もり あおい;|森 誠|森 葵;2|おの かおり|おの りく;|小野 香|小野 陸',
      'あおい りく',
    ],
    [
      'No|保護者名|園児名;1|もり まこと|もり あおい;|森 誠|森 葵;2|おの かおり|おの りく;|小野 香|小野 陸',
      'あおい りく',
    ],
    ['園児名|保護者名|ふりがな;森 葵|森 誠|もり まこと', ''],
    ['森 葵|もり あおい|森 誠|もり まこと;小野 陸|おの りく|小野 香|おの かおり', 'あおい りく'],
  ],
  'foreign names': [
    ['氏名|ふりがな;Lucy Brown|ルーシー ブラウン;森 葵|もり あおい', 'るーしー あおい'],
    ['Lucy Brown|ブラウン ルーシー;Sam Smith|スミス サム', 'るーしー さむ'],
    [
      'Name|Reading;BROWN Lucy|ぶらうん るーしー;Aoi Mori|もり あおい;Nishi Ren|にし れん',
      'るーしー あおい れん',
    ],
    ['ルーシー ブラウン;スミス サム', 'るーしー さむ'],
    ['Aoi|Mori;Riku|Ono', 'あおい りく'],
    ['Mori|Aoi;Ono|Riku', 'あおい りく'],
  ],
  'each part of a name in a column': [
    ['小鳥遊|葵|たかなし|あおい;五十嵐|陸|いがらし|りく', 'あおい りく'],
    ['森|あおい|もり|あおい;原|みお|はら|みお', 'あおい みお'],
    ['森|もり|葵|あおい;原|はら|美桜|みお', 'あおい みお'],
    ['森|葵|もり|あおい;原|澪|はら|みお;森|葵|もり|あおい;原|澪|はら|みお', 'あおい みお'],
    ['児童姓|児童名|せい|めい;森|葵|もり|あおい;原|葵|はら|あおい', 'あおい あおい'],
    ['名字|名前|名字（かな）|名前（かな）;森|葵|もり|あおい;原|葵|はら|あおい', 'あおい あおい'],
    ['1|たかなし|あおい;2|いがらし|りく', 'あおい りく'],
    ['First name|Last name;葵|Mori;Mio|Hara', ' みお'],
    ['あおい|もり;みお|はら', 'あおい みお'],
  ],
  'labels of groups': [
    ['【男の子】;りく;女児（2名）;あおい;みお', 'りく あおい みお'],
    ['Boys;Riku;Girls:;Aoi', 'りく あおい'],
    ['■年少;りく;4歳児;あおい;うさぎグループ;みお', 'りく あおい みお'],
    ['男子：りく、れん;女子：あおい', 'りく れん あおい'],
    ['男子|;1|おの りく;女子|;2|もり あおい;担任|にし けいこ', 'りく あおい'],
  ],
  'ages with no heading': [
    ['あおい 5歳;りく（３才）;みお4歳2ヶ月;れん', 'あおい5 りく3 みお4 れん'],
    ['あおい|5', 'あおい5'],
    ['あおい 5;りく 3', 'あおい5 りく3'],
    ['Aoi (5);Riku age 3;Mio 4 years old', 'あおい5 りく3 みお4'],
    ['1|森 葵|5|もり あおい;2|小野 陸|4|おの りく', 'あおい5 りく4'],
    ['あおい 5歳、りく 3歳、みお', 'あおい5 りく3 みお'],
    ['あおい 5歳 りく 3歳', 'あおい5 りく3'],
    ['1.0|あおい|5.0;2.0|りく|3.0', 'あおい5 りく3'],
    ['あおい|1;りく|2;みお|3', 'あおい りく みお'],
    ['1 森 葵 もり あおい 女 5歳 2021/5/6;2 小野 陸 おの りく 男 4歳 2022/7/8', 'あおい5 りく4'],
  ],
  'names with only spaces between': [
    ['あおい りく みお', 'あおい りく みお'],
    ['あおい　りく　みお　れん;ひな　そう', 'あおい りく みお れん ひな そう'],
    ['もり あおい おの りく はら みお', 'あおい りく みお'],
    ['あおい・りく・みお', 'あおい りく みお'],
    ['Naomi Ana de Mori;Riku Ono', 'なおみ りく'],
    ['Aoi Riku Mio Ren', 'あおい りく みお れん'],
    ['もり あおい;おの りく', 'あおい りく'],
    ['もり まりあ あおい', 'あおい'],
  ],
}

describe.each(Object.entries(SHEETS))('a roster with %s', (_, sheets) => {
  it.each(sheets)('%j, pasted or saved as CSV, gives %s', (text, expected) => {
    expect([writes(sheet(text)), writes(sheet(text, ','))]).toEqual([expected, expected])
  })
})

it('keeps a number that tells children apart in their names', () => {
  expect(children('Child 1\nChild 2').map(({ name }) => name)).toEqual(['Child 1', 'Child 2'])
})

describe('the teacher puts it right', () => {
  const PARENTS_FIRST = sheet('森 誠|もり まこと|森 葵|もり あおい;小野 香|おの かおり|小野 陸|おの りく')
  const set = (typed: string, ...roles: [number, RosterRole][]) =>
    roles.reduce<Changes>(
      (so, [at, role]) => withRosterRole(so, readRoster(typed, so).table, at, role),
      NO_CHANGES,
    )

  it('when a column of names that is not used is pointed out', () => {
    expect(overlooked(PARENTS_FIRST)).toEqual(['森 葵', 'もり あおい'])
    expect(overlooked(sheet('氏名|住所|性別|保護者;森 葵|北町|女|森 誠;小野 陸|南町|男|小野 香'))).toEqual([
      '保護者',
    ])
  })

  it('by moving the reading, or by giving other columns to the child', () => {
    expect(writes(PARENTS_FIRST, set(PARENTS_FIRST, [3, 'reading']))).toBe('あおい りく')
    const changes = set(PARENTS_FIRST, [0, 'unused'], [2, 'name'], [3, 'reading'])
    expect(children(PARENTS_FIRST, changes).map(({ name }) => name)).toEqual(['森 葵', '小野 陸'])
  })

  it.each<[number, RosterRole][]>([
    [
      [2, 'name'],
      [0, 'unused'],
    ],
    [
      [0, 'unused'],
      [2, 'name'],
    ],
  ])('and a reading comes and goes with its name: %j, then %j', (...roles) => {
    expect(writes(PARENTS_FIRST, set(PARENTS_FIRST, ...roles))).toBe('あおい りく')
  })

  it('also where the readings stand first', () => {
    const typed = sheet('もり まこと|森 誠|もり あおい|森 葵;おの かおり|小野 香|おの りく|小野 陸')
    expect(writes(typed, set(typed, [3, 'name'], [1, 'unused']))).toBe('あおい りく')
  })

  it('when columns of single names, which could be taken in several ways, are pointed out', () => {
    const doubts = (typed: string, changes?: Changes) =>
      readRoster(typed, changes).table.columns.flatMap(({ doubtful, label }) => (doubtful ? label : []))
    const pairs = sheet('1|みお|りく;2|ひな|れん')
    expect(doubts(pairs)).toEqual(['みお', 'りく'])
    expect(doubts(pairs, set(pairs, [2, 'unused']))).toEqual([])
    expect(doubts(sheet('1|たかなし|あおい;2|いがらし|りく'))).toEqual(['たかなし', 'あおい'])
    expect(doubts(sheet('1|もり|あおい;2|おの|りく'))).toEqual([])
    expect(overlooked(sheet('1|みお|いちご;2|りく|くるま'))).toEqual(['いちご'])
  })

  it('and her columns outlast a note at the end of a row', () => {
    const changes = set(PARENTS_FIRST, [2, 'name'], [0, 'unused'])
    expect(writes(`${PARENTS_FIRST}\t乳`, changes)).toBe('あおい りく')
  })

  it('when children were taken for each other’s readings', () => {
    const typed = sheet('あおい;陸;みお;蓮;ひな;颯')
    expect([children(typed).length, children(typed, set(typed, [1, 'name'])).length]).toEqual([3, 6])
  })

  it('and her columns outlast another row, but not another kind of sheet', () => {
    const changes = set(PARENTS_FIRST, [3, 'reading'])
    expect(writes(`${PARENTS_FIRST}\n${sheet('原 学|はら まなぶ|原 美桜|はら みお')}`, changes)).toBe(
      'あおい りく みお',
    )
    expect(writes(sheet('1|森 葵|もり あおい|もり まこと'), changes)).toBe('あおい')
  })

  it('by ticking in any row that was left out, or unticking one', () => {
    const typed = sheet('なまえ|番号;あおい|1;こぐみ|2;|りく')
    const { rows } = readRoster(typed).table
    expect(rows.map(({ taken }) => taken)).toEqual([false, true, false, false])
    expect(writes(typed, rows.reduce<Changes>(withTick, NO_CHANGES))).toBe('なまえ こぐみ りく')
  })

  it('when a child beside another was taken for a class, and is offered unticked', () => {
    const { pupils } = readRoster(sheet('1|あおい|3|こぐみ;2|みお|4|れん'))
    expect(pupils.filter(({ doubtful }) => doubtful).map(({ name }) => name)).toEqual(['こぐみ'])
  })
})

it('shows every letter that was pasted somewhere in the table', () => {
  const piece = fc.constantFrom(
    'もり',
    'あおい',
    '森',
    '葵',
    'Lucy',
    '氏名',
    '男子',
    '4歳',
    '1',
    '(',
    ')',
    ' ',
    '\t',
    ',',
    '、',
    '\n',
    '\n',
  )
  const letters = (text: string) => new Set(text.match(/\p{L}/gu))
  const holds = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
    const { rows } = readRoster(pieces.join('')).table
    expect(letters(rows.flatMap(({ cells }) => cells).join())).toEqual(letters(pieces.join('')))
  })
  fc.assert(holds, { seed: 1, numRuns: 500 })
})

it.each([
  ['ages', `あおい${' 4歳'.repeat(7000)}`],
  ['letters', 'a'.repeat(29_000)],
])('survives one endless cell of %s', (_, typed) => {
  expect(
    children(typed)
      .map(({ kanaName }) => kanaName)
      .filter(Boolean),
  ).toEqual([])
})
