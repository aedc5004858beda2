import type { ReactElement } from 'react'
import { beatsOf } from '../../kana/beats'
import { isKana } from '../../kana/chart'
import type { Child, Day } from '../../learning/child'
import { adviceOn } from '../../learning/report/advice'
import { offScreenGame } from '../../learning/report/offScreenGame'
import { speltAlone, totalsOf } from '../../learning/report/totals'
import { usualMistake, weakLetters } from '../../learning/report/usualMistake'
import { Snail } from '../../ui/pictures/Snail'
import { ModelView } from '../../ui/letters/ModelView'
import { useRoute } from '../../ui/routing/route'
import { useToday } from '../../ui/useToday'
import { useCornerText } from '../../text/cornerText'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { LetterReport } from './LetterReport'
import { Plots } from './Plots'
import { MasteryChart } from './MasteryChart'
import './ProgressPage.css'

const WEAK_SHOWN = 3

export function ProgressPage(): ReactElement {
  const text = useCornerText().progress
  const child = useShownChild()
  const today = useToday()
  const [, , , kana = ''] = useRoute().path.split('/')
  if (isKana(kana)) return <LetterReport key={kana} child={child} kana={kana} today={today} />

  const begun = Object.keys(child.letters).length > 0
  // She may have drawn only cards so far.
  const played = begun || Object.keys(child.seconds).length > 0
  return (
    <>
      {!begun && <Welcome child={child} />}
      {played && <Figures child={child} today={today} />}
      <OffScreenGame child={child} today={today} />
      <section className="form-card">
        <h2>{text.chart}</h2>
        <p className="form-hint">{text.chartHint}</p>
        <MasteryChart child={child} />
      </section>
      {begun && <SpeltWords child={child} />}
      <WeakLetters child={child} />
      {played && <Plots child={child} today={today} />}
    </>
  )
}

function Welcome({ child }: { child: Child }): ReactElement {
  const text = useCornerText().progress
  return (
    <section className="form-card progress-welcome">
      <Snail />
      <div>
        <h2>{text.empty}</h2>
        <p>{text.begin}</p>
        {!child.settings.kanaName && (
          <PageLink page={`children/${child.id}`} className="form-button">
            {text.addName}
          </PageLink>
        )}
      </div>
    </section>
  )
}

function Figures({ child, today }: { child: Child; today: Day }): ReactElement {
  const text = useCornerText().progress
  const totals = totalsOf(child, today)
  return (
    <dl className="progress-figures">
      {(['known', 'read', 'learning', 'words', 'spelt', 'weekMinutes'] as const).map((name) => (
        <div key={name} className="form-card">
          <dt>{text[name]}</dt>
          <dd>{totals[name]}</dd>
        </div>
      ))}
    </dl>
  )
}

function OffScreenGame({ child, today }: { child: Child; today: Day }): ReactElement {
  const text = useCornerText().progress
  const { game, about } = offScreenGame(child, today)
  const beats = beatsOf(about).map((beat) => beat.text)
  return (
    <section className="form-card" data-testid="play-together">
      <h2>{text.together}</h2>
      <p>{text.games[game](about, beats.join('・'))}</p>
    </section>
  )
}

function SpeltWords({ child }: { child: Child }): ReactElement {
  const text = useCornerText().progress
  const words = speltAlone(child)
  return (
    <section className="form-card" data-testid="spelt-alone">
      <h2>{text.spelt}</h2>
      <p className="form-hint">{words.length > 0 ? text.speltHint : text.noneSpelt}</p>
      <ul className="progress-words form-kana" lang="ja" translate="no">
        {words.map((word) => (
          <li key={word}>{word}</li>
        ))}
      </ul>
    </section>
  )
}

function WeakLetters({ child }: { child: Child }): ReactElement | null {
  const { progress: text, advice } = useCornerText()
  const rows = weakLetters(child, WEAK_SHOWN).flatMap((kana) => {
    const letter = child.letters[kana]
    const habit = letter && usualMistake(kana, letter)
    return habit ? [{ kana, ...adviceOn(kana, habit, advice) }] : []
  })
  if (rows.length === 0) return null
  return (
    <section className="form-card">
      <h2>{text.weak}</h2>
      {rows.map(({ kana, mistake, tip }) => (
        <div key={kana} className="progress-weak">
          <PageLink page={`progress/${kana}`} className="letter-cell" aria-label={kana}>
            <ModelView kana={kana} />
          </PageLink>
          <div>
            <p>{mistake}</p>
            <p className="form-hint">{tip}</p>
          </div>
        </div>
      ))}
    </section>
  )
}
