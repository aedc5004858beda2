export interface Prompt {
  /** As shown to the child: hiragana, with spaces between words. */
  readonly text: string
  /** The spelling that speech pronounces rightly: usually with kanji, and with no spaces. */
  readonly spoken: string
}

/** What the app says, but for `screenPrompts.ts`, `cardPrompts.ts` and `coachLines.ts`. Home loads this. After changing a row, run `npm run clips`. */
export const PROMPTS = {
  right: { text: 'あたり', spoken: '当たり！' },
  thatOne: { text: 'それだね', spoken: 'それだね。' },
  again: { text: 'もう いっかい', spoken: 'もう一回。' },
  drum: { text: 'おとの かずだけ たいこを たたこう', spoken: '音の数だけ、太鼓をたたこう。' },
  drumLikeThis: { text: 'こうやって たたくよ', spoken: 'こうやって、たたくよ。' },
  firstSound: { text: 'この おとで はじまるのは どれかな', spoken: 'この音で始まるのは、どれかな。' },
  read: { text: 'なんて かいて あるかな', spoken: 'なんて書いてあるかな。' },
  readSlide: { text: 'もじを なぞると きこえるよ', spoken: '文字をなぞると、聞こえるよ。' },
  build: { text: 'もじを ならべよう', spoken: '文字を並べよう。' },
  spell: { text: 'ますに かいて みよう', spoken: 'マスに書いてみよう。' },
  spellNext: { text: 'つぎの もじは なにかな', spoken: '次の文字は、ナニかな。' },
  speltAlone: { text: 'ひとりで かけたね', spoken: 'ひとりで書けたね！' },
  askForHelp: {
    text: 'わからない ときは、めの ぼたんを おしてね',
    spoken: 'わからないときは、目のボタンを押してね。',
  },
  ifYouKnow: { text: 'しってたら かいて みてね', spoken: '知ってたら、書いてみてね。' },
  pairWhich: { text: 'どっちかな', spoken: 'どっちかな。' },
  mark: { text: 'てんてんや まるが つくと、おとが かわるよ', spoken: '点々やマルがつくと、音が変わるよ。' },
  n: { text: 'ん も ひとつの おとだよ', spoken: 'ンも、ひとつの音だよ。' },
  stop: { text: 'ちいさい つ は、ひとつ おやすみ', spoken: '小さいツは、ひとつお休み。' },
  long: { text: 'のばす おとも ひとつだよ', spoken: '伸ばす音も、ひとつだよ。' },
  glide: {
    text: 'ちいさい もじは、くっついて ひとつの おとに なるよ',
    spoken: '小さい文字は、くっついて、ひとつの音になるよ。',
  },
  homeStart: { text: 'ここを おして、おけいこを はじめよう', spoken: 'ここを押して、お稽古を始めよう。' },
  homePaper: {
    text: 'まほうの かみに かくと、なにが でるかな',
    spoken: '魔法の紙に書くと、ナニが出るかな。',
  },
  goOn: { text: 'やじるしを おして、つぎへ いこう', spoken: '矢印を押して、次へいこう。' },
  tapHere: { text: 'ここを おしてね', spoken: 'ここを押してね。' },
  tapOne: { text: 'ひとつ えらんで おしてね', spoken: 'ひとつ選んで、押してね。' },
  touchThings: { text: 'さわって みてね', spoken: '触ってみてね。' },
  who: { text: 'あそぶのは だれかな', spoken: '遊ぶのは誰かな。' },
  chart: { text: 'すきな もじを えらんでね', spoken: '好きな文字を選んでね。' },
  warmUp: { text: 'みどりの まるから なぞってね', spoken: '緑の丸から、なぞってね。' },
  startHere: { text: 'みどりの まるから はじめよう', spoken: '緑の丸から始めよう。' },
  thisFirst: { text: 'こっちが さきだよ', spoken: 'こっちが先だよ。' },
  followFinger: { text: 'ゆびの あとに ついて きてね', spoken: '指のあとに、ついてきてね。' },
  pushSnail: { text: 'かたつむりを おして あげてね', spoken: 'かたつむりを、押してあげてね。' },
  guideBack: { text: 'こんどは なぞって みよう', spoken: '今度は、なぞってみよう。' },
  together: { text: 'いっしょに かこう', spoken: '一緒に書こう。' },
  copy: { text: 'おてほんを みて かいてね', spoken: 'お手本を見て、書いてね。' },
  recall: { text: 'おもいだして かいてね', spoken: '思い出して、書いてね。' },
  mirrored: {
    text: 'かがみに うつった みたいだね。こっちむきだよ',
    spoken: '鏡に映ったみたいだね。こっち向きだよ。',
  },
  youWrote: { text: 'いま かいたのは', spoken: '今書いたのは、' },
  nowThis: { text: 'こんどは こっち', spoken: '今度はこっち。' },
  oneMore: { text: 'もう すこしだよ。つづきを かこう', spoken: 'もう少しだよ。続きを書こう。' },
  onceMore: { text: 'もう いっかい かいて みよう', spoken: 'もう一回、書いてみよう。' },
  smaller: { text: 'ちいさく かく もじだよ', spoken: '小さく書く文字だよ。' },
  freeDrawing: { text: 'すきに かいて いいよ', spoken: '好きに書いていいよ。' },
  wellDone: { text: 'できたね', spoken: 'できたね！' },
  tried: { text: 'がんばったね', spoken: 'がんばったね！' },
  hanamaru: { text: 'はなまる', spoken: '花丸！' },
  remembered: { text: 'おぼえてたね', spoken: '覚えてたね！' },
  tome: { text: 'ぴたっ', spoken: 'ピタッ！' },
  hane: { text: 'ぴょん', spoken: 'ピョン！' },
  harai: { text: 'すーっ', spoken: 'スーッ！' },
  tomeDone: { text: 'ぴたっと とまれたね', spoken: 'ピタッと止まれたね。' },
  haneDone: { text: 'ぴょんと はねたね', spoken: 'ピョンと跳ねたね。' },
  haraiDone: { text: 'すーっと はらえたね', spoken: 'スーッと払えたね。' },
  chooseWord: { text: 'きょうは どれを かく？', spoken: '今日は、どれを書く？' },
  writeWord: { text: 'ことばを かいて みよう', spoken: '言葉を書いてみよう。' },
  lessonGoesOn: { text: 'つづきから やろう', spoken: '続きから、やろう。' },
  lessonOver: {
    text: 'きょうの おけいこは おしまい。おにわを みに いこう',
    spoken: '今日のお稽古は、おしまい。お庭を見に行こう。',
  },
  paper: { text: 'すきな ことばを かいてね', spoken: '好きな言葉を書いてね。' },
  paperPuzzled: { text: 'あれ？ なにかな', spoken: 'あれ？ナニかな。' },
  noRoom: {
    text: 'もう いっぱい。おうちの ひとを よんでね',
    spoken: 'もう、いっぱい。おうちの人を呼んでね。',
  },
  cardFilled: { text: 'いっぱいに なったよ。つぎへ いこう', spoken: 'いっぱいになったよ。次へいこう。' },
  waiting: { text: 'つながらないよ。ちょっと まってね', spoken: 'つながらないよ。ちょっと待ってね。' },
  soundCheck: { text: 'こんにちは。いっしょに かこうね', spoken: 'こんにちは。一緒に書こうね。' },
} as const satisfies Record<string, Prompt>

export type PromptId = keyof typeof PROMPTS
