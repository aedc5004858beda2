import type { ReactElement } from 'react'
import { wordOf } from '../../words/words'
import { lettersIn } from '../../kana/chart'
import { useChild } from '../../storage/children/children'
import { Redirect } from '../../ui/Redirect'
import { navigate, useRoute } from '../../ui/route'
import { ActivityTurn } from '../../practice/activities/ActivityTurn'

/** `#/word/くつ`: a picture word, her name, or one of her own words. */
export function WordScreen(): ReactElement {
  const text = useRoute().path.slice('/word/'.length)
  const { settings, ownWords, words } = useChild()
  const hers = [settings.kanaName, ...ownWords.map((own) => own.text), ...Object.keys(words)].includes(text)
  if (!(hers || wordOf(text)) || lettersIn(text).length === 0) return <Redirect to="/chart" />
  return (
    <ActivityTurn
      key={text}
      kind="word"
      about={text}
      venue="alone"
      onNext={() => navigate(`/garden?new=${text}`)}
    />
  )
}
