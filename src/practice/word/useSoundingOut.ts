import { useEffect, useState } from 'react'
import { lettersIn } from '../../kana/chart'
import { recite } from '../../sound/recite'
import { playEffect } from '../../sound/sound'

const LETTER_MS = 600
const GATHER_MS = 900
/** She has heard each letter as she wrote it, and would tire of hearing more than this again. */
const MOST_LETTERS = 8

export type Moment =
  { readonly phase: 'sounding'; readonly at: number } | { readonly phase: 'gathering' | 'alive' }

/** Says the word's letters one by one, lets them gather, and then is `alive`. */
export function useSoundingOut(text: string): Moment {
  const [moment, setMoment] = useState<Moment>({ phase: 'sounding', at: 0 })
  useEffect(() => {
    let left = false
    let timer: ReturnType<typeof setTimeout> | undefined
    const letters = lettersIn(text)
    const lines = (letters.length > MOST_LETTERS ? [] : letters).map((letter) => ({
      say: { letter },
      leastMs: LETTER_MS,
    }))
    void recite(lines, (_, at) => {
      if (!left) setMoment({ phase: 'sounding', at })
      return !left
    }).then(() => {
      if (left) return
      setMoment({ phase: 'gathering' })
      playEffect('magic')
      timer = setTimeout(() => setMoment({ phase: 'alive' }), GATHER_MS)
    })
    return () => {
      left = true
      clearTimeout(timer)
    }
  }, [text])
  return moment
}
