// The words that set the scene.
import { wordOf } from '../../words/words'

/** For each place, the words that lead there. Saved stages hold these names, so none may be removed. Model-written. */
const PLACE_WORDS = {
  meadow: 'そと おそと にわ おにわ はらっぱ のはら',
  seaside: 'うみ しま',
  underwater: 'すいぞくかん',
  river: 'かわ',
  forest: 'もり',
  mountains: 'やま ふじさん',
  town: 'まち',
  sky: 'そら おそら うちゅう',
  house: 'いえ へや おへや',
  park: 'こうえん',
  farm: 'はたけ',
  savanna: 'どうぶつえん',
} as const

/** The same for what is in the air. */
const WEATHER_WORDS = {
  rain: 'あめ かみなり',
  snow: 'ゆき',
  wind: 'かぜ',
  rainbow: 'にじ',
  petals: 'さくら',
  leaves: 'もみじ',
  bubbles: 'しゃぼんだま',
  fireworks: 'はなび',
  meteors: 'ながれぼし',
  sunshine: 'たいよう',
} as const

export type ScenePlace = keyof typeof PLACE_WORDS
export type Weather = keyof typeof WEATHER_WORDS
export const SCENE_PLACES = Object.keys(PLACE_WORDS) as ScenePlace[]
export const WEATHERS = Object.keys(WEATHER_WORDS) as Weather[]

export interface Scene {
  readonly place: ScenePlace
  readonly isNight: boolean
  readonly weather?: Weather
}

export const MEADOW: Scene = { place: 'meadow', isNight: false }

const NIGHT_WORDS = 'よる つき みかづき ほし はなび ながれぼし うちゅう'
const DAY_WORDS = 'あさ ひる たいよう にじ'
/** Besides the places, these are the scene itself, where a sun or a cherry tree also stands in it. */
const ONLY_SCENE = 'よる あさ ひる ゆき かぜ にじ はなび'

/** おうち is another name for いえ, and leads where it does. */
const isAmong = (words: string, thing: string): boolean =>
  words.split(' ').some((word) => word === thing || word === wordOf(thing)?.nameFor)

const placeOf = (thing: string): ScenePlace | undefined =>
  SCENE_PLACES.find((place) => isAmong(PLACE_WORDS[place], thing))

const weatherOf = (thing: string): Weather | undefined =>
  WEATHERS.find((weather) => isAmong(WEATHER_WORDS[weather], thing))

export const isScenery = (thing: string): boolean =>
  placeOf(thing) !== undefined || isAmong(ONLY_SCENE, thing)

/** The scene once this is named. Night and weather follow her from place to place, but weather ends at dawn. */
export function sceneWith(scene: Scene, thing: string): Scene {
  const isDay = isAmong(DAY_WORDS, thing)
  const weather = weatherOf(thing) ?? (isDay ? undefined : scene.weather)
  return {
    place: placeOf(thing) ?? scene.place,
    isNight: isAmong(NIGHT_WORDS, thing) || (scene.isNight && !isDay),
    ...(weather && { weather }),
  }
}

/** The scene once this has stopped, or has been left. */
export const sceneWithout = ({ place, isNight, weather }: Scene, thing: string): Scene => ({
  place: placeOf(thing) === place ? MEADOW.place : place,
  isNight: isNight && !isAmong(NIGHT_WORDS, thing),
  ...(weather && weather !== weatherOf(thing) && { weather }),
})
