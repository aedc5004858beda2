import { Fragment, type ReactElement } from 'react'
import { romajiOf } from '../../kana/romaji'
import { useCornerText } from '../../text/cornerText'
import { spellingOf } from '../../words/word'
import { useShownChild } from '../shownChild'
import { glossOf, glossOfWord, type Gloss } from './glossOf'
import './Glossed.css'

interface Props {
  /** A word's key in her progress, or else `text` is worked out as the paper would. */
  word?: string
  /** As it is shown, if that is not the word's usual spelling. */
  text?: string
}

/** Nothing for a reader of Japanese. */
function useGloss({ word, text }: Props): Gloss | undefined {
  const { meanings } = useCornerText()
  const child = useShownChild()
  if (!meanings) return undefined
  if (word === undefined) return glossOf(text ?? '', child, meanings)
  return { ...glossOfWord(word, child, meanings), ...(text && { reading: romajiOf(text) }) }
}

/** A word's reading and meaning, to stand beside it. */
export function GlossOf(props: Props): ReactElement | null {
  const gloss = useGloss(props)
  if (!gloss) return null
  return (
    <span className="gloss">
      <i translate="no">{gloss.reading}</i>, {gloss.meaning}
    </span>
  )
}

/** A Japanese word, with its reading and meaning. */
export function Glossed({ word, text }: Props): ReactElement {
  return (
    <>
      <span className="form-kana" lang="ja" translate="no">
        {text ?? spellingOf(word ?? '')}
      </span>{' '}
      <GlossOf {...{ word, text }} />
    </>
  )
}

/** A run of kana, which may be beats parted by ・. */
const KANA = /([ぁ-ゖァ-ー]+)/

/** A sentence in which each letter has its reading, and each word its meaning too. */
export function WithReadings({ children }: { children: string }): ReactElement {
  const { showsRomaji } = useCornerText().conventions
  if (!showsRomaji) return <>{children}</>
  const pieces = children.split(KANA).map((piece, at) => {
    if (at % 2 === 0) return piece
    if (piece.length > 1 && !piece.includes('・'))
      return (
        <Fragment key={at}>
          <span lang="ja">{piece}</span> (<GlossOf text={piece} />)
        </Fragment>
      )
    const reading = piece.split('・').map(romajiOf).join(' · ')
    return (
      <span key={at} className="gloss-letter" lang="ja" data-reading={reading.replace(/[()]/g, '')}>
        {piece}
      </span>
    )
  })
  return <>{pieces}</>
}
