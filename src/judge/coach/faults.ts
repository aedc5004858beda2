// These names are saved, so none may be removed.

// prettier-ignore
export const FAULTS = [
  'small', 'large', 'off-centre', 'wide', 'tall', 'tilted',
  'short', 'long', 'misplaced', 'no-hook', 'loop', 'straight', 'pointed', 'slanted', 'no-cross', 'shape',
] as const
export type Fault = (typeof FAULTS)[number]

/** Which way to mend a fault that can lie several ways. */
export const WAYS = ['up', 'down', 'left', 'right', 'larger', 'smaller'] as const
export type Way = (typeof WAYS)[number]
