import type { Server } from 'node:http'

export function serve(folder: string, at: { port: number; host: string }): Promise<Server>
