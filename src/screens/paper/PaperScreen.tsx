import { useRef, useState, type ReactElement } from 'react'
import { scriptsOf } from '../../learning/child'
import type { Finished } from '../../paper/finish'
import { MAX_PAPER_LETTERS } from '../../paper/limits'
import { wordsOfHerOwn } from '../../paper/record'
import { naming } from '../../paper/understand'
import { useKeptSheet } from '../../practice/sheet/useKeptSheet'
import { useSheet, type HeldSheet } from '../../practice/sheet/useSheet'
import { afresh } from '../../sheet/mending'
import { reopened, savedOf } from '../../sheet/saved'
import { blankSheet } from '../../sheet/sheet'
import type { Figure } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import type { Draft } from '../../storage/records/draft'
import { useHasRoom } from '../../storage/records/room'
import { PAPER_SHEET } from '../../storage/records/shelves'
import { newWriting, type Writing as Listed } from '../../storage/records/writings'
import { navigate, useRoute } from '../../ui/routing/route'
import { today } from '../../ui/useToday'
import { Alive } from './Alive'
import { DrawWord } from './DrawWord'
import { keepThings } from './keepThings'
import { Writing } from './Writing'

const DRAW = '/paper/draw/'

/** `#/paper`, and `#/paper/draw/ばあば` for a word of hers that has no picture. */
export function PaperScreen(): ReactElement {
  const child = useChild()
  const { path } = useRoute()
  if (!path.startsWith(DRAW)) return <Paper key={child.id} />
  const text = path.slice(DRAW.length)
  return (
    <DrawWord
      key={text}
      text={text}
      onlyIfDrawn={!wordsOfHerOwn(child).includes(text)}
      back="/garden"
      onNext={() => navigate(`/garden?new=${text}`)}
    />
  )
}

/** She writes, it comes alive, and she has a clean paper again. With no room to list it, it stays on the paper. */
function Paper(): ReactElement {
  const { id, settings } = useChild()
  const flow = useRoute().query.has('column') ? 'column' : 'row'
  const hasRoom = useHasRoom(id)
  const keepSheet = useKeptSheet(id, PAPER_SHEET, (left) => held.change((now) => reopened(now, left)))
  /** Lists a word that she left undrawn, which is still the saved paper until she writes another. */
  const listUndrawn = useRef<() => void>(undefined)
  const held: HeldSheet = useSheet(
    () => blankSheet(MAX_PAPER_LETTERS, scriptsOf(settings), flow),
    (sheet) => {
      listUndrawn.current?.()
      listUndrawn.current = undefined
      keepSheet(sheet)
    },
  )
  const [finished, setFinished] = useState<Finished>()
  const [listing, setListing] = useState<Draft<Listed>>()
  const [drawing, setDrawing] = useState<string>()
  const [last, setLast] = useState<readonly Figure[]>([])

  function show(next: Finished): void {
    setFinished(next)
    setListing(hasRoom ? newWriting(id, next.text, today()) : undefined)
    if (next.messages.length === 0) setDrawing(next.text)
  }

  function list(meant = ''): void {
    if (!finished) return
    const { text, inks, helped } = finished
    void listing?.save({ text, meant, day: today(), letters: inks, helped })
  }

  /** It goes on her parent's list, and then off the paper. */
  function takeOffPaper(meant?: string): void {
    list(meant)
    if (listing) keepSheet(null)
  }

  function putBackOnPaper(): void {
    keepSheet(savedOf(held.state))
    void listing?.save(null)
  }

  function backToPaper(isDone: boolean): void {
    if (isDone && listing) held.change(afresh)
    setFinished(undefined)
    setDrawing(undefined)
  }

  function again(figures: readonly Figure[]): void {
    setLast(figures)
    backToPaper(true)
  }

  if (!finished) return <Writing {...{ held, hasRoom, last }} onFinish={show} />
  const isMadeUp = finished.messages.length === 0
  const message = naming(finished.text)
  if (drawing === undefined) {
    const meaning = isMadeUp ? { ...finished, messages: [message] } : finished
    return <Alive finished={meaning} onMeant={takeOffPaper} onDraw={setDrawing} onNext={again} />
  }
  if (!isMadeUp) return <DrawWord text={drawing} onNext={() => setDrawing(undefined)} />

  // A word that the app does not know is on the paper for as long as it has no drawing.
  return (
    <DrawWord
      text={drawing}
      madeUp={{
        inks: finished.inks,
        onDrawn() {
          takeOffPaper()
          keepThings(id, finished, message)
        },
        onUndrawn: putBackOnPaper,
        onMend() {
          putBackOnPaper()
          backToPaper(false)
        },
      }}
      onNext={(isDrawn) => {
        if (isDrawn) return setDrawing(undefined)
        backToPaper(true)
        putBackOnPaper()
        listUndrawn.current = list
      }}
    />
  )
}
