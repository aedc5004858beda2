import { CHARGE, UNREAD, type Recognition } from './readInk'

/**
 * The squares from right to left, if the whole row looks as it would in a mirror. A mirrored letter is then
 * as likely as an upright one.
 */
export function fromTheRight(squares: readonly Recognition[]): Recognition[] | null {
  const isMirrored = ({ text, candidates: [best] }: Recognition): boolean =>
    text !== UNREAD && best?.mirrored === true
  if (squares.length < 2 || !squares.some(isMirrored)) return null
  const turned = squares.map(({ text, candidates }): Recognition => {
    const least = Math.min(
      0,
      ...candidates.map(({ cost, mirrored }) => cost - (mirrored ? CHARGE.mirrored : 0)),
    )
    const ranked = candidates
      .map((each) => ({ ...each, cost: each.cost - (each.mirrored ? CHARGE.mirrored : 0) - least }))
      .sort((a, b) => a.cost - b.cost || Number(b.mirrored) - Number(a.mirrored))
    return { text: text === UNREAD ? text : (ranked[0]?.kana ?? text), candidates: ranked }
  })
  return turned.filter(isMirrored).length * 2 >= turned.length ? turned.reverse() : null
}
