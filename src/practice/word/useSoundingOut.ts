import { useEffect, useState } from 'react'
import { lettersIn } from '../../kana/chart'
import { COACH_LINES } from '../../sound/coachLines'
import { recite } from '../../sound/recite'
import { playEffect } from '../../sound/sound'

const LETTER_MS = 600
const TURN_MS = 2400
const GATHER_MS = 900
/** She has heard each letter as she wrote it, and would tire of hearing more than this again. */
const MOST_LETTERS = 8

export type Moment =
  { readonly phase: 'sounding'; readonly at: number } | { readonly phase: 'turning' | 'gathering' | 'alive' }

/** Turns mirrored letters round, says the letters one by one, lets them gather, and then is `alive`. */
export function useSoundingOut(text: string, isMirrored: boolean): Moment {
  const [turns] = useState(isMirrored)
  const [moment, setMoment] = useState<Moment>(turns ? { phase: 'turning' } : { phase: 'sounding', at: 0 })
  useEffect(() => {
    let left = false
    let timer: ReturnType<typeof setTimeout> | undefined
    const letters = lettersIn(text)
    const lines = (letters.length > MOST_LETTERS ? [] : letters).map((letter) => ({
      say: { letter },
      leastMs: LETTER_MS,
    }))
    const turning = turns ? [{ say: { prompt: COACH_LINES.turnRound }, leastMs: TURN_MS }] : []
    void recite([...turning, ...lines], (_, at) => {
      if (!left && at >= turning.length) setMoment({ phase: 'sounding', at: at - turning.length })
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
  }, [text, turns])
  return moment
}
