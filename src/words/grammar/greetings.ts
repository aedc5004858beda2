import { wordsIn, type Said } from './said'

/** The ways to write each, with a spelling for speech after `=`. Model-written. */
const TABLE = {
  ありがとう: 'ありがとう ありがとうございます ありがと おつかれさま=お疲れ様',
  おめでとう: 'おめでとう おめでとうございます あけましておめでとう',
  おはよう: 'おはよう おはようございます',
  こんにちは: 'こんにちは=こんにちわ',
  こんばんは: 'こんばんは=こんばんわ',
  おやすみ: 'おやすみ おやすみなさい',
  さようなら: 'さようなら さよなら バイバイ',
  またね: 'またね',
  ごめんね: 'ごめんね ごめん ごめんなさい',
  いただきます: 'いただきます',
  ごちそうさま: 'ごちそうさま ごちそうさまでした',
  いってきます: 'いってきます',
  いってらっしゃい: 'いってらっしゃい',
  ただいま: 'ただいま',
  おかえり: 'おかえり おかえりなさい',
  がんばって: 'がんばって=頑張って がんばれ=頑張れ',
  よろしく: 'よろしく よろしくおねがいします=よろしくお願いします はじめまして=初めまして',
} as const

export type GreetingId = keyof typeof TABLE
export const GREETING_IDS = Object.keys(TABLE) as GreetingId[]

export const GREETINGS: readonly (Said & { readonly id: GreetingId })[] = GREETING_IDS.flatMap((id) =>
  wordsIn(TABLE[id]).map((word) => ({ ...word, id })),
)
