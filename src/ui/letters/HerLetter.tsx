import { useEffect, useState, type ReactNode } from 'react'
import { isLegible, knownLegible } from '../../board/judgeLater'
import type { Ink } from '../../geometry/ink'
import { lettersByEar } from '../../words/spellings'
import { InkView } from './InkView'

export interface Look {
  weight?: number
  className?: string
}

interface Props extends Look {
  word: string
  at: number
  /** Her ink for each letter of the word, if any is kept. */
  inks: readonly Ink[] | undefined
  /** The letter in print. */
  children: ReactNode
}

/** A letter of a word that is there to be read: in her own hand only if that reads as the letter. */
export function HerLetter({ word, at, inks, children, ...look }: Props): ReactNode {
  const ink = inks?.length === word.length ? inks[at] : undefined
  const letters = lettersByEar(word, at)
  const [, setJudged] = useState<Ink>()
  const legible = ink && knownLegible(letters, ink)
  useEffect(() => {
    if (ink && legible === undefined) void isLegible(letters, ink).then(() => setJudged(ink))
  }, [letters, ink, legible])
  return ink && legible ? <InkView ink={ink} {...look} /> : children
}
