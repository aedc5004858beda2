// What `judgeLater.ts` fetches. One module, so that it comes in one request.
export { readsAs } from '../judge/letter/legible'
export { prepareLetters } from '../judge/letter/letter'
