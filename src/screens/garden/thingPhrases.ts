import { riddleOf } from '../../words/riddles'
import { spokenFact, wordOf } from '../../words/words'
import type { Child } from '../../learning/child'
import type { Place, PlaceId } from '../../garden/places'
import { reactionLine, type Reaction } from '../../garden/reactions'
import type { PromptId } from '../../sound/prompts'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'

export function nameAndFact(text: string): Phrase[] {
  const fact = wordOf(text)?.fact
  return fact ? [wordPhrase(text), { text: spokenFact(fact) }] : [wordPhrase(text)]
}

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
