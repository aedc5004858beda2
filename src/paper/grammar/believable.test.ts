import { expect, it } from 'vitest'
import { pick, seeded } from '../../geometry/chance'
import { plainLetters } from '../../kana/chart'
import { halfUnderstand, lexiconWith, plainly, understand } from '../understand'

const lexicon = lexiconWith([])
const isUnderstood = (text: string): boolean => understand(plainly(text), lexicon).length > 0

// Model-written: common given names and family names, many of them with a word, a colour or a verb inside.
const NAMES = `
  あい あいか あいこ あいと あいな あいね あいみ あいり あお あおい あおと あおば あかね あかり あき あきこ
  あきと あきな あきひろ あきら あさひ あさみ あすか あずさ あつし あつや あみ あや あやか あやこ あやと あやな
  あやね あやの あゆみ あゆむ ありさ あん あんな あんり いおり いくと いくみ いずみ いちか いちろう いつき いと
  いぶき いろは うい うた うたの えいじ えいた えいと えま えみ えみり えり えりか えりな おうが おうすけ
  おと おとは かい かいと かいり かえで かおり かおる かずき かずと かずは かずま かずや かつや かな かなこ
  かなた かなで かなと かのん かほ かりん かれん かんた かんな きい きょうか きょうこ きよし くみ くるみ けい
  けいこ けいすけ けいた けん けんじ けんた けんたろう けんと こう こうき こうすけ こうせい こうた こうたろう こうへい ここ
  ここあ ここな ここね こころ こと ことね ことは このみ こはる こゆき さえ さおり さき さくと さくや さくらこ
  さち さちこ さつき さとし さとみ さな さや さやか さゆり さら さわ しおり しおん しずか しずく しほ
  しゅう しゅうと しゅん しゅんすけ しょう しょうた しょうま しん しんじ しんのすけ しんや じゅん じん すい すずか すずな
  すずね すばる すみれ せいや せな せりな そう そうご そうし そうすけ そうた そうま そら そらと たいが たいき
  たいし たいせい たいち たかし たかひろ たくと たくま たくみ たくや たけし たける たつき たつや たまき たろう だいき
  だいご だいすけ だいち ちあき ちか ちさと ちなつ ちはる ちひろ ちよ つかさ つばき つばさ つむぎ つよし てつや
  てっぺい とうま とおる ともか ともき ともこ ともみ ともや とらのすけ とわ なお なおき なおと なおみ なぎ なぎさ
  なつ なつき なつみ なな ななこ ななみ なるみ にこ ねね のあ のぞみ ののか のぶ のりこ はじめ はづき
  はなえ はなか はなこ はなね はなの はなよ はやて はやと はる はるか はるき はると はるな はるの はるま はるや
  ひかり ひかる ひさと ひでき ひでと ひとみ ひな ひなこ ひなた ひなの ひびき ひまり ひめか ひより ひろ ひろき
  ひろし ひろと ひろみ ふうか ふうた ふみか ふみや ほなみ ほのか ほまれ まい まいか まお まき まこ まこと
  まさき まさと まさや まどか まな まなか まなと まなみ まひろ まみ まゆ まゆみ まり まりな みう みお
  みおり みか みき みく みこと みさ みさき みさと みずき みずほ みちる みつき みな みなと みなみ みのり
  みはる みほ みゆ みゆき みよ みらい みり むつみ めい めいな めぐみ もえ もえか もとき もな ももえ
  ももか ももこ ももな ももね ももは やまと やよい ゆあ ゆい ゆいか ゆいと ゆいな ゆう ゆうか ゆうき ゆうご
  ゆうこ ゆうじ ゆうすけ ゆうせい ゆうた ゆうだい ゆうと ゆうな ゆうま ゆうや ゆうり ゆか ゆかり ゆきえ ゆきこ ゆきと
  ゆきな ゆきの ゆきや ゆず ゆずき ゆずは ゆづき ゆな ゆみ ゆめ ゆら ゆり ようこ ようすけ ようた ようへい
  よしき よしと らん りあ りお りおん りか りく りくと りこ りさ りせ りつ りな りの りほ
  りゅう りゅうせい りゅうのすけ りょう りょうた りょうま りん りんか りんたろう るい るか るな るり れい れいな れお
  れな れん れんと わか わかな わたる ももちゃん はなちゃん あかりちゃん はるとくん ゆきちゃん そらくん やまだ たなか すずき さとう
  いとう かとう やまもと いのうえ きのした なかむら こばやし わたなべ たかはし よしだ ささき やまぐち まつもと きむら はやし しみず
  いけだ はしもと いしかわ もりた いしだ しまだ くろだ あおき あおやま いしい うえだ はらだ かねこ なかの おおた たけだ
  かわの ふくだ おかだ`
  .trim()
  .split(/\s+/)

it('other people’s names mean nothing, unless they are themselves words', () => {
  expect(NAMES.filter(isUnderstood).join(' ')).toBe('あお あおい いと かい くみ そう ひかる みずき あおやま')
})

it('a name by itself is never half a sentence', () => {
  expect(NAMES.filter((name) => !isUnderstood(name) && halfUnderstand(plainly(name), lexicon))).toEqual([])
})

it.each([4, 5, 6, 8])(
  'of rows of %i letters taken at random, under one in a hundred is understood',
  (length) => {
    const [chance, letters] = [seeded(length), plainLetters('hiragana')]
    const rows = Array.from({ length: 1000 }, () =>
      Array.from({ length }, () => pick(letters, chance)).join(''),
    )
    expect(rows.filter(isUnderstood).length).toBeLessThan(10)
  },
)
