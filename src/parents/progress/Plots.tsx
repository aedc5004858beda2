import type { ReactElement, ReactNode } from 'react'
import type { Child, Day } from '../../learning/child'
import { daysBetween } from '../../learning/day'
import { knownOverTime, minutesOf, secondsByDay, type DayValue } from '../../learning/report/totals'
import { isLittle } from '../../learning/steadiness'
import { formatDay } from '../dates'
import { useLanguage } from '../../text/language'
import { useCornerText } from '../../text/cornerText'
import './Plots.css'

const DAYS_SHOWN = 28
/** The scale ends on a multiple of this, so its middle is a whole number too. */
const SCALE_STEP = 10

interface PlotProps {
  title: string
  hint: string
  today: Day
  values: readonly DayValue[]
  /** Draws in a box of 100 by 100, which is stretched to fit. */
  draw: (yOf: (value: number) => number) => ReactNode
}

function Plot({ title, hint, today, values, draw }: PlotProps): ReactElement {
  const language = useLanguage()
  const { none } = useCornerText().plots
  const top = Math.ceil(Math.max(1, ...values.map(({ value }) => value)) / SCALE_STEP) * SCALE_STEP
  const dated = (at: DayValue | undefined) => at && formatDay(at.day, today, language)
  const spoken = values.filter(({ value }) => value > 0).map((at) => `${dated(at)}: ${at.value}`)
  return (
    <section className="form-card">
      <h2>{title}</h2>
      <div className="plot" role="img" aria-label={`${title}. ${spoken.join(', ') || none}`}>
        <div className="plot-scale">
          {[top, top / 2, 0].map((mark) => (
            <span key={mark}>{mark}</span>
          ))}
        </div>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <path className="plot-rules" d="M0 0h100M0 50h100M0 100h100" />
          {draw((value) => 100 - (100 * value) / top)}
        </svg>
        <div className="plot-days">
          <span>{dated(values[0])}</span>
          <span>{dated(values[values.length - 1])}</span>
        </div>
      </div>
      <p className="form-hint">{hint}</p>
    </section>
  )
}

export function Plots({ child, today }: { child: Child; today: Day }): ReactElement {
  const text = useCornerText().plots
  const known = knownOverTime(child, today)
  const minutes = secondsByDay(child, today, DAYS_SHOWN).map(({ day, value }) => ({
    day,
    value: minutesOf(value),
  }))
  const first = known[0]?.day ?? today
  const span = daysBetween(first, known[known.length - 1]?.day ?? today) + 1
  const slot = 100 / DAYS_SHOWN
  return (
    <div className="plots">
      {(!isLittle(child) || known.some(({ value }) => value > 0)) && (
        <Plot
          title={text.known}
          hint={text.knownHint}
          today={today}
          values={known}
          draw={(yOf) => {
            const steps = known.map(
              ({ day, value }) => `H${(100 * daysBetween(first, day)) / span}V${yOf(value)}`,
            )
            const line = `M0 100${steps.join('')}H100`
            return (
              <>
                <path className="plot-area" d={`${line}V100z`} />
                <path className="plot-line" d={line} />
              </>
            )
          }}
        />
      )}
      <Plot
        title={text.minutes}
        hint={text.minutesHint}
        today={today}
        values={minutes}
        draw={(yOf) =>
          minutes.map(({ day, value }, index) => (
            <rect
              key={day}
              x={(index + 0.15) * slot}
              width={0.7 * slot}
              y={yOf(value)}
              height={100 - yOf(value)}
            />
          ))
        }
      />
    </div>
  )
}
