import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { serve } from '../../bin/server.mjs'

export interface Served {
  readonly url: string
  /** All that it printed on starting. */
  readonly output: string
  stop(): Promise<void>
}

/** Starts a command in a process group of its own, so that stopping it stops whatever it has started. */
export function startGroup(
  command: string,
  args: readonly string[],
  options: SpawnOptions,
): { child: ChildProcess; stop(): Promise<void> } {
  const child = spawn(command, args, { ...options, detached: true })
  const closed = once(child, 'close').catch(() => {})
  let running = true
  const end = (): void => {
    process.off('exit', end)
    if (running && child.pid) process.kill(process.platform === 'win32' ? child.pid : -child.pid)
    running = false
  }
  child.on('exit', () => (running = false))
  process.on('exit', end)
  return {
    child,
    async stop() {
      end()
      await closed
    },
  }
}

/** Runs a command that serves the app, and waits until it says where. */
export function launch(command: string, args: readonly string[], cwd?: string): Promise<Served> {
  const { child, stop } = startGroup(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  return new Promise((resolve, reject) => {
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (output += text))
    child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      output += text
      const [, url] = /Nazotte is at (\S+)[^]*Ctrl\+C/.exec(output) ?? []
      if (url) resolve({ url, output, stop })
    })
    child.on('error', reject)
    child.on('close', () => reject(new Error(`${command} ended without serving:\n${output}`)))
  })
}

/** Serves this project's dist/ on a free loopback port. */
export const serveBuild = (): Promise<Served> => launch(process.execPath, ['bin/nazotte.mjs', '--port', '0'])

/** Serves another build in the same way. */
export async function serveFolder(folder: string): Promise<Omit<Served, 'output'>> {
  const server = await serve(folder, { port: 0, host: '127.0.0.1' })
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async stop() {
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }
}
