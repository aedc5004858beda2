import type * as en from '../en/meanings'

export const meanings: typeof en.meanings = null
