import { useEffect, useState, type ReactElement } from 'react'
import { BOX } from '../../geometry/point'
import { romajiOf } from '../../kana/romaji'
import type { Child, Day, LetterProgress } from '../../learning/child'
import { masteryOf } from '../../learning/report/totals'
import { usualMistake } from '../../learning/report/usualMistake'
import { loadLetterInk, type LetterInk } from '../../storage/records/herInk'
import { Icon } from '../../ui/Icon'
import { formatDay } from '../dates'
import { useLanguage, useText } from '../../text/language'
import { Copy, LetterSquare } from '../letters/LetterSquare'
import { PageLink } from '../PageLink'
import { adviceOn } from './advice'
import { AttemptView } from './AttemptView'
import { MASTERY_NAMES, masterySign } from './mastery'
import './LetterReport.css'

const times = (count: number) => (count === 1 ? 'once' : count === 2 ? 'twice' : `${count} times`)

const en = {
  back: 'All letters',
  model: 'Stroke order',
  first: 'First',
  latest: 'Latest',
  written: (count: number, since: string) => `Written ${times(count)} since ${since}.`,
  knownOn: (day: string) => `Known since ${day}.`,
  unwritten: 'Not written yet. It will come up in a lesson, and can be opened from the chart at any time.',
  noInk: 'No handwriting of this letter is saved on this device.',
  usual: 'Usual mistake',
  seen: (count: number) => `Seen ${times(count)} so far.`,
  tip: 'Something to try',
  clean: 'None so far. Tell your child so!',
  print: 'Worksheet for this letter',
}
const ja: typeof en = {
  back: 'すべての文字',
  model: '書き順',
  first: 'はじめて',
  latest: '最近',
  written: (count, since) => `${since}から${count}回書きました。`,
  knownOn: (day) => `${day}におぼえました。`,
  unwritten:
    'まだ書いていません。いずれおけいこに出てきます。「あいうえお」の表からは、いつでも練習できます。',
  noInk: 'この文字の筆跡は、この端末に保存されていません。',
  usual: 'よくあるまちがい',
  seen: (count) => `これまでに${count}回ありました。`,
  tip: 'ためしてみましょう',
  clean: '今のところありません。ぜひほめてあげてください。',
  print: 'この文字のプリント',
}

export function LetterReport({
  child,
  kana,
  today,
}: {
  child: Child
  kana: string
  today: Day
}): ReactElement {
  const text = useText({ en, ja })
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
          {language === 'en' && <span className="report-romaji">{romajiOf(kana)}</span>}
          <span
            className={`mastery-swatch mastery-${mastery}`}
            data-sign={masterySign(mastery)}
            aria-hidden="true"
          />
          {MASTERY_NAMES[language][mastery]}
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
  const text = useText({ en, ja })
  const language = useLanguage()
  const habit = usualMistake(kana, letter)
  const advice = habit && adviceOn(kana, habit, language)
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
