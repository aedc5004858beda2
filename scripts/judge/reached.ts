/** One run of a scorer on one file of cases, with the percentage reached on each of its rows. */
interface Run {
  readonly scorer: 'judging' | 'reading' | 'coaching'
  readonly cases: string
  readonly reached: Record<string, number>
}

/** Raise a figure when the judge improves. */
export const RUNS: readonly Run[] = [
  {
    scorer: 'judging',
    cases: 'cases.jsonl.gz',
    reached: {
      'good stroke accepted': 99.9,
      'accepted after a lift or a wobble back': 100,
      'bad stroke refused': 100,
      'skipped loop refused': 100,
      'mistake named': 99.8,
      "practised writer's letter accepted": 100,
      "beginner's letter accepted": 99,
      'look-alike refused': 99.7,
      'other letter, mirror or scrawl refused': 100,
      'letter with a stroke missing refused': 100,
      'right order recognised': 100,
      'wrong order noticed': 100,
    },
  },
  {
    scorer: 'judging',
    cases: 'katakana.jsonl.gz',
    reached: {
      'good stroke accepted': 100,
      'accepted after a lift or a wobble back': 100,
      'bad stroke refused': 100,
      'mistake named': 100,
      "beginner's letter accepted": 97.3,
      'look-alike refused': 98.3,
      'other letter, mirror or scrawl refused': 100,
      'letter with a stroke missing refused': 100,
      'right order recognised': 100,
      'wrong order noticed': 100,
    },
  },
  {
    scorer: 'reading',
    cases: 'cases.jsonl.gz',
    reached: {
      "practised writer's letter read": 100,
      "beginner's letter read": 99.3,
      'scrawl left unread': 97.4,
      'word understood': 99.4,
      'word with a mirrored letter understood': 96.8,
      'name or nonsense read as written': 98.7,
    },
  },
  {
    scorer: 'reading',
    cases: 'katakana.jsonl.gz',
    reached: { "beginner's letter read": 97, 'scrawl left unread': 100 },
  },
  {
    scorer: 'coaching',
    cases: 'coach.jsonl.gz',
    reached: {
      'neat letter left alone': 98.3,
      'fault of the whole letter named': 100,
      'fault of one stroke named, with the stroke': 98.6,
      'spoilt letter scores below its neat twin': 99.6,
      'real letter gets a tip': 59.2,
      'that tip is true of it': 100,
      'the neater of two real letters scores higher': 86.2,
    },
  },
]

/** One message for each row that the scorer's report lacks, gives a lower figure for, or newly finds short. */
export function shortfalls(report: string, reached: Record<string, number>): string[] {
  const rows = [...report.matchAll(/^(?:trace|letter|read|coach) +(.+?) +([\d.]+) % of.*?(SHORT)?$/gm)]
  const scored = new Map(rows.map(([, row, percent]) => [row, Number(percent)]))
  const unguarded = rows.filter(([, row = '', , short]) => short && !(row in reached))
  return [
    ...Object.entries(reached).flatMap(([row, floor]) => {
      const percent = scored.get(row)
      if (percent === undefined) return [`The scorer gave no row "${row}".`]
      return percent < floor ? [`"${row}" fell from ${floor} to ${percent}.`] : []
    }),
    ...unguarded.map(([, row]) => `"${row}" is a new row, and short of its target.`),
  ]
}
