import { useEffect, useState } from 'react'
import { lettersIn } from '../../kana/chart'
import { playEffect, say } from '../../sound/sound'

/** Each letter is held up for at least the first time, and no longer than the second if speech hangs. */
const BEAT_MS = { least: 600, most: 1600 }
const GATHER_MS = 900

export type Moment =
  { readonly phase: 'sounding'; readonly at: number } | { readonly phase: 'gathering' | 'alive' }

const after = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** Says the word's letters one by one, lets them gather, and then is `alive`. */
export function useSoundingOut(text: string): Moment {
  const [moment, setMoment] = useState<Moment>({ phase: 'sounding', at: 0 })
  useEffect(() => {
    let left = false
    async function play(): Promise<void> {
      for (const [at, letter] of lettersIn(text).entries()) {
        setMoment({ phase: 'sounding', at })
        await Promise.all([after(BEAT_MS.least), Promise.race([say({ letter }), after(BEAT_MS.most)])])
        if (left) return
      }
      setMoment({ phase: 'gathering' })
      playEffect('magic')
      await after(GATHER_MS)
      setMoment({ phase: 'alive' })
    }
    void play()
    return () => {
      left = true
    }
  }, [text])
  return moment
}
