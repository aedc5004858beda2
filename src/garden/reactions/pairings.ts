import { seeded } from '../../geometry/chance'
import { rolesOf, type VerbId } from '../../words/grammar/verbs'
import type { WordKind } from '../../words/word'
import { wordOf } from '../../words/words'
import { roleIn } from './acting'
import type { Reaction } from './reactions'

export type Pairing = Reaction & { readonly effect: VerbId; readonly partner: string }

/** The doll stands for a part of the body. Her drawings and her family's names have no kind, and are alive too. */
const ALIVE: readonly (WordKind | undefined)[] = [
  'animal',
  'bird',
  'bug',
  'fish',
  'person',
  'body',
  undefined,
]
const CARRIERS: readonly (WordKind | undefined)[] = ['vehicle', 'boat', 'aircraft']

const FRIENDLY: readonly VerbId[] = [
  'だっこする',
  'おいかける',
  'くすぐる',
  'おんぶする',
  'ちゅうする',
  'なでる',
  'すき',
]

/** What a living thing does with each kind of thing, in turn. Model-written, as are the words below. */
const BY_KIND: Record<WordKind, readonly VerbId[]> = {
  animal: [...FRIENDLY, 'のる', 'あらう'],
  bird: [...FRIENDLY, 'のる'],
  bug: ['おいかける', 'つかまえる', 'みつける', 'くすぐる'],
  fish: ['つる', 'のる', 'おいかける', 'くすぐる'],
  person: [...FRIENDLY, 'あう'],
  body: FRIENDLY,
  vehicle: ['のる', 'あらう', 'おす', 'ひっぱる'],
  boat: ['のる', 'ひっぱる', 'あらう'],
  aircraft: ['のる', 'おいかける', 'つかまえる'],
  plant: ['かくれる', 'ひっぱる', 'かぶる', 'すき'],
  food: ['たべる', 'なめる', 'はこぶ', 'すき'],
  sky: ['のる', 'つかまえる', 'おいかける', 'みる'],
  nature: ['のぼる', 'かくれる', 'みる'],
  building: ['はいる', 'のぼる', 'でる', 'かくれる'],
  clothes: ['きる', 'あらう', 'かぶる'],
  toy: ['もつ', 'なげる', 'だっこする', 'はこぶ'],
  thing: ['もつ', 'はこぶ', 'かぶる', 'みがく'],
}

const SHY: readonly VerbId[] = ['みる', 'にげる']
const NASTY = 'うんち おなら かみなり ばいきん サボテン はさみ のこぎり ちゅうしゃ くすり かざん'
/** Not even a comb climbs on these. */
const UNTOUCHED = `${NASTY} ろうそく ひ`.split(' ')

/** Words for which something else is more fitting. Each stands for its other names too. */
// prettier-ignore
const BY_WORD: readonly (readonly [readonly VerbId[], string])[] = [
  [['のむ', 'はこぶ', 'すき'], 'ぎゅうにゅう おちゃ ジュース コーヒー ミルク みそしる スープ みず すいとう コップ'],
  [['かぶる', 'なげる', 'あらう'], 'ぼうし かんむり ヘルメット リボン バケツ'],
  [['はく', 'みがく', 'はこぶ'], 'くつ ながぐつ スリッパ サンダル ブーツ スキー スケート'],
  [['はく', 'あらう', 'かぶる'], 'くつした ズボン スカート パンツ おむつ'],
  [['もつ', 'みがく', 'すき'], 'めがね ゆびわ うでどけい ネックレス ボタン ほうせき メダル'],
  [['はこぶ', 'あける', 'はいる'], 'かばん リュック ランドセル はこ かご たからばこ プレゼント'],
  [['もつ', 'あらう', 'なげる'], 'てぶくろ マフラー マスク ネクタイ'],
  [['ける', 'なげる', 'のる', 'おいかける'], 'ボール バスケット ふうせん けいと タイヤ'],
  [['たたく', 'きく', 'はこぶ'], 'たいこ タンバリン カスタネット もっきん'],
  [['ふく', 'きく', 'もつ'], 'らっぱ ふえ'],
  [['ふく', 'みる'], 'しゃぼんだま かざぐるま ろうそく ひ たんぽぽ'],
  [['きく', 'みがく'], 'ピアノ ギター バイオリン すず ベル ふうりん でんわ おんぷ'],
  [['よむ', 'はこぶ', 'かぶる'], 'ほん てがみ ノート しんぶん ちず'],
  [['すわる', 'のぼる', 'はこぶ'], 'いす ソファ いし まるた まくら'],
  [['はいる', 'でる', 'かくれる'], 'おふろ いけ うみ かわ プール みずたまり ふとん ベッド トイレ'],
  [['のる', 'おす'], 'ぶらんこ シーソー かんらんしゃ メリーゴーランド ジェットコースター スケボー ほうき'],
  [['のぼる', 'かくれる', 'おす'], 'き たけ やしのき もみのき すべりだい てつぼう はしご かいだん つくえ テーブル しんごう ポスト バスてい はし2'],
  [['あける', 'かくれる', 'みがく'], 'ドア まど れいぞうこ たんす'],
  [['みる', 'みがく'], 'テレビ かがみ え とけい'],
  [['たべる', 'ひろう', 'はこぶ'], 'きのこ たけのこ どんぐり'],
  [['ひろう', 'なげる', 'かぶる'], 'はっぱ もみじ まつぼっくり はね かい'],
  [SHY, NASTY],
]

const kindOf = (text: string): WordKind | undefined => wordOf(text)?.kind

/** The livelier of two does the deed: a creature, else a vehicle, and a building only when there is no other. */
const livelinessOf = (text: string): number =>
  ALIVE.includes(kindOf(text)) ? 3 : CARRIERS.includes(kindOf(text)) ? 2 : kindOf(text) === 'building' ? 0 : 1

/** No friendly verb fits better than another, so each pair has its own to begin with. */
function inTurnFor(pair: string, verbs: readonly VerbId[]): readonly VerbId[] {
  const first = verbs[0] === FRIENDLY[0] ? Math.floor(seeded(pair)() * FRIENDLY.length) : 0
  return [...verbs.slice(first), ...verbs.slice(0, first)]
}

function verbsFor(actor: string, partner: string): readonly VerbId[] {
  const word = wordOf(partner)
  if (livelinessOf(actor) === 3) {
    const own = BY_WORD.find(([, texts]) => texts.split(' ').includes(word?.nameFor ?? partner))
    return own?.[0] ?? inTurnFor(`${actor} ${partner}`, BY_KIND[word?.kind ?? 'person'])
  }
  if (UNTOUCHED.includes(word?.nameFor ?? partner)) return SHY
  if (word?.kind === 'building') return ['はいる', 'のぼる', 'かくれる']
  if (livelinessOf(actor) === 2) return ['はこぶ', 'ひっぱる', 'おいかける', 'おす']
  return ['のる', 'おいかける', 'かくれる', 'おす', 'すき']
}

/** What may happen when she drops one thing on another, whatever they are, the most fitting first. */
export function pairingsOf(dropped: string, under: string): Pairing[] {
  const [actor, partner] = livelinessOf(under) > livelinessOf(dropped) ? [under, dropped] : [dropped, under]
  return verbsFor(actor, partner).map((verb) => {
    const line = `A${verb === 'すき' ? 'は' : 'が'} B${rolesOf(verb)[roleIn(verb)]?.[0] ?? ''} ${verb}`
    return { id: `${actor} ${verb} ${partner}`, effect: verb, actor, partner, line }
  })
}
