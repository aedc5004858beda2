/**
 * Makes this page's IndexedDB behave as WebKit's did before 2026 once it had lost its server, by
 * `IDBConnectionToServer.cpp`: open connections are closed, and every later `open` answers with an error.
 * It uses nothing from outside, so that it can run in a browser's page too. Gives a way to undo it.
 */
export function loseConnection(): () => void {
  const { open } = IDBFactory.prototype
  const { transaction } = IDBDatabase.prototype
  IDBDatabase.prototype.transaction = () => {
    throw new DOMException('The database connection is closing.', 'InvalidStateError')
  }
  IDBFactory.prototype.open = function () {
    // An upgrade that is aborted gives a real request that fails.
    const request = open.call(this, 'lost')
    request.addEventListener('upgradeneeded', (event) => {
      event.stopImmediatePropagation()
      request.transaction?.abort()
    })
    request.addEventListener('error', () => {
      const value = new DOMException('Connection to Indexed Database server lost.', 'UnknownError')
      Object.defineProperty(request, 'error', { value })
    })
    return request
  }
  return () => {
    IDBFactory.prototype.open = open
    IDBDatabase.prototype.transaction = transaction
  }
}
