import { PROMPTS } from '../../sound/prompts'

export const soundCheck = {
  hear: 'Play the voice and a chime',
  expect: `You should hear “${PROMPTS.soundCheck.text}” (konnichiwa, issho ni kakou ne: “Hello, let’s write together”), and then a chime.`,
  question: 'What did you hear?',
  heard: {
    both: 'Both',
    chime: 'The chime, but no voice',
    voice: 'The voice, but no chime',
    nothing: 'Nothing',
  },
  answers: {
    both: 'All is well.',
    switched: 'Silent mode can mute the device’s own voice, so every child here now has the built-in clips.',
    chime: 'The clips may not be saved on this device yet. Go online and try again.',
    voice: 'An older iPad mutes the chime and the clips in silent mode. Turn it off and try again.',
    nothing: 'Try the steps below.',
  },
  undo: 'Go back to the device’s voice',
  voice: (name: string): string => `The voice in use is ${name}.`,
  unnamed: 'The device’s own speech is in use. It has not said which voice.',
  noVoice: 'The built-in clips are in use, because this device has no suitable Japanese voice.',
  chosen: 'The built-in clips are in use, as chosen in Settings.',
  failed:
    'The built-in clips are in use for now, because the device’s speech did not answer or its voice is unsuitable.',
  clips:
    'Letters, words and prompts are still spoken. Names are spelt letter by letter, and facts about words are silent.',
  waiting: 'The device is waiting for a tap before it will speak. Tap the button again.',
  effectsOff: 'Sound effects are switched off for this child.',
  change: 'Change the voice or its speed',
  silent: 'If you hear nothing',
  steps: [
    'Turn the volume up while the voice is playing.',
    'Turn silent mode off: the bell in Control Centre, or the switch on the side.',
    'Check that the sound is not going to Bluetooth headphones or a speaker.',
    'Close the app fully and open it again.',
  ],
  missing: 'If no Japanese voice is offered',
  ipad: 'Safari cannot use a voice that was downloaded, and one can hide the voice that came with the iPad. Open Settings → Accessibility → Spoken Content (or Read & Speak) → Voices → Japanese, and delete any Enhanced or Premium voice. Then close this app and open it again.',
  others: 'On other devices, look for “text-to-speech” in the system’s settings and see that Japanese is on.',
}

export const touchCheck = {
  how: 'Have your child tap and draw in the box: with a fingertip, with a flat finger, and with a hand resting on it. A finger should draw, and a resting hand should not.',
  pad: 'Touch here',
  outcomes: {
    undecided: 'waiting for it to move',
    draws: 'drawing',
    palm: 'a resting hand, ignored',
    line: 'drew a line',
    dot: 'left a dot',
    ignored: 'did not move, ignored',
    cancelled: 'taken away by the device',
  },
  last: (number: number, size: string, outcome: string): string => `Touch ${number}, ${size}: ${outcome}.`,
  presses: 'It would press a button.',
  pressesNot: 'It would not press a button.',
  none: 'Nothing has touched the box yet.',
  report: 'For a bug report',
  hint: 'If a finger did not draw, or a hand did, copy these lines into your report and say which touch was which. They hold nothing about your child.',
  copy: 'Copy',
  copied: 'Copied.',
  notCopied: 'This browser would not copy. The lines are selected, so copy them yourself.',
  again: 'Start again',
}
