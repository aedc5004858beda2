/** The percentage reached on each row of the scorer. Raise a figure when the judge improves. */
export const REACHED: Record<string, number> = {
  'good stroke accepted': 99.9,
  'accepted after a lift or a wobble back': 100,
  'bad stroke refused': 100,
  'skipped loop refused': 100,
  'mistake named': 99.8,
  "practised writer's letter accepted": 100,
  "beginner's letter accepted": 98.5,
  'look-alike refused': 99.6,
  'other letter, mirror or scrawl refused': 100,
  'letter with a stroke missing refused': 98.6,
  'right order recognised': 100,
  'wrong order noticed': 100,
}

/** One message for each row that the scorer's report lacks, or gives a lower figure for. */
export function shortfalls(report: string, reached: Record<string, number>): string[] {
  const rows = [...report.matchAll(/^(?:trace|letter|read) +(.+?) +([\d.]+) % of/gm)]
  const scored = new Map(rows.map(([, row, percent]) => [row, Number(percent)]))
  return Object.entries(reached).flatMap(([row, floor]) => {
    const percent = scored.get(row)
    if (percent === undefined) return [`The scorer gave no row "${row}".`]
    return percent < floor ? [`"${row}" fell from ${floor} to ${percent}.`] : []
  })
}
