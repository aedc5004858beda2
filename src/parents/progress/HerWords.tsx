import type { ReactElement } from 'react'
import type { Child, Day } from '../../learning/child'
import { dinnerWords } from '../../learning/report/dinnerWords'
import type { WordReport } from '../../paper/wordReport'
import { say } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useCornerText } from '../../text/cornerText'
import { useLanguage } from '../../text/language'
import { Icon } from '../../ui/buttons/Icon'
import { spellingOf } from '../../words/word'
import { formatDay } from '../dates'
import { Glossed } from '../gloss/Glossed'
import { PageLink } from '../PageLink'

interface DinnerProps {
  child: Child
  report: WordReport
  today: Day
}

export function DinnerWords({ child, report, today }: DinnerProps): ReactElement | null {
  const text = useCornerText().progress
  const language = useLanguage()
  const dinner = dinnerWords(child, report.words, today)
  if (!dinner) return null
  return (
    <section className="form-card" data-testid="dinner-words">
      <h2>{dinner.day === today ? text.dinner : text.dinnerOn(formatDay(dinner.day, today, language))}</h2>
      <ul className="progress-words">
        {dinner.words.map((word) => (
          <li key={word} data-word={word}>
            <button type="button" onClick={() => void say(wordPhrase(word))}>
              <Icon name="speak" />
              <Glossed word={word} />
            </button>
          </li>
        ))}
      </ul>
      <p className="form-hint">{text.dinnerHint}</p>
    </section>
  )
}

export function SpeltWords({ report: { spelt, madeUp } }: { report: WordReport }): ReactElement {
  const { progress: text, frame } = useCornerText()
  return (
    <section className="form-card" data-testid="spelt-alone">
      <h2>{text.spelt}</h2>
      <p className="form-hint">{spelt.length > 0 ? text.speltHint : text.noneSpelt}</p>
      <ul className="progress-words">
        {spelt.map(({ word, written }) => (
          <li key={word} data-word={written}>
            <Glossed word={word} text={written} />
            {written !== spellingOf(word) && <span className="gloss"> {text.byEar}</span>}
          </li>
        ))}
      </ul>
      {madeUp > 0 && (
        <p className="form-hint">
          {text.madeUp(madeUp)} <PageLink page="paper">{frame.titles.paper}</PageLink>
        </p>
      )}
    </section>
  )
}
