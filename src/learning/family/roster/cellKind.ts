import { LONGEST_ITEM } from '../../../words/typed/cleanWord'
import { withoutMarker } from '../../../words/typed/markers'
import { plainForms } from '../../../words/typed/plainForms'
import { writingOf } from '../../../words/typed/writing'

/** A `label` is a class, a group or a day, and a `code` an address, a path or anything else with digits. */
export type CellKind = 'empty' | 'number' | 'age' | 'date' | 'title' | 'label' | 'code' | 'name'

/** Model-written. The first that fits says what a cell is. */
const KINDS: readonly (readonly [CellKind, RegExp])[] = [
  ['empty', /^$/],
  ['number', /^(?:no\.? ?|[#(])?\d+(?:[.)番]|\.0+)?$/i],
  [
    'age',
    /^満?\d+ ?(?:(?:歳|才|さい)(?:半| ?\d+[かヶケヵカ]?月)?|y\.?o\.?|y(?:ea)?rs?(?: old)?)$|^aged?:? ?\d+$/i,
  ],
  [
    'title',
    /名簿|^以上$|めいぼ|一覧|年度|担任|作成|幼稚園|保育[園所]|こども園|学校|^[合小総]?計(?!\p{Script=Han})|^\d+ ?[名人]|\b(?:roster|register|total|teacher|school|kindergarten)\b/iu,
  ],
  ['date', /^(?:令和|平成|[rh])?\d+(?:[年月日]|[/.-]\d)/i],
  // めぐみ and つぐみ are children.
  ['label', /(?:組|[^めつ ]ぐみ|クラス|グループ|チーム|班|先生|せんせい)(?:$|[ (:])|\b(?:class|group)\b|:$/i],
  [
    'label',
    /^(?:[男女](?:[子児性]|の子)?|(?:おとこ|おんな)(?:のこ)?|だんし|じょし|[mf]|(?:fe)?male|boys?|girls?|年少?[少中長]|\d歳児|[月火水木金土日](?:曜日?)?)(?:[ (:]*\d+ ?[名人]?\)?)?$/i,
  ],
  ['code', /\d|@|^\/|:\/\//],
]
const FRAME = /^[【〈《[(<\-=―─\s]+(.*?)[】〉》\])>\-=―─■□●○◆◇★☆\s]*$|[■□●○◆◇★☆\-=―─]+$/

/** Without its bullet or number. */
export const plainCell = (cell: string): string => plainForms(withoutMarker(cell))

export function cellKind(cell: string): CellKind {
  const text = plainForms(cell)
  if (text.length > LONGEST_ITEM) return 'code'
  // The 4 of "4 years" is no marker.
  const texts = [text, plainCell(cell).replace(FRAME, '$1')]
  const [kind] =
    KINDS.find(([each, sign]) => sign.test(texts[each === 'age' || each === 'empty' ? 0 : 1] ?? '')) ?? []
  return kind ?? (writingOf(text) === 'none' ? 'code' : 'name')
}

/** はると2 is a child, though a whole column of such would be codes. */
export const couldBeName = (cell: string): boolean =>
  ['name', 'code'].includes(cellKind(cell)) && writingOf(cell) !== 'none'
