// What home adds once her buttons are there. One module, so that a first visit makes one request for it.
export { Parade } from './Parade'
export { Post } from './Post'
export { Visitor } from './Visitor'
export { Weather } from './Weather'
