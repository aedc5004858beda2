import { useReducer, useRef, useState, type ReactElement } from 'react'
import { version } from '../../../package.json'
import { useText } from '../../text/language'
import { reportLine, TouchLog, type Outcome, type Touch } from './touchLog'
import { TouchPad } from './TouchPad'
import './TouchCheckPage.css'

const en = {
  how: 'Have your child tap and draw in the box: with a fingertip, with a flat finger, and with a hand resting on it. A finger should draw, and a resting hand should not.',
  pad: 'Touch here',
  outcomes: {
    undecided: 'waiting for it to move',
    draws: 'drawing',
    palm: 'a resting hand, ignored',
    line: 'drew a line',
    dot: 'left a dot',
    ignored: 'did not move, ignored',
    cancelled: 'taken away by the device',
  } satisfies Record<Outcome, string>,
  last: (number: number, size: string, outcome: string) => `Touch ${number}, ${size}: ${outcome}.`,
  presses: 'It would press a button.',
  pressesNot: 'It would not press a button.',
  none: 'Nothing has touched the box yet.',
  report: 'For a bug report',
  hint: 'If a finger did not draw, or a hand did, copy these lines into your report and say which touch was which. They hold nothing about your child.',
  copy: 'Copy',
  copied: 'Copied.',
  notCopied: 'This browser would not copy. The lines are selected, so copy them yourself.',
  again: 'Start again',
}
const ja: typeof en = {
  how: '枠の中で、お子さんにタップしたり線を引いたりしてもらってください。指先、指の腹、手を置いたままの3通りを試します。指では線が引け、置いた手では引けなければ正常です。',
  pad: 'ここにさわってください',
  outcomes: {
    undecided: '動くのを待っています',
    draws: '書いています',
    palm: '置いた手とみなして無視',
    line: '線を引きました',
    dot: '点を打ちました',
    ignored: '動かなかったので無視',
    cancelled: '端末が取り消しました',
  },
  last: (number, size, outcome) => `タッチ${number}（${size}）：${outcome}。`,
  presses: 'ボタンは押せます。',
  pressesNot: 'ボタンは押されません。',
  none: 'まだ何もさわっていません。',
  report: '不具合の報告用',
  hint: '指で書けないときや、手で線が引かれるときは、この内容をコピーし、どの番号が何のタッチかを添えて報告してください。お子さんの情報は含まれません。',
  copy: 'コピー',
  copied: 'コピーしました。',
  notCopied: 'このブラウザではコピーできませんでした。選択してあるので、手動でコピーしてください。',
  again: 'やり直す',
}

const sizeOf = ({ size }: Touch): string => `${Math.round(size.width)}×${Math.round(size.height)} px`

function deviceLines(): string[] {
  const installed = matchMedia('(display-mode: standalone)').matches ? 'installed' : 'in a tab'
  const glass = `${innerWidth}x${innerHeight} at ${devicePixelRatio}x, ${navigator.maxTouchPoints} touch points`
  return [`Nazotte ${version}, ${installed}, ${glass}`, navigator.userAgent]
}

export function TouchCheckPage(): ReactElement {
  const text = useText({ en, ja })
  const [log, setLog] = useState(() => new TouchLog())
  const [, redraw] = useReducer((count: number) => count + 1, 0)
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
