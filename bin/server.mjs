import { once } from 'node:events'
import { createServer } from 'node:http'
import sirv from 'sirv'

/** Files under assets/ and packs/ have their content's hash in their name. Any other may change in an update. */
const cacheControl = (path) =>
  /^\/(assets|packs)\//.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache'

/** sirv throws on a backwards range and misreads the rarer forms. HTTP allows a whole file in reply to those. */
function isPlainRange(range = '') {
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(range) ?? []
  return first !== undefined && (last === '' || Number(last) >= Number(first))
}

/** Serves `folder` and nothing else. Rejects if it cannot listen. */
export async function serve(folder, { port, host }) {
  const sendFile = sirv(folder, {
    // Looks for each file when asked, so that a rebuild does not pull the files from under a running server.
    dev: true,
    etag: true,
    setHeaders(response, path) {
      response.setHeader('Cache-Control', cacheControl(path))
      response.setHeader('X-Content-Type-Options', 'nosniff')
    },
  })
  const server = createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return response.writeHead(405, { Allow: 'GET, HEAD' }).end()
    if (!isPlainRange(request.headers.range)) delete request.headers.range
    sendFile(request, response, () =>
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found. Nazotte is at /\n'),
    )
  })
  await once(server.listen(port, host), 'listening')
  return server
}
