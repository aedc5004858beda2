import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react'
import { SHOW_BUTTON, WRITING_PLACE } from '../../board/guides/targets'
import { Demonstration } from '../../board/guides/Demonstration'
import { linesOf } from '../../board/guides/guideLines'
import { useChangeCount } from '../../board/useChangeCount'
import { layoutOfWord } from '../../sheet/layout'
import { squareAt } from '../../sheet/sheet'
import { CLUES, inksTaken, isGuided, openSquares, type Spelling } from '../../sheet/spelling/state'
import { playEffect, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { Hanamaru } from '../../ui/pictures/Hanamaru'
import { InkView } from '../../ui/letters/InkView'
import type { Nudge } from '../../ui/screen/Nudger'
import { wordOf } from '../../words/words'
import { Desk } from '../desk/Desk'
import { Scene } from '../desk/Easel'
import { Petals } from '../desk/Petals'
import { SpeakButton } from '../desk/SpeakButton'
import { BackButton, DoneButton, InkTools } from '../desk/Tools'
import { beatPhrases } from '../letter/voice'
import { PLAY_TITLES } from '../play/titles'
import { beatLines, useRecital, type LitLine } from '../play/useRecital'
import { SheetView } from '../sheet/SheetView'
import { useGlass } from '../sheet/useGlass'
import { useSpelling } from '../sheet/useSpelling'
import type { ActivityProps } from './activityProps'
import { WordAlive } from './WordAlive'
import './SpellActivity.css'

/** She sees her whole word for at least this long before it comes alive, and at most for this. */
const ADMIRING_MS = { least: 1500, most: 6000 }

/** She writes a picture's word on a sheet, and it comes alive. No letter is said until she has written it, or needs a clue. */
export function SpellActivity(props: ActivityProps): ReactElement {
  const { about: text, frame, onNext } = props
  const tell = useRecital()
  const [isAlive, setAlive] = useState(false)
  const { spelling, send, wait } = useSpelling(props, answer)
  const { sheet, wanted, reply } = spelling
  const replies = useChangeCount(reply)
  const layout = layoutOfWord(useGlass(), wanted.length)
  const name = wordPhrase(text)
  const open = openSquares(spelling)
  const written = sheet.due === null
  const dueLetter = wanted[open[0] ?? -1]

  function question(now: Spelling): Phrase[] {
    return [name, { prompt: openSquares(now)[0] === 0 ? 'spell' : 'spellNext' }]
  }

  /** All that she may be told so far of the first letter that the word lacks. */
  function clue(now: Spelling): (Phrase | LitLine)[] {
    const at = openSquares(now)[0] ?? -1
    const letter = now.wanted[at]
    if (!letter) return [name]
    if (isGuided(letter) || letter.clues === CLUES) return beatPhrases(letter.kana, { text, name, at })
    return letter.clues === 0 ? question(now) : [name, ...beatLines(text)]
  }

  const guidedClue = (now: Spelling): (Phrase | LitLine)[] =>
    !now.sheet.writing && squareAt(now.sheet, now.sheet.due).guide ? clue(now) : []

  function answer(now: Spelling): void {
    const { taken, help } = now.reply
    if (taken.length > 0) playEffect('letter')
    const said: (Phrase | LitLine)[] = [
      ...(help === 'together' ? [{ prompt: 'together' } as const] : []),
      ...taken.map((at) => ({ letter: text.charAt(at) })),
    ]
    if (now.sheet.due === null) {
      const praise = {
        say: { prompt: now.sheet.helped ? 'tried' : 'speltAlone' },
        leastMs: ADMIRING_MS.least,
      } as const
      return void tell(...said, name, { prompt: 'wellDone' }, praise).then(() => setAlive(true))
    }
    if (help === 'clue') said.push(...clue(now))
    else if (help === 'goOn') said.push(name)
    else if (help === 'oneMore') said.push({ prompt: 'oneMore' })
    else if (taken.length > 0) said.push({ leastMs: 500 }, ...guidedClue(now))
    if (said.length > 0) void tell(...said)
  }

  const greet = useEffectEvent(() =>
    tell(...(frame.intro ?? []), ...question(spelling), ...guidedClue(spelling)),
  )
  useEffect(() => void greet(), [])
  // Speech may hang.
  useEffect(() => {
    const timer = written ? setTimeout(() => setAlive(true), ADMIRING_MS.most) : undefined
    return () => clearTimeout(timer)
  }, [written])

  function extra(at: number): ReactNode {
    const [letter, fading] = [wanted[at], reply.fading[at]]
    if (!letter) return null
    const strokes = linesOf(letter.kana)
    return (
      <>
        {fading && <InkView key={replies} ink={fading} className="sheet-fading" />}
        {letter.taken?.length === 0 && <Demonstration lines={strokes} width={7} stays />}
        {at === open[0] && (
          <div
            ref={WRITING_PLACE.ref}
            data-testid="board"
            data-kana={letter.kana}
            data-stroke={isGuided(letter) ? Math.min(squareAt(sheet, at).ink.length, strokes.length) : 0}
            data-state="tracing"
            data-step={letter.step}
          />
        )}
      </>
    )
  }

  const nudge: Nudge =
    dueLetter && isGuided(dueLetter)
      ? {
          say: [...beatPhrases(dueLetter.kana, { text, name, at: open[0] ?? 0 }), { prompt: 'warmUp' }],
          at: WRITING_PLACE,
        }
      : { say: [...question(spelling), { prompt: 'askForHelp' }], at: SHOW_BUTTON }
  const play = {
    'data-testid': 'play',
    'data-kind': 'spell',
    'data-about': text,
    'data-state': written ? 'won' : 'playing',
  }
  if (isAlive)
    return (
      <div className="spelt" {...play}>
        <WordAlive text={text} inks={inksTaken(spelling)} hanamaru={!sheet.helped} onNext={onNext} />
      </div>
    )
  return (
    <Desk
      rows={layout.lines}
      title={PLAY_TITLES.spell}
      nudge={nudge}
      easel={
        <>
          {frame.header}
          <Scene picture={wordOf(text)?.picture ?? null} happy={written} says={name} />
        </>
      }
      tools={
        <>
          <BackButton to={frame.back} />
          <SpeakButton onPress={() => void tell(...clue(spelling))} />
          {!written && <InkTools onPress={(type) => send({ type })} />}
          {!written && <DoneButton onPress={() => send({ type: 'done' })} />}
          {written && !sheet.helped && <Hanamaru className="desk-extra" earned />}
        </>
      }
    >
      <div {...play}>
        <SheetView
          {...{ sheet, layout, extra }}
          label="つぎの もじを かく ところ"
          isDone={(at) => !open.includes(at)}
          showing={reply.help === 'clue' ? replies : undefined}
          onTouch={wait}
          onStroke={(at, stroke) => send({ type: 'stroke', at, stroke })}
        />
      </div>
      {written && <Petals />}
    </Desk>
  )
}
