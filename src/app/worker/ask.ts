/**
 * `switch`: take over now. `tidy`: a page of this build is open, so older files may go. `mend`: the app could
 * not start, so trust nothing that is saved. A page and its worker may be of different builds: never rename one.
 */
export type WorkerMessage = 'switch' | 'tidy' | 'mend'

/** Gives whether the worker's build is whole afterwards. Version 1's worker never answers. */
export function ask(worker: ServiceWorker, message: WorkerMessage): Promise<boolean> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = ({ data }) => resolve(data === true)
    worker.postMessage(message, [port2])
  })
}
