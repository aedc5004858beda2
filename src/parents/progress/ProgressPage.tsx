import type { ReactElement } from 'react'
import { isKana } from '../../kana/chart'
import type { Child, Day } from '../../learning/child'
import { totalsOf } from '../../learning/report/totals'
import { usualMistake, weakLetters } from '../../learning/report/usualMistake'
import { Snail } from '../../ui/Snail'
import { ModelView } from '../../ui/ModelView'
import { useRoute } from '../../ui/route'
import { useToday } from '../../ui/useToday'
import { useLanguage, useText } from '../../text/language'
import { PageLink } from '../PageLink'
import { useShownChild } from '../shownChild'
import { adviceOn } from './advice'
import { LetterReport } from './LetterReport'
import { Plots } from './Plots'
import { MasteryChart } from './MasteryChart'
import './ProgressPage.css'

const WEAK_SHOWN = 3

const en = {
  empty: 'Nothing written yet',
  begin:
    'There is nothing to set up. Go back to play and tap the big button for a lesson of about five minutes. Each letter then appears here, with your child’s own handwriting.',
  addName: 'Add a name and age',
  known: 'Letters known',
  learning: 'Letters on the way',
  words: 'Words written',
  weekMinutes: 'Minutes in the last 7 days',
  chart: 'Letter by letter',
  chartHint: 'Help fades in five steps. Tap a letter to see how it was written.',
  weak: 'Where you can help',
}
const ja: typeof en = {
  empty: '書いた文字はまだありません',
  begin:
    '準備はいりません。「あそびにもどる」を押してから「きょうの おけいこ」を押すと、5分ほどの練習が始まります。書いた文字は、お子さんの筆跡のままここに並びます。',
  addName: '名前と年齢を入れる',
  known: 'おぼえた文字',
  learning: '練習中の文字',
  words: '書いたことば',
  weekMinutes: '最近7日間の練習（分）',
  chart: '文字ごとのようす',
  chartHint: '手助けは5つの段階で少しずつ減ります。文字を押すと、書いたようすが見られます。',
  weak: '声かけのヒント',
}

export function ProgressPage(): ReactElement {
  const text = useText({ en, ja })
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
      <section className="form-card">
        <h2>{text.chart}</h2>
        <p className="form-hint">{text.chartHint}</p>
        <MasteryChart child={child} />
      </section>
      <WeakLetters child={child} />
      {played && <Plots child={child} today={today} />}
    </>
  )
}

function Welcome({ child }: { child: Child }): ReactElement {
  const text = useText({ en, ja })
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
  const text = useText({ en, ja })
  const totals = totalsOf(child, today)
  return (
    <dl className="progress-figures">
      {(['known', 'learning', 'words', 'weekMinutes'] as const).map((name) => (
        <div key={name} className="form-card">
          <dt>{text[name]}</dt>
          <dd>{totals[name]}</dd>
        </div>
      ))}
    </dl>
  )
}

function WeakLetters({ child }: { child: Child }): ReactElement | null {
  const text = useText({ en, ja })
  const language = useLanguage()
  const rows = weakLetters(child, WEAK_SHOWN).flatMap((kana) => {
    const letter = child.letters[kana]
    const habit = letter && usualMistake(kana, letter)
    return habit ? [{ kana, ...adviceOn(kana, habit, language) }] : []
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
