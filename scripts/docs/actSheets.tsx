// The page that acts.ts photographs. A row is a verb, or `who,verb,what,to,at`. + joins several, and - before the verb denies it.
import type { ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import type { Ink } from '../../src/geometry/ink'
import { Stage } from '../../src/practice/stage/Stage'
import { shownFigure, type ShownFigure } from '../../src/stage/figure'
import '../../src/ui/theme.css'
import { GREETING_IDS } from '../../src/words/grammar/greetings'
import { TRAITS } from '../../src/words/traits'
import { rolesOf, VERB_IDS } from '../../src/words/grammar/verbs'
import { DESCRIBING } from '../../src/words/grammar/describing'

const ROWS_A_SHEET = 20
const MOMENTS = [0.22, 0.42, 0.62, 0.8, true]
const ACTORS = ['ねこ', 'おかあさん', 'ぞう', 'ぽぽ', 'さき', 'ペンギン', 'あり']

const ring = (x: number, y: number, radius: number): Ink[number] => ({
  crayon: 'purple',
  times: [],
  points: Array.from({ length: 21 }, (_, at) => [
    x + radius * Math.cos(at / 3.15),
    y + radius * Math.sin(at / 3.15),
  ]),
})
const HERS = {
  name: { text: 'さき', animal: 'rabbit-face' },
  looks: {},
  drawings: {
    ぽぽ: [
      ring(54, 44, 32),
      ring(42, 36, 3),
      ring(66, 36, 3),
      ring(54, 56, 6),
      ring(38, 86, 10),
      ring(70, 86, 10),
    ],
  },
}

/** おおきい:ねこ is a big cat. */
function figureOf(written: string): ShownFigure {
  const [thing = '', word] = written.split(':').reverse()
  return shownFigure(HERS, thing, DESCRIBING.find(({ text }) => text === word)?.look ?? {})
}

function sentenceFor(does: string, at: number): string {
  const verb = VERB_IDS.find((id) => id === does)
  const isToSomebody = verb ? rolesOf(verb).what?.includes('が') : true
  return `${ACTORS[at % ACTORS.length]},${does},${isToSomebody ? 'いぬ' : ''}`
}

function framesOf(row: string): ReactElement[] {
  const [who = '', verb = '', ...rest] = row.split(',')
  const [actors = [], what = [], to = [], at = []] = [who, ...rest].map((role) =>
    role.split('+').filter(Boolean).map(figureOf),
  )
  const deed = { who: actors, does: verb.replace('-', ''), what, to, at, not: verb.startsWith('-') }
  return MOMENTS.map((still, key) => (
    <Stage key={key} figures={[...actors, ...what, ...to, ...at]} aspect={4 / 3} {...{ deed, still }} />
  ))
}

function traitOn(row: string): ReactElement[] {
  const look = { trait: TRAITS.find((trait) => trait === row) }
  return ACTORS.slice(0, MOMENTS.length).map((thing) => (
    <Stage
      key={thing}
      figures={[{ ...shownFigure(HERS, thing, look), spot: { x: 0.5, y: 0.9 } }]}
      tall={1.9}
      aspect={4 / 3}
      still
    />
  ))
}

const query = new URLSearchParams(location.search)
const asked = query.has('row') ? query.getAll('row') : [...VERB_IDS, ...GREETING_IDS, ...TRAITS]
const first = Number(query.get('sheet')) * ROWS_A_SHEET
const STYLE = `
  body { margin: 0 }
  main { display: grid; grid: auto-flow 144px / 1fr 1fr; gap: 4px 24px; background: var(--line) }
  section { position: relative; display: grid; grid: 1fr / repeat(${MOMENTS.length}, 1fr); gap: 2px }
  section > span { background: var(--paper) }
  b { position: absolute; font: 14px var(--font-kana) }`

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <>
    <style>{STYLE}</style>
    {asked.slice(first, first + ROWS_A_SHEET).map((row, at) => (
      <section key={at}>
        {/^[a-z]/.test(row) ? traitOn(row) : framesOf(row.includes(',') ? row : sentenceFor(row, at))}
        <b>{row}</b>
      </section>
    ))}
  </>,
)
