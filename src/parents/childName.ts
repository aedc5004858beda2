import type { Animal, Settings } from '../learning/child'
import type { Language } from '../text/language'

// prettier-ignore
const ANIMAL_NAMES: Record<Animal, readonly [en: string, ja: string]> = {
  'rabbit-face': ['Rabbit', 'うさぎ'], bear: ['Bear', 'くま'], 'cat-face': ['Cat', 'ねこ'], 'dog-face': ['Dog', 'いぬ'],
  panda: ['Panda', 'パンダ'], lion: ['Lion', 'ライオン'], koala: ['Koala', 'コアラ'], fox: ['Fox', 'きつね'],
  frog: ['Frog', 'かえる'], 'monkey-face': ['Monkey', 'さる'], 'tiger-face': ['Tiger', 'とら'], 'pig-face': ['Pig', 'ぶた'],
  'cow-face': ['Cow', 'うし'], 'mouse-face': ['Mouse', 'ねずみ'], hamster: ['Hamster', 'ハムスター'], penguin: ['Penguin', 'ペンギン'],
  elephant: ['Elephant', 'ぞう'], giraffe: ['Giraffe', 'きりん'], owl: ['Owl', 'ふくろう'], turtle: ['Turtle', 'かめ'],
  dolphin: ['Dolphin', 'いるか'], 'spouting-whale': ['Whale', 'くじら'], octopus: ['Octopus', 'たこ'], crab: ['Crab', 'かに'],
  'tropical-fish': ['Fish', 'さかな'], hedgehog: ['Hedgehog', 'はりねずみ'], chipmunk: ['Chipmunk', 'りす'], ewe: ['Sheep', 'ひつじ'],
  'horse-face': ['Horse', 'うま'], zebra: ['Zebra', 'しまうま'], duck: ['Duck', 'かも'], 'baby-chick': ['Chick', 'ひよこ'],
  flamingo: ['Flamingo', 'フラミンゴ'], parrot: ['Parrot', 'おうむ'], butterfly: ['Butterfly', 'ちょうちょ'], 'lady-beetle': ['Ladybird', 'てんとうむし'],
  honeybee: ['Bee', 'みつばち'], snail: ['Snail', 'かたつむり'], sauropod: ['Dinosaur', 'きょうりゅう'], unicorn: ['Unicorn', 'ユニコーン'],
}

export const animalName = (animal: Animal, language: Language): string =>
  ANIMAL_NAMES[animal][language === 'en' ? 0 : 1]

/** A child with no name goes by her animal. */
export const childName = ({ name, kanaName, animal }: Settings, language: Language): string =>
  name || kanaName || animalName(animal, language)
