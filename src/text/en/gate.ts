export const gate = {
  /** In its own words, for the switch. */
  languageName: 'English',
  title: 'For grown-ups',
  ask: 'Enter these numbers to go in.',
  wrong: 'That did not match. Here are new numbers.',
  resting: 'Let go of the keys for a moment.',
  answer: 'Your answer',
  erase: 'Erase',
  back: 'Back to play',
  spelt: { 4: 'four', 5: 'five', 6: 'six', 7: 'seven', 8: 'eight', 9: 'nine' },
}
