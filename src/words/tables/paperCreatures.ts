import type { WordTable } from '../word'

/** Creatures, people and plants that only the magic paper knows. */
// prettier-ignore
export const PAPER_CREATURES_TABLE: WordTable = {
  animal: [
    ['くろねこ', '黒猫', 'black-cat', '', 'left'],
    ['プードル', 'プードル', 'poodle', '', 'left'],
    ['スカンク', 'スカンク', 'skunk', '', 'left'],
    ['バイソン', 'バイソン', 'bison', '', 'left'],
    ['かいじゅう', '怪獣', 'kaiju', '', 'left'],
    ['ステゴサウルス', 'ステゴサウルス', 'stegosaurus', '', 'left'],
  ],
  bird: [
    ['がちょう', 'ガチョウ', 'goose', '', 'left'],
    ['しちめんちょう', '七面鳥', 'turkey', '', 'left'],
    ['プテラノドン', 'プテラノドン', 'pteranodon', '', 'left'],
  ],
  bug: [
    ['くも2', '蜘蛛', 'spider'],
    ['か', '蚊', 'mosquito', '', 'left'],
    ['はえ', 'ハエ', 'fly', '', 'left'],
    ['さそり', 'サソリ', 'scorpion'],
    ['ばいきん', 'ばい菌', 'microbe'],
  ],
  fish: [
    ['ねったいぎょ', '熱帯魚', 'tropical-fish', '', 'left'],
    ['えい', 'エイ', 'ray'],
    ['たつのおとしご', 'タツノオトシゴ', 'seahorse', '', 'left'],
    ['かき2', '牡蠣', 'oyster'],
    ['さんご', 'サンゴ', 'coral'],
  ],
  person: [
    ['おじさん', 'おじさん', 'uncle'],
    ['おばさん', 'おばさん', 'aunt'],
    ['しょうぼうし', '消防士', 'fireman'],
    ['かんごし', '看護師', 'nurse'],
    ['うんてんしゅ', '運転手', 'driver'],
    ['コックさん', 'コックさん', 'chef'],
    ['おうじさま', '王子様', 'young-prince'],
    ['まほうつかい', '魔法使い', 'witch'],
    ['ようせい', '妖精', 'little-fairy'],
    ['かいぞく', '海賊', 'pirate'],
    ['うちゅうひこうし', '宇宙飛行士', 'spaceman'],
    ['うちゅうじん', '宇宙人', 'little-alien'],
    ['かっぱ', 'カッパ', 'kappa'],
  ],
  plant: [
    ['め2', '芽', 'seedling'],
    ['いね', '稲', 'sheaf-of-rice'],
    ['やしのき', 'ヤシの木', 'palm-tree'],
    ['もみのき', 'モミの木', 'evergreen-tree'],
    ['はち2', '鉢', 'potted-plant'],
    ['ハイビスカス', 'ハイビスカス', 'hibiscus'],
    ['たなばた', '七夕', 'tanabata-tree'],
    ['かどまつ', '門松', 'pine-decoration'],
  ],
}
