import { ALL_SCRIPTS, entryOf, type Scripts } from '../../kana/chart'

/** Respells what is in a script that she does not have. */
export const inScripts = (text: string, scripts: Scripts): string =>
  ALL_SCRIPTS.reduce((so, each) => (scripts.includes(each) ? so : (entryOf(each).avoid?.(so) ?? so)), text)
