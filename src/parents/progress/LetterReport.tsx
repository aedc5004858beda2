import { useEffect, useState, type ReactElement } from 'react'
import { BOX } from '../../geometry/point'
import { romajiOf } from '../../kana/romaji'
import type { Child, Day, LetterProgress } from '../../learning/child'
import { adviceOn } from '../../learning/report/advice'
import { masteryOf } from '../../learning/report/totals'
import { usualMistake } from '../../learning/report/usualMistake'
import { loadLetterInk, type LetterInk } from '../../storage/records/herInk'
import { Icon } from '../../ui/buttons/Icon'
import { formatDay } from '../dates'
import { useLanguage } from '../../text/language'
import { useCornerText } from '../../text/cornerText'
import { Copy, LetterSquare } from '../letters/LetterSquare'
import { PageLink } from '../PageLink'
import { AttemptView } from './AttemptView'
import { masterySign } from './mastery'
import './LetterReport.css'

export function LetterReport({
  child,
  kana,
  today,
}: {
  child: Child
  kana: string
  today: Day
}): ReactElement {
  const { letterReport: text, mastery: names, conventions } = useCornerText()
  const language = useLanguage()
  const letter = child.letters[kana]
  const mastery = masteryOf(letter)
  const dated = (day: Day) => formatDay(day, today, language)

  const [kept, setKept] = useState<LetterInk | null | 'loading'>('loading')
  useEffect(() => {
    loadLetterInk(child.id, kana).then(setKept, () => setKept(null))
  }, [child.id, kana])

  return (
    <>
      <div className="form-row">
        <PageLink page="progress" className="form-button">
          <Icon name="previous" />
          {text.back}
        </PageLink>
        <PageLink page={`worksheets/${kana}`} className="form-button">
          {text.print}
        </PageLink>
      </div>
      <section className="form-card">
        <h2 className="report-title">
          <span className="form-kana" lang="ja">
            {kana}
          </span>
          {conventions.showsRomaji && <span className="report-romaji">{romajiOf(kana)}</span>}
          <span
            className={`mastery-swatch mastery-${mastery}`}
            data-sign={masterySign(mastery)}
            aria-hidden="true"
          />
          {names[mastery]}
        </h2>
        <p>
          {letter ? text.written(letter.written, dated(letter.metOn)) : text.unwritten}{' '}
          {letter?.knownOn && text.knownOn(dated(letter.knownOn))}
        </p>
        <div className="report-squares">
          {kept && kept !== 'loading' && (
            <>
              <AttemptView kana={kana} title={text.first} attempt={kept.first} today={today} />
              <AttemptView
                kana={kana}
                title={text.latest}
                attempt={kept.latest[kept.latest.length - 1] ?? kept.first}
                today={today}
              />
            </>
          )}
          <div>
            <h3>{text.model}</h3>
            <svg className="report-square" viewBox={`0 0 ${BOX} ${BOX}`} role="img" aria-label={kana}>
              <LetterSquare />
              <Copy kana={kana} help="model" dots />
            </svg>
          </div>
        </div>
        {letter && !kept && <p className="form-note">{text.noInk}</p>}
      </section>
      {letter && <Mistake kana={kana} letter={letter} />}
    </>
  )
}

function Mistake({ kana, letter }: { kana: string; letter: LetterProgress }): ReactElement {
  const { letterReport: text, advice: wording } = useCornerText()
  const habit = usualMistake(kana, letter)
  const advice = habit && adviceOn(kana, habit, wording)
  return (
    <section className="form-card">
      <h2>{text.usual}</h2>
      {habit && advice ? (
        <>
          <p>
            {advice.mistake} <span className="form-hint">{text.seen(habit.count)}</span>
          </p>
          <h3>{text.tip}</h3>
          <p>{advice.tip}</p>
        </>
      ) : (
        <p>{text.clean}</p>
      )}
    </section>
  )
}
