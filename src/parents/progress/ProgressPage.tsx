import { useMemo, type ReactElement } from 'react'
import { beatsOf } from '../../kana/beats'
import { isKana, toHiragana } from '../../kana/chart'
import type { Child, Day } from '../../learning/child'
import { adviceOn, tipsOnce } from '../../learning/report/advice'
import { canDo } from '../../learning/report/canDo'
import { cueWordOf } from '../../learning/report/dinnerWords'
import { offScreenGame } from '../../learning/report/offScreenGame'
import { totalsOf } from '../../learning/report/totals'
import { mistakesStanding, usualMistake, weakLetters } from '../../learning/report/usualMistake'
import { isLittle } from '../../learning/steadiness'
import { wordReport, type WordReport } from '../../paper/wordReport'
import { storeOf } from '../../storage/children/roster'
import { Snail } from '../../ui/pictures/Snail'
import { useRoute } from '../../ui/routing/route'
import { useToday } from '../../ui/useToday'
import { useCornerText } from '../../text/cornerText'
import { WithReadings } from '../gloss/Glossed'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { CanDoNow } from './CanDoNow'
import { DinnerWords, SpeltWords } from './HerWords'
import { LetterLink } from './LetterLink'
import { LetterReport } from './LetterReport'
import { Plots } from './Plots'
import { MasteryChart } from './MasteryChart'
import { Changes, ToWorkOn } from './Shapes'
import { useFreeWriting, type FreeWriting } from './useFreeWriting'
import './ProgressPage.css'

const WEAK_SHOWN = 3

export function ProgressPage(): ReactElement {
  const { paper } = useCornerText()
  const child = useShownChild()
  const today = useToday()
  const free = useFreeWriting(child)
  const [, , , kana = ''] = useRoute().path.split('/')
  const props = { child, free, today }
  return (
    <>
      {free.state === 'unreadable' && <p className="form-note">{paper.unreadable}</p>}
      {isKana(kana) ? <LetterReport key={kana} kana={kana} {...props} /> : <Overview {...props} />}
    </>
  )
}

interface Props {
  child: Child
  free: FreeWriting
  today: Day
}

function Overview({ child, free, today }: Props): ReactElement {
  const text = useCornerText().progress
  const report = useMemo(() => {
    const given = Object.keys(storeOf(child.id).api.getState().stamps.ownWords)
    return wordReport(
      child,
      free.texts.map(({ wrote }) => wrote),
      given,
    )
  }, [child, free])
  const begun = Object.keys(child.letters).length + Object.keys(child.words).length + free.letters.size > 0
  // She may have drawn only cards so far.
  const played = begun || child.lessonCount > 0 || Object.keys(child.seconds).length > 0
  const little = canDo(child)
  return (
    <>
      {little && played ? (
        <CanDoNow {...little} />
      ) : (
        !begun && free.state === 'whole' && <Welcome child={child} />
      )}
      {played && <Figures {...{ child, free, today, report }} />}
      <DinnerWords {...{ child, report, today }} />
      <OffScreenGame child={child} today={today} />
      <section className="form-card">
        <h2>{text.chart}</h2>
        <p className="form-hint">{text.chartHint}</p>
        <MasteryChart child={child} free={free.letters} />
      </section>
      {begun && free.state !== 'loading' && (!little || report.spelt.length > 0) && (
        <SpeltWords report={report} />
      )}
      <WeakLetters child={child} />
      <ToWorkOn child={child} />
      <Changes child={child} />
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

function Figures({ child, free, today, report }: Props & { report: WordReport }): ReactElement {
  const text = useCornerText().progress
  const totals = {
    ...totalsOf(child, free.letters, today),
    words: report.words.length,
    spelt: report.spelt.length,
  }
  return (
    <dl className="progress-figures">
      {(['known', 'neat', 'read', 'learning', 'words', 'spelt', 'weekMinutes'] as const)
        .filter((name) => totals[name] > 0 || !isLittle(child))
        .map((name) => (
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
  const cue = (isKana(about) && cueWordOf(child, about)) || ''
  return (
    <section className="form-card" data-testid="play-together">
      <h2>{text.together}</h2>
      <p>
        <WithReadings>
          {text.games[game](
            about,
            beats.join('・'),
            toHiragana(cue).startsWith(toHiragana(about)) ? cue : '',
          )}
        </WithReadings>
      </p>
    </section>
  )
}

function WeakLetters({ child }: { child: Child }): ReactElement | null {
  const { progress: text, advice } = useCornerText()
  const rows = weakLetters(child, WEAK_SHOWN).flatMap((kana) => {
    const habit = usualMistake(kana, mistakesStanding(child, kana))
    return habit ? [{ kana, ...adviceOn(kana, habit, advice) }] : []
  })
  if (rows.length === 0) return null
  return (
    <section className="form-card">
      <h2>{text.weak}</h2>
      {tipsOnce(rows).map(({ tip, letters }) => (
        <div key={tip} className="progress-tip">
          {letters.map(({ kana, mistake }) => (
            <div key={kana} className="progress-weak">
              <LetterLink kana={kana} />
              <p>
                <WithReadings>{mistake}</WithReadings>
              </p>
            </div>
          ))}
          <p className="form-hint">{tip}</p>
        </div>
      ))}
    </section>
  )
}
