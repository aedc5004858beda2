/**
 * By their tags in lower case, in the order of the switch. Each has a folder of that name here.
 * Each `…Text.ts` gathers one file from every folder, so that a screen loads only the text that it shows.
 */
// prettier-ignore
export const LANGUAGES = [
  'en',
  'ja',
] as const

export type Language = (typeof LANGUAGES)[number]
