interface Credit {
  readonly work: string
  readonly by: string
  /** Its SPDX identifier. */
  readonly licence: string
  /** The package whose licence file goes with the app. */
  readonly npm?: string
  readonly address: string
  readonly use: { readonly en: string; readonly ja: string }
}

const CODE = { en: 'Program library', ja: 'プログラム部品' }

/** Everything of others' that is in the built app. CREDITS.md says the same, and a test compares the two. */
// prettier-ignore
export const CREDITS: readonly Credit[] = [
  { work: 'KanjiVG', by: 'Ulrich Apel', licence: 'CC-BY-SA-3.0', address: 'https://kanjivg.tagaini.net',
    use: { en: 'The strokes of every letter, with some brush hooks trimmed and small kana resized', ja: '文字の線と書き順（一部のはねを取り除き、小さい文字の大きさを調整）' } },
  { work: 'Noto Emoji', by: 'Google Inc.', licence: 'Apache-2.0', address: 'https://github.com/googlefonts/noto-emoji',
    use: { en: 'Pictures', ja: '絵' } },
  { work: 'Klee One', npm: '@fontsource/klee-one', by: 'The Klee Project Authors', licence: 'OFL-1.1', address: 'https://github.com/fontworks-fonts/Klee',
    use: { en: 'The typeface, cut down to kana', ja: '書体（かなの部分のみ）' } },
  { work: 'HTS Voice “Mei”', by: 'Nagoya Institute of Technology', licence: 'CC-BY-3.0', address: 'https://www.mmdagent.jp',
    use: { en: 'The voice of the built-in clips', ja: '内蔵音声の声' } },
  { work: 'Open JTalk', by: 'Nagoya Institute of Technology', licence: 'BSD-3-Clause', address: 'https://open-jtalk.sourceforge.net',
    use: { en: 'Made the built-in clips', ja: '内蔵音声の合成' } },
  { work: 'React', npm: 'react', by: 'Meta Platforms, Inc. and affiliates', licence: 'MIT', address: 'https://react.dev', use: CODE },
  { work: 'zustand', npm: 'zustand', by: 'Paul Henschel', licence: 'MIT', address: 'https://github.com/pmndrs/zustand', use: CODE },
  { work: 'Valibot', npm: 'valibot', by: 'Fabian Hiller', licence: 'MIT', address: 'https://valibot.dev', use: CODE },
  { work: 'idb', npm: 'idb', by: 'Jake Archibald', licence: 'ISC', address: 'https://github.com/jakearchibald/idb', use: CODE },
  { work: 'perfect-freehand', npm: 'perfect-freehand', by: 'Stephen Ruiz Ltd', licence: 'MIT', address: 'https://github.com/steveruizok/perfect-freehand', use: CODE },
  { work: 'WanaKana', npm: 'wanakana', by: 'WaniKani Community Github', licence: 'MIT', address: 'https://wanakana.com', use: CODE },
]
