/** Home loads these in every language, within its budget, so keep them few. */
export const notices = {
  offline: {
    saving: 'Saving for offline…',
    ready: 'Works offline',
    failed: 'Not saved for offline',
    insecure: 'Needs the network',
    unsupported: 'Needs the network',
  },
  hint: {
    add: 'Add to Home Screen',
    insecure: 'Why not offline?',
    dismiss: 'Hide this hint',
    close: 'Close',
    later: 'This is also in the grown-ups’ corner.',
  },
}
