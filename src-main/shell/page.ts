// Serves the window's own files, and nothing else: the app never uses the network.
import { protocol, session } from 'electron'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

const ORIGIN = 'shiftproof://app'
const ASSET = new RegExp(`^${ORIGIN}/(assets/[\\w-]+\\.(?:js|css))$`)
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css'
}

/** electron-vite's server under `npm run dev`. A build has no such address. */
const devServer = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined

export const PAGE_URL = `${devServer ?? ORIGIN}/`

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'shiftproof', privileges: { standard: true, secure: true } }
  ])
}

export function servePage(folder: string): void {
  protocol.handle('shiftproof', async ({ url }) => {
    const file = url === PAGE_URL ? 'index.html' : ASSET.exec(url)?.[1]
    if (!file) return new Response(null, { status: 404 })
    const headers = { 'content-type': TYPES[extname(file)], 'content-security-policy': POLICY }
    return new Response(await readFile(join(folder, file)), { headers })
  })

  const own = [
    `${ORIGIN}/`,
    'devtools://',
    ...(devServer ? [PAGE_URL, PAGE_URL.replace('http', 'ws')] : [])
  ]
  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !own.some((start) => url.startsWith(start)) })
  )
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  defaultSession.setPermissionCheckHandler(() => false)
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
}
