export const MAX_CHILDREN = 40
export const MAX_BACKUP_BYTES = 20_000_000
/** A roster or a word list, as a file. */
export const MAX_LIST_BYTES = 1_000_000

/** A deleted child can be brought back for this many days of use. Then her data is erased. */
export const UNDO_DAYS = 30

export const LATEST_ATTEMPTS = 3

/** The room for all of one child's ink, in characters as saved. Past it she can finish a thing, but not begin one. */
export const ALLOWANCE = 300_000_000
/** The share of it from which the corner warns. */
export const WARN_FROM = 0.75
/** A restore may pass the allowance by this much, so that the backup of a child who had filled it fits. */
export const RESTORE_CEILING = 1.25 * ALLOWANCE

/** One picture takes no further stroke once its packed ink is this long. */
export const PICTURE_SIZE = 200_000

/** Characters of localStorage that unsaved ink may take. A full class leaves this much free. */
export const PARKED_SIZE = 500_000

/** Below the limit for reading, so that a file that an editor has indented is still read. */
export const BACKUP_WRITE_BYTES = 19_000_000
