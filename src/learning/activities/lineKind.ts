import { FAMILIES, FAMILY_NAMES, familyOf, newLine } from '../lines/families'
import { lowestFirst } from '../lists'
import { afterLine, isLittle, rungOf } from '../steadiness'
import type { DrawTask, PlayKind } from './activityKind'

const rungOfLine = (about: string): number => FAMILIES[familyOf(about) ?? 'wave'].rung

/** She draws a line, and it becomes something. Whether she held it says what her hand is ready for. */
export const lineKind: PlayKind<DrawTask> = {
  isInLessons: isLittle,
  offers(child, { chance }) {
    const open = FAMILY_NAMES.filter((name) => FAMILIES[name].rung <= rungOf(child) + 1)
    const isHeld = (name: string): boolean => child.coached.lines?.includes(name) ?? false
    return lowestFirst(
      open,
      (name) => Number(isHeld(name)) + chance() + Number(FAMILIES[name].rung > rungOf(child)) / 2,
    ).map((name) => newLine(name, chance))
  },
  suits: (_, about) => familyOf(about) !== undefined,
  tasks: (_, about) => [{ type: 'draw', rung: rungOfLine(about) }],
  record(child, about, { outcome }) {
    const family = familyOf(about)
    if (!family || !outcome) return child
    const after = afterLine(child, rungOfLine(about), outcome === 'unaided')
    const { lines = [] } = after.coached
    if (outcome !== 'unaided' || lines.includes(family)) return after
    return { ...after, coached: { ...after.coached, lines: [...lines, family] } }
  },
  turns: () => 1,
}
