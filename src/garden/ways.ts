import type { Word, WordKind } from '../words/word'
import { MORE_EXCEPTIONS } from './moreWays'
import type { Habitat, PlaceId } from './places'

/** How a thing moves when left alone. */
export type Gait =
  | 'walk'
  | 'hop'
  | 'crawl'
  | 'fly'
  | 'drift'
  | 'swim'
  | 'sail'
  | 'drive'
  | 'twinkle'
  | 'sway'
  | 'sit'
  | 'stand'

export interface Ways {
  /** Until that place opens, it lives in the garden. */
  readonly home: PlaceId
  readonly habitat: Habitat
  readonly gait: Gait
  /** Compared with an ordinary thing. Never so small that a finger misses it. */
  readonly size: number
}

const BY_KIND: Record<WordKind, readonly [PlaceId, Habitat, Gait]> = {
  animal: ['forest', 'land', 'walk'],
  bird: ['sky', 'air', 'fly'],
  bug: ['garden', 'land', 'crawl'],
  fish: ['sea', 'water', 'swim'],
  vehicle: ['town', 'road', 'drive'],
  boat: ['sea', 'surface', 'sail'],
  aircraft: ['sky', 'air', 'fly'],
  plant: ['garden', 'land', 'sway'],
  food: ['picnic', 'land', 'sit'],
  sky: ['sky', 'air', 'drift'],
  nature: ['forest', 'land', 'stand'],
  building: ['town', 'land', 'stand'],
  person: ['town', 'land', 'walk'],
  body: ['house', 'land', 'sit'],
  clothes: ['house', 'land', 'sit'],
  toy: ['picnic', 'land', 'sit'],
  thing: ['house', 'land', 'sit'],
}

/** So that a strawberry is not as large as a house. */
const SIZES: Partial<Record<WordKind, number>> = {
  bug: 0.85,
  food: 0.85,
  clothes: 0.9,
  toy: 0.9,
  thing: 0.9,
  vehicle: 1.1,
  person: 1.15,
  building: 1.25,
  body: 1.4,
}

/** Where a word differs from its kind. Later rows add to earlier ones. */
// prettier-ignore
export const EXCEPTIONS: readonly (readonly [Partial<Ways>, string])[] = [
  ...MORE_EXCEPTIONS,
  [{ home: 'garden' }, 'いぬ ねこ うさぎ にんじん ほね けいと かえる かめ かも はくちょう ざりがに とり あめ つき いけ いし かさ みず ゆきだるま ボール'],
  [{ home: 'sea' }, 'うみ しま しろくま ペンギン こおり たからばこ'],
  [{ home: 'town' }, 'きっぷ タイヤ てがみ れんが かぎ'],
  [{ home: 'forest' }, 'ふくろう インコ こうもり き はっぱ もみじ きのこ たけのこ どんぐり くり はちみつ バナナ むし ツリー のこぎり テント おに'],
  [{ home: 'sky' }, 'てんし おばけ ユニコーン ふじさん はね'],
  [{ home: 'house' }, 'あかちゃん ぬいぐるみ ハムスター ゲーム ぎゅうにゅう ピアノ'],
  [{ home: 'farm' }, 'うし うま ぶた ひつじ やぎ もぐら みみず ひよこ にわとり たまご くさ ひまわり からす ねずみ チーズ'],
  [{ home: 'farm' }, 'なす きゅうり だいこん かぼちゃ たまねぎ とうもろこし いも じゃがいも まめ トマト ピーマン ブロッコリー メロン'],
  [{ home: 'savanna' }, 'ぞう きりん とら かば さい らくだ しまうま わに へび きょうりゅう ライオン カンガルー フラミンゴ くじゃく わし サボテン にく すいか やま'],
  [{ habitat: 'air', gait: 'fly' }, 'はち ちょうちょ とんぼ てんし おばけ'],
  [{ habitat: 'air', gait: 'drift' }, 'ふうせん こいのぼり しゃぼんだま はね ふうりん'],
  [{ habitat: 'land', gait: 'walk' }, 'にわとり くじゃく フラミンゴ'],
  [{ habitat: 'surface', gait: 'sail' }, 'かも はくちょう らっこ うみ'],
  [{ habitat: 'water', gait: 'drift' }, 'たからばこ'],
  [{ habitat: 'surface', gait: 'stand' }, 'しま'],
  [{ gait: 'hop' }, 'うさぎ かえる りす カンガルー こおろぎ くつ ボール'],
  [{ habitat: 'land', gait: 'hop' }, 'ひよこ からす ふくろう インコ'],
  [{ habitat: 'wall', gait: 'stand' }, 'まど かがみ え'],
  [{ gait: 'twinkle' }, 'はなび ほし'],
  [{ gait: 'walk' }, 'つの てをふる'],
  [{ habitat: 'rail' }, 'でんしゃ きしゃ しんかんせん モノレール'],
  [{ gait: 'crawl' }, 'かめ へび わに もぐら あかちゃん'],
  [{ gait: 'sway' }, 'ひ こま だるま'],
  [{ gait: 'drift' }, 'かい くらげ かに'],
  [{ size: 1.25 }, 'ぞう きりん きょうりゅう くじら き やま ふじさん にじ ふね さくら よる はなび'],
  [{ size: 1.15 }, 'くま しろくま うし うま かば さい らくだ しまうま とら ライオン ユニコーン つの てをふる ピアノ ベッド ソファ つくえ テーブル おふろ れいぞうこ せんたくき ドア シャワー はしご'],
  [{ size: 0.85 }, 'あかちゃん かえる ねずみ ひよこ どんぐり ハムスター みず ゆびわ'],
]

const BY_TEXT = new Map<string, Partial<Ways>>()
for (const [ways, texts] of EXCEPTIONS)
  for (const text of texts.split(' ')) BY_TEXT.set(text, { ...BY_TEXT.get(text), ...ways })

/** A name or a family's own word has no `word`, and stands in the garden as a sign. わんわん lives as いぬ does. */
export function waysOf(word: Word | undefined): Ways {
  if (!word) return { home: 'garden', habitat: 'land', gait: 'stand', size: 1 }
  const [home, habitat, gait] = BY_KIND[word.kind]
  return { home, habitat, gait, size: SIZES[word.kind] ?? 1, ...BY_TEXT.get(word.nameFor ?? word.text) }
}
