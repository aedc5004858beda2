import type { WordTable } from '../word'

/** Food, vehicles and places that only the magic paper knows: second meanings, and what no lesson should set. */
// prettier-ignore
export const PAPER_TABLE: WordTable = {
  food: [
    ['あめ2', '飴', 'candy'],
    ['たんじょうび', '誕生日', 'birthday-cake'],
    ['カップケーキ', 'カップケーキ', 'cupcake'],
    ['パイ', 'パイ', 'pie'],
    ['フランスパン', 'フランスパン', 'baguette-bread'],
    ['ベーコン', 'ベーコン', 'bacon'],
    ['ステーキ', 'ステーキ', 'cut-of-meat'],
    ['なると', 'ナルト', 'fish-cake-with-swirl'],
    ['あずき', '小豆', 'beans'],
    ['アボカド', 'アボカド', 'avocado'],
    ['にんにく', 'ニンニク', 'garlic'],
    ['とうがらし', '唐辛子', 'hot-pepper'],
    ['ココナッツ', 'ココナッツ', 'coconut'],
  ],
  vehicle: [
    ['クレーンしゃ', 'クレーン車', 'crane-truck', '', 'left'],
    ['ミキサーしゃ', 'ミキサー車', 'mixer-truck', '', 'left'],
    ['ごみしゅうしゅうしゃ', 'ゴミ収集車', 'refuse-truck', '', 'left'],
    ['トレーラー', 'トレーラー', 'articulated-lorry', '', 'left'],
    ['レーシングカー', 'レーシングカー', 'racing-car', '', 'left'],
    ['スクーター', 'スクーター', 'motor-scooter', '', 'left'],
    ['ろめんでんしゃ', '路面電車', 'tram-car', '', 'left'],
    ['くるまいす', '車椅子', 'manual-wheelchair', '', 'left'],
  ],
  boat: [
    ['せんすいかん', '潜水艦', 'submarine', '', 'left'],
  ],
  aircraft: [
    ['たこ2', '凧', 'kite'],
    ['パラシュート', 'パラシュート', 'parachute'],
    ['ロープウェイ', 'ロープウェイ', 'aerial-tramway'],
  ],
  sky: [
    ['どせい', '土星', 'ringed-planet'],
    ['おなら', 'おなら', 'dashing-away', '', 'right'],
    ['おんぷ', '音符', 'musical-note'],
  ],
  nature: [
    ['かざん', '火山', 'volcano'],
    ['まるた', '丸太', 'wood'],
    ['とりのす', '鳥の巣', 'nest-with-eggs'],
    ['くものす', 'クモの巣', 'spider-web'],
    ['あしあと', '足跡', 'paw-prints'],
    ['ねっこ', '根っこ', 'roots'],
  ],
  building: [
    ['はし2', '橋', 'bridge'],
    ['まち', '町', 'houses'],
    ['どうぶつえん', '動物園', 'zoo'],
    ['ゆうびんきょく', '郵便局', 'japanese-post-office'],
    ['こうじょう', '工場', 'factory'],
    ['こうじ', '工事', 'construction'],
    ['じんじゃ', '神社', 'shinto-shrine'],
    ['ホテル', 'ホテル', 'hotel'],
    ['バスてい', 'バス停', 'bus-stop'],
    ['メリーゴーランド', 'メリーゴーランド', 'carousel-horse', '', 'left'],
    ['ジェットコースター', 'ジェットコースター', 'roller-coaster'],
  ],
}
