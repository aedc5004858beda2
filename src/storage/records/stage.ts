import type { HerStage } from '../../paper/stage/herStage'
import type { Read } from './database'
import { newDraft, readKept, type Draft, type Format, type Kept } from './draft'
import { packInk, unpackInk } from './packInk'

/** The stage above the magic paper. */
const NAME = 'paper'

const STAGE: Format<'stage', HerStage> = {
  kind: 'stage',
  pack: ({ cast, scene, line }, at) => ({
    at,
    cast,
    scene,
    ...(line && { line: { ...line, letters: line.letters.map(packInk) } }),
  }),
  unpack: ({ cast, scene, line }) => ({
    cast,
    scene,
    ...(line && { line: { ...line, letters: line.letters.map(unpackInk) } }),
  }),
}

export const newStage = (childId: string): Draft<HerStage> => newDraft(STAGE, childId, NAME)

export const readStage = (childId: string): Promise<Read<Kept<HerStage>[]>> =>
  readKept(STAGE, childId, [NAME])
