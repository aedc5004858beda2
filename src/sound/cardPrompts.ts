import type { Prompt } from './prompts'

/** What only the cards say. After changing a row, run `npm run clips`. */
export const CARD_PROMPTS = {
  start: { text: 'おてがみを つくろう', spoken: 'お手紙を作ろう。' },
  paper: { text: 'どの かみに する？', spoken: 'どの紙にする？' },
  phrase: { text: 'なんて かく？', spoken: 'なんて書く？' },
  anything: { text: 'すきな ことば', spoken: '好きな言葉' },
  things: { text: 'すきな ものを はってね', spoken: '好きなものを貼ってね。' },
  draw: { text: 'すきな えを かいてね', spoken: '好きな絵をかいてね。' },
  sign: { text: 'さいごに なまえを かいてね', spoken: '最後に、名前を書いてね。' },
  done: { text: 'できた！ おうちの ひとに みせてね', spoken: 'できた！おうちの人に見せてね。' },
  canSend: { text: 'ここを おすと、おてがみを おくれるよ', spoken: 'ここを押すと、お手紙を送れるよ。' },
  toWhom: { text: 'だれに おくる？', spoken: '誰に送る？' },
  sendNow: { text: 'やじるしを おして、おくろう', spoken: '矢印を押して、送ろう。' },
  sent: { text: 'おてがみを おくったよ', spoken: 'お手紙を送ったよ！' },
  postFull: {
    text: 'ぽすとが いっぱいだよ。おうちの ひとを よんでね',
    spoken: 'ポストがいっぱいだよ。おうちの人を呼んでね。',
  },
  arrived: { text: 'おてがみが とどいたよ', spoken: 'お手紙が届いたよ！' },
  senderIs: { text: 'かいて くれたのは', spoken: '書いてくれたのは、' },
} as const satisfies Record<string, Prompt>
