export const paper = {
  what: 'What your child has written on the magic paper, the latest first. A word written again replaces its earlier writing.',
  none: 'Nothing yet. On the magic paper your child writes anything at all, hears it read back, and sees it come alive.',
  usually: 'Usually written',
  alone: 'With no help',
  helped: 'With a guide',
  drawingOf: (text: string): string => `Drawing of ${text}`,
  more: 'Show more',
  remove: 'Delete',
  removeQuestion: (drawn: boolean): string =>
    `Delete this ${drawn ? 'writing and its drawing' : 'writing'}? It cannot be undone.`,
  removeYes: 'Yes, delete it',
}
