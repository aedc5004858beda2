// Model-written. Each could pass for romaji, and would then be said wrongly: Mike is not みけ, nor a bee べえ.
// Those that are also everyday Japanese (sake, take, same) or are said alike (Ben, Maria, banana) are left out.

const NAMES = `
  aaron aidan aiden anne damian damon dane dean diana diane eden eugene gabe gideon ian imogen
  irene jade jake jamie jane jason jean jesse joan joanna joanne joe jose josie joshua juan jude june kate katie
  mae maisie mason megan mike nate owen paige pete rae reagan reese renee roman ronan
  rose rosie rowan ruben ryan sadie sage sean shane shannon shaun simon simone sue susan susanna susie suzanne
  tegan wade zane zoe`

const WORDS = `
  baboon bacon bee bean been bike bison bone button canoe chain cheese chin date fan fin fire five
  game gate goose hippo home hose house kitten machine magazine maze mitten moon moose mountain mouse name nature
  nine noon nose one onion open orange page pie pigeon pine pipe pirate potato rain ripe robe robin rope run
  sausage sea season see shape shoe side size sun tape tea tie time toe tube wagon woman zoo`

const ENGLISH = new Set(`${NAMES} ${WORDS}`.trim().split(/\s+/))

export const isEnglish = (word: string): boolean => ENGLISH.has(word.toLowerCase())
