import { useState, type ReactElement } from 'react'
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
  const held: HeldSheet = useSheet(() => blankSheet(MAX_PAPER_LETTERS, scriptsOf(settings), flow), keepSheet)
  const [finished, setFinished] = useState<Finished>()
  const [listing, setListing] = useState<Draft<Listed>>()
  const [drawing, setDrawing] = useState<string>()
  const [last, setLast] = useState<readonly Figure[]>([])

  function show(next: Finished): void {
    setFinished(next)
    setListing(hasRoom ? newWriting(id, next.text, today()) : undefined)
    if (next.messages.length === 0) setDrawing(next.text)
  }

  /** It goes on her parent's list, and then off the paper. */
  function list(meant = ''): void {
    if (!finished || !listing) return
    const { text, inks, helped } = finished
    void listing.save({ text, meant, day: today(), letters: inks, helped })
    keepSheet(null)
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
  if (drawing === undefined)
    return <Alive finished={finished} onMeant={list} onDraw={setDrawing} onNext={again} />
  if (finished.messages.length > 0) return <DrawWord text={drawing} onNext={() => setDrawing(undefined)} />

  // The app does not know the word. It is on the paper for as long as it has no drawing and she has not gone on.
  const message = naming(drawing)
  return (
    <DrawWord
      text={drawing}
      madeUp={{
        inks: finished.inks,
        onDrawn() {
          list()
          keepThings(id, finished, message)
        },
        onUndrawn: putBackOnPaper,
        onMend() {
          putBackOnPaper()
          backToPaper(false)
        },
      }}
      onNext={(isDrawn) => {
        list()
        if (!isDrawn) return backToPaper(true)
        setDrawing(undefined)
        setFinished({ ...finished, messages: [message] })
      }}
    />
  )
}
