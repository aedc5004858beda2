import { riddleOf } from '../../words/riddles'
import type { SoundWord } from '../../words/soundWords'
import { spokenFact, wordOf } from '../../words/words'
import type { Child } from '../../learning/child'
import type { Place, PlaceId } from '../../garden/places/places'
import { reactionLine, type Reaction } from '../../garden/reactions/reactions'
import type { Telling } from '../../garden/things/telling'
import type { PromptId } from '../../sound/prompts'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'

/** A thing that is named for its sound, as わんわん is, says it once. */
export const wordsOnTap = (text: string, { soundWord, fact }: Telling): Phrase[] => [
  ...(soundWord ? [{ word: soundWord }] : []),
  ...(soundWord && isNamedFor(text, soundWord) ? [] : [wordPhrase(text)]),
  ...(fact ? [{ text: spokenFact(fact) }] : []),
]

const isNamedFor = (text: string, sound: SoundWord): boolean =>
  text === sound.text || wordOf(text)?.spoken === sound.spoken

export const storyOf = (reaction: Reaction): Phrase => ({
  text: spokenFact(reactionLine(reaction, (text) => wordOf(text)?.spoken ?? text)),
})

export function wishOf({ word, granted, riddle }: NonNullable<Child['wish']>): Phrase[] {
  if (granted) return [wordPhrase(word), { prompt: 'wishThanks' }]
  const question = riddleOf(riddle)
  return question
    ? [{ prompt: 'wishHello' }, { word: question }]
    : [{ prompt: 'wishHello' }, wordPhrase(word), { prompt: 'wishPlease' }]
}

const PLACE_PROMPTS: Record<PlaceId, PromptId> = {
  garden: 'placeGarden',
  sea: 'placeSea',
  town: 'placeTown',
  sky: 'placeSky',
  forest: 'placeForest',
  house: 'placeHouse',
  picnic: 'placePicnic',
  farm: 'placeFarm',
  savanna: 'placeSavanna',
}

export const placeName = ({ id }: Place): Phrase => ({ prompt: PLACE_PROMPTS[id] })
