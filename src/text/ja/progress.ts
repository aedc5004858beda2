import type * as en from '../en/progress'

export const progress: typeof en.progress = {
  empty: '書いた文字はまだありません',
  begin:
    '準備はいりません。「あそびにもどる」を押してから「きょうの おけいこ」を押すと、5分ほどの練習が始まります。書いた文字は、お子さんの筆跡のままここに並びます。',
  addName: '名前と年齢を入れる',
  canDo: {
    title: 'いま、できること',
    now: {
      lines:
        '線にそって指を動かす練習をしています。どの文字も、こうした線でできています。おたのしみに、文字もひとつ出てきます。',
      tracing: '線がしっかり引けるようになり、文字をなぞっています。',
      copying: 'ていねいになぞれるようになり、お手本を見て書きはじめています。',
    },
    next: {
      lines:
        'このあと：線が引けるようになると、自然に文字のおけいこに進みます。大きな紙とクレヨンで遊ぶのもよい練習です。',
      tracing: 'このあと：ていねいになぞれるようになると、なぞる線がなくなります。急がなくて大丈夫です。',
      copying: 'このあと：見て書くのが楽になると、思い出して書く練習に進みます。',
    },
    held: 'はみ出さずに引けた線',
    trying: 'これから練習する線',
    traced: '手助けなしでなぞれた文字',
    lines: {
      rain: 'たて',
      track: 'よこ',
      slope: 'ななめ',
      rainbow: '山なり',
      hook: '曲がり',
      zigzag: 'ギザギザ',
      wave: '波',
      ring: '丸',
      maze: '曲がり角',
      spiral: 'うずまき',
      loop: 'くるくる',
      knot: '結び',
    },
  },
  known: 'おぼえた文字',
  neat: 'ていねいに書ける文字',
  learning: '練習中の文字',
  read: '読める文字',
  reads: '読める',
  words: '書いたことば',
  spelt: 'ひとりで書けたことば',
  speltHint:
    'おけいこやあそび、まほうのかみで、なぞる線もヒントもなしで書けたことばです。お子さんが書いたとおりに並べています。',
  byEar: '（聞こえたとおりに）',
  madeUp: (count) => `お子さんが考えたことばや、アプリが知らないことば（${count}個）は、数に入れていません。`,
  dinner: '今日のことば（夕ごはんの話題に）',
  dinnerOn: (day) => `${day}のことば（夕ごはんの話題に）`,
  dinnerHint: '押すと読み上げます。会話の中で使ったり、どんなものかお子さんに教えてもらったりしましょう。',
  noneSpelt: 'まだありません。ことばは、なぞる、文字を並べる、ひとりで書く、の順に進みます。',
  weekMinutes: '最近7日間の練習（分）',
  chart: '文字ごとのようす',
  chartHint:
    '手助けは5つの段階で少しずつ減ります。点は、まほうのかみやカードだけで書いた文字です。目のしるしは、読むあそびで読めた文字です。文字を押すと、書いたようすが見られます。',
  weak: '声かけのヒント',
  together: '今日、画面を離れていっしょに',
  games: {
    clap: (word, beats) =>
      `「${word}」と言いながら、「${beats}」と音の数だけ手をたたきましょう。次は家族の名前でも。`,
    hunt: (kana) =>
      `絵本やお菓子の袋、看板から「${kana}」を探しましょう。たくさん見つけるのはどちらでしょう。`,
    back: (kana) =>
      `お子さんの背中に、指で大きくゆっくり「${kana}」と書いて、当ててもらいましょう。次は交代です。`,
    firstSound: (kana, _, example) =>
      `${example && `「${example}」のように`}「${kana}」で始まるものを、かわりばんこに言いましょう。でたらめなことばでもかまいません。`,
    slips: (word) =>
      `「${word}」を1文字ずつ紙に書いてまぜ、並べてもらいましょう。ちがう順番も声に出して読むと楽しめます。`,
    note: (word) =>
      `本物の紙に「${word}」と書いて、絵もかいてもらいましょう。みんなが読める場所に貼ってください。`,
  },
}

export const mastery: typeof en.mastery = {
  new: 'これから',
  free: '自由に書いた',
  1: '見てなぞる',
  2: 'なぞる',
  3: 'うすい線をなぞる',
  4: 'お手本を見て書く',
  5: '思い出して書く',
  known: 'おぼえた',
}

export const letterGrid: typeof en.letterGrid = {
  script: '文字の種類',
  marked: '濁音・半濁音・小さい文字',
}

export const letterReport: typeof en.letterReport = {
  back: 'すべての文字',
  model: '書き順',
  first: 'はじめて',
  latest: '最近',
  written: (count, since) => `${since}から${count}回練習しました。`,
  free: (count, unguided, since) =>
    count === 0
      ? `${since}からおにわにあることばの中で書きました。そのときの字は残っていません。`
      : `まほうのかみやカードに、${since}から${count}回書きました（お手本なしは${unguided}回）。`,
  freeInk: '自由に書いた字',
  within: '書いたことば：',
  knownOn: (day) => `${day}におぼえました。`,
  unwritten:
    'まだ書いていません。いずれおけいこに出てきます。「あいうえお」の表からは、いつでも練習できます。',
  noInk: 'この文字の筆跡は、この端末に保存されていません。',
  usual: 'よくあるまちがい',
  seen: (count) => `これまでに${count}回ありました。`,
  tip: 'ためしてみましょう',
  clean: '最近はありません。ぜひほめてあげてください。',
  print: 'この文字のプリント',
  replay: '再生',
}

export const plots: typeof en.plots = {
  known: 'おぼえた文字の数',
  knownHint: 'お手本なしで書けた日が2日あると、「おぼえた」になります。',
  minutes: '1日の練習時間（分）',
  minutesHint: '最近4週間の記録です。1日数分で十分です。お休みの日があっても大丈夫です。',
  none: 'なし',
}

export const wholeClass: typeof en.wholeClass = {
  alone: 'きょうだいやクラスのお子さんを追加すると、ここに1人1行で並びます。',
  add: 'お子さんを追加',
  show: '表示',
  summary: 'まとめ',
  each: (letter) => `${letter}一覧`,
  child: 'お子さん',
  columns: ['おぼえた', '練習中', '7日間の練習（分）', '最後の練習', '苦手な文字'],
}
