import { useState, type ReactElement } from 'react'
import { plainLetters, type Script } from '../../kana/chart'
import { scriptsAmong, type Child, type Day } from '../../learning/child'
import { masteryOf, totalsOf } from '../../learning/report/totals'
import { weakLetters } from '../../learning/report/usualMistake'
import { useChildren } from '../../storage/children/children'
import { Picture } from '../../ui/pictures/Picture'
import { useToday } from '../../ui/useToday'
import { childName } from '../childName'
import { formatDay } from '../dates'
import { Choice } from '../fields'
import { useLanguage } from '../../text/language'
import { useCornerText } from '../../text/cornerText'
import { scriptName } from '../../text/scriptName'
import { WithReadings } from '../gloss/Glossed'
import { PageLink } from '../PageLink'
import { MasteryLegend } from '../progress/MasteryChart'
import { masterySign } from '../progress/mastery'
import { useFreeWriting } from '../progress/useFreeWriting'
import { showChild } from '../shownChild'
import { ForEveryone } from './ForEveryone'
import './ClassPage.css'

const WEAK_SHOWN = 3
const NOTHING = '–'

type View = 'summary' | Script

export function ClassPage(): ReactElement {
  const { wholeClass: text, roster } = useCornerText()
  const language = useLanguage()
  const children = useChildren()
  const today = useToday()
  const [view, setView] = useState<View>('summary')
  const views: View[] = ['summary', ...scriptsAmong(children)]
  const nameOf = (each: View): string =>
    each === 'summary' ? text.summary : text.each(scriptName(each, language).letter)
  const columns = view === 'summary' ? text.columns : plainLetters(view)

  return (
    <>
      <section className="form-card">
        <Choice
          label={text.show}
          options={views.map((each) => [each, nameOf(each)])}
          value={view}
          onChange={setView}
        />
        <div className="class-scroll">
          <table
            className={view === 'summary' ? 'class-table' : 'class-table class-letters'}
            aria-label={nameOf(view)}
          >
            <thead>
              <tr>
                {[text.child, ...columns].map((column) => (
                  <th key={column} scope="col">
                    <WithReadings>{column}</WithReadings>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {children.map((child) => (
                <tr key={child.id}>
                  <th scope="row">
                    <PageLink page="progress" onClick={() => showChild(child.id)}>
                      <Picture name={child.settings.animal} />
                      {childName(child.settings, language)}
                    </PageLink>
                  </th>
                  {view === 'summary' ? (
                    <Summary child={child} today={today} />
                  ) : (
                    <MasteryCells child={child} script={view} />
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        {view !== 'summary' && <MasteryLegend />}
        {children.length === 1 && (
          <p className="form-note">
            {text.alone} <PageLink page="children/new">{text.add}</PageLink>
            {' · '}
            <PageLink page="children/roster">{roster.title}</PageLink>
          </p>
        )}
      </section>
      {children.length > 1 && <ForEveryone everyone={children} />}
    </>
  )
}

function Summary({ child, today }: { child: Child; today: Day }): ReactElement {
  const language = useLanguage()
  const { known, learning, weekMinutes, lastOn } = totalsOf(child, useFreeWriting(child).letters, today)
  return (
    <>
      <td>{known}</td>
      <td>{learning}</td>
      <td>{weekMinutes}</td>
      <td>{lastOn ? formatDay(lastOn, today, language) : NOTHING}</td>
      <td className="class-weak">
        <WithReadings>{weakLetters(child, WEAK_SHOWN).join(' ') || NOTHING}</WithReadings>
      </td>
    </>
  )
}

function MasteryCells({ child, script }: { child: Child; script: Script }): ReactElement[] {
  const names = useCornerText().mastery
  const free = useFreeWriting(child).letters
  return plainLetters(script).map((kana) => {
    const mastery = masteryOf(child, free, kana)
    return (
      <td key={kana} className={`mastery-${mastery}`} aria-label={names[mastery]}>
        {masterySign(mastery)}
      </td>
    )
  })
}
