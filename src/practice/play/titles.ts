import type { PlayName } from '../../learning/activities/kinds'

export const PLAY_TITLES: Record<PlayName, string> = {
  beats: 'たいこ',
  'first-sound': 'はじめの おと',
  find: 'もじの たまご',
  read: 'よんで みよう',
  build: 'ならべよう',
  spell: 'かいて みよう',
  pair: 'どっちかな',
  line: 'せんあそび',
  particle: 'どっちの おはなし',
  sentence: 'おはなし つくろう',
  teach: 'おしえて あげよう',
}
