/** `failed`: the share sheet would not open, usually because the tap was too long ago. Ask for another. */
export type ShareResult = 'shared' | 'downloaded' | 'cancelled' | 'failed'

const KEEP_ADDRESS_MS = 60_000
const LONGEST_NAME = 60

/** Joins the parts with dashes, leaving out all that a file system or a mail program might trip on. */
export function safeFileName(parts: readonly string[], extension: string): string {
  const words = parts
    .join('-')
    .normalize('NFC')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['nazotte']
  return `${[...words.join('-')].slice(0, LONGEST_NAME).join('')}.${extension}`
}

const isInstalledOnIpad = () => (navigator as { standalone?: boolean }).standalone === true

/** Whether to offer `download` beside `shareFile`: a Mac's share sheet has no way to save a file. */
export const mayDownloadInstead = (file: File): boolean =>
  !isInstalledOnIpad() && Boolean(navigator.canShare?.({ files: [file] }))

export function downloadFile(file: File): ShareResult {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(file)
  link.download = file.name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS)
  return 'downloaded'
}

/**
 * Hands a file to the grown-up. A download traps an installed iPad app on a preview with no way back, so
 * it is shared where that is possible. share() needs a fresh tap: make the file first, and await nothing
 * between the tap and this call.
 */
export async function shareFile(file: File): Promise<ShareResult> {
  const data = { files: [file] }
  if (navigator.canShare?.(data)) {
    try {
      await navigator.share(data)
      return 'shared'
    } catch (error) {
      // InvalidStateError is a second tap while the sheet is open.
      if (['AbortError', 'InvalidStateError'].includes((error as Error).name)) return 'cancelled'
      // Chromium says that it can share any file and then refuses JSON; there a download is safe.
      if (isInstalledOnIpad()) return 'failed'
    }
  }
  return downloadFile(file)
}
