import { memo, useEffect, useRef, useState, type CSSProperties, type ReactElement } from 'react'
import {
  isLandmark,
  LANDMARKS,
  tappableOf,
  whoComes,
  type Area,
  type Landmark,
  type Surprise,
} from '../../garden/places/landmarks'
import type { Season } from '../../garden/places/seasons'
import { EmoteSpecks } from '../../practice/scenery/Specks'
import { hush, playEffect, say, type Effect } from '../../sound/sound'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { soundWordOf } from '../../words/soundWords'
import { wordOf } from '../../words/words'
import { wordsOnTap } from './thingPhrases'
import type { Measured } from './useBounds'
import './Landmarks.css'

const SURPRISE_MS = 3000
const FALLING = 5

/** Two knocks, a rustle, a splash and a rising whistle. */
const SOUNDS: Record<Surprise, Effect> = {
  peeps: { notes: [370, 370], step: 0.17, ring: 0.09, volume: 0.3, slide: 0.6 },
  falls: { notes: [1568, 1319, 1397, 1047, 1175, 880], step: 0.05, ring: 0.08, volume: 0.06 },
  leaps: { notes: [294, 440, 659], step: 0.09, ring: 0.13, volume: 0.14, slide: 2.4 },
  flies: { notes: [523], step: 0, ring: 0.45, volume: 0.12, slide: 3 },
}

const turning = (...degrees: number[]): Keyframe[] =>
  degrees.map((each) => ({ transform: `rotate(${each}deg)` }))
const SHAKE = turning(0, 4, -4, 3, -2, 1, 0)
/** What moves in the scenery itself. */
const STIRS: Partial<Record<Landmark, readonly [Keyframe[], ms: number]>> = {
  tree: [SHAKE, 700],
  palm: [SHAKE, 700],
  acacia: [SHAKE, 700],
  trunk: [turning(0, 1, -1, 0.6, 0), 700],
  windmill: [turning(0, 720), 2200],
}

interface Found {
  readonly landmark: Landmark
  readonly tappable: Area
  /** Its door, sails or hollow, or else all of it. */
  readonly part: Element
  readonly area: Area
}

/** The scenery marks its landmarks, and they are measured where it has put them. */
function landmarksIn(page: Element, { bounds, unit }: Measured): Found[] {
  const areaOf = (element: Element): Area => {
    const { left, top, right, bottom } = element.getBoundingClientRect()
    return { left: left / unit, top: Math.max(0, top / unit), right: right / unit, bottom: bottom / unit }
  }
  return [...page.querySelectorAll<SVGElement>('[data-landmark]')].flatMap((element) => {
    const { landmark = '' } = element.dataset
    const tappable = tappableOf(bounds, areaOf(element))
    const part = element.querySelector('[data-answers]') ?? element
    return tappable && isLandmark(landmark) ? [{ landmark, tappable, part, area: areaOf(part) }] : []
  })
}

interface Props extends Measured {
  season: Season
  calm: boolean
  covered: boolean
}

/** A button over each landmark of the page's scenery, which answers a tap. */
export const Landmarks = memo(function Landmarks({ bounds, unit, covered, ...props }: Props): ReactElement {
  const layer = useRef<HTMLDivElement>(null)
  const [found, setFound] = useState<readonly Found[]>([])
  useEffect(() => {
    const page = layer.current?.parentElement
    if (page) setFound(landmarksIn(page, { bounds, unit }))
  }, [bounds, unit])
  return (
    <div ref={layer} className="landmarks" hidden={covered}>
      {found.map((each, at) => (
        <LandmarkButton key={at} found={each} first={at} {...props} />
      ))}
    </div>
  )
})

function placed({ left, top, right, bottom }: Area): CSSProperties {
  const length = (units: number): string => `calc(var(--unit) * ${units.toFixed(3)})`
  return { left: length(left), top: length(top), width: length(right - left), height: length(bottom - top) }
}

function LandmarkButton({
  found,
  first,
  season,
  calm,
}: Pick<Props, 'season' | 'calm'> & { found: Found; first: number }): ReactElement {
  const { landmark, tappable, part, area } = found
  const [label, surprise] = LANDMARKS[landmark]
  // Two houses in a street begin with different people.
  const taps = useRef(landmark === 'shop' ? first : 0)
  const [come, setCome] = useState<{ text: string; tap: number } | null>(null)
  useEffect(() => {
    const timer = come ? setTimeout(setCome, SURPRISE_MS, null) : undefined
    return () => clearTimeout(timer)
  }, [come])

  function answer(): void {
    const tap = taps.current++
    const text = whoComes(landmark, season, tap)
    const [frames, duration] = STIRS[landmark] ?? []
    if (frames && !calm) part.animate(frames, { duration, easing: 'ease-out' })
    setCome({ text, tap })
    hush()
    playEffect(SOUNDS[surprise])
    void say(...wordsOnTap(text, { soundWord: soundWordOf(text), fact: undefined }))
  }

  const word = wordOf(come?.text ?? '')
  return (
    <>
      <Button
        className="landmark"
        label={label}
        style={placed(tappable)}
        data-testid="landmark"
        data-kind={landmark}
        onPress={answer}
      />
      {word && (
        <span
          key={come?.tap}
          className={`surprise surprise-${surprise}`}
          style={placed(area)}
          data-testid="surprise"
          data-word={word.text}
          data-faces={word.faces}
        >
          {Array.from({ length: surprise === 'falls' ? FALLING : 1 }, (_, at) => (
            <span key={at} className="surprise-one" style={{ '--at': at } as CSSProperties}>
              <Picture name={word.picture} />
            </span>
          ))}
          {surprise === 'leaps' && <EmoteSpecks emote="bubbles" />}
        </span>
      )}
    </>
  )
}
