import { useRef, useState, type ReactElement } from 'react'
import { version } from '../../../package.json'
import { useCornerText } from '../../text/cornerText'
import { reportLine, TouchLog, type Touch } from './touchLog'
import { TouchPad } from './TouchPad'
import './TouchCheckPage.css'

const sizeOf = ({ size }: Touch): string => `${Math.round(size.width)}×${Math.round(size.height)} px`

function deviceLines(): string[] {
  const installed = matchMedia('(display-mode: standalone)').matches ? 'installed' : 'in a tab'
  const glass = `${innerWidth}x${innerHeight} at ${devicePixelRatio}x, ${navigator.maxTouchPoints} touch points`
  return [`Nazotte ${version}, ${installed}, ${glass}`, navigator.userAgent]
}

export function TouchCheckPage(): ReactElement {
  const text = useCornerText().touchCheck
  const [log, setLog] = useState(() => new TouchLog())
  const [, setDrawn] = useState(0)
  const redraw = () => setDrawn((count) => count + 1)
  const [copy, setCopy] = useState<{ report: string; done: boolean } | null>(null)
  const field = useRef<HTMLTextAreaElement>(null)
  const report = [...deviceLines(), ...log.touches.map(reportLine)].join('\n')
  const last = log.touches[log.touches.length - 1]

  async function copyReport(): Promise<void> {
    try {
      await navigator.clipboard.writeText(report)
      setCopy({ report, done: true })
    } catch {
      // Over plain HTTP there is no clipboard.
      field.current?.select()
      setCopy({ report, done: false })
    }
  }

  return (
    <>
      <section className="form-card">
        <p>{text.how}</p>
        <TouchPad
          log={log}
          label={text.pad}
          caption={(touch) => `${touch.number}: ${sizeOf(touch)} · ${text.outcomes[touch.outcome]}`}
          onChange={redraw}
        />
        <p className="form-note" role="status" data-testid="touch-outcome">
          {last ? text.last(last.number, sizeOf(last), text.outcomes[last.outcome]) : text.none}{' '}
          {last?.presses !== undefined && (last.presses ? text.presses : text.pressesNot)}
        </p>
      </section>
      <section className="form-card">
        <h2>{text.report}</h2>
        <p>{text.hint}</p>
        <textarea
          ref={field}
          className="form-input touch-report"
          aria-label={text.report}
          data-testid="touch-report"
          lang="en"
          rows={6}
          readOnly
          value={report}
        />
        <div className="form-row">
          <button type="button" className="form-button form-primary" onClick={() => void copyReport()}>
            {text.copy}
          </button>
          <button type="button" className="form-button" onClick={() => setLog(new TouchLog())}>
            {text.again}
          </button>
          <span role="status">{copy?.report === report && (copy.done ? text.copied : text.notCopied)}</span>
        </div>
      </section>
    </>
  )
}
