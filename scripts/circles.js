// Part of `npm run lint`: no file may import itself by way of others. Imports of types count.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { root, script } from './setup/shell.js'

const FOLDERS = ['src-shared', 'src-main', 'src-renderer', 'scripts', 'bench', 'e2e', 'formal/tie']

/**
 * @param {Map<string, string>} sources the text of each file, by its path from the root
 * @returns {string[][]} each as the way from a file back to itself
 */
export function circlesIn(sources) {
  /** @type {string[][]} */
  const circles = []
  const done = new Set()
  /** @type {(path: string, way: string[]) => void} */
  const follow = (path, way) => {
    if (way.includes(path)) circles.push([...way.slice(way.indexOf(path)), path])
    else if (!done.has(path)) {
      for (const next of importsOf(path, sources)) follow(next, [...way, path])
      done.add(path)
    }
  }
  for (const path of sources.keys()) follow(path, [])
  return circles
}

/**
 * @param {string} path
 * @param {Map<string, string>} sources
 * @returns {string[]}
 */
function importsOf(path, sources) {
  const code = (sources.get(path) ?? '').replace(/^[^]*?<script lang[^>]*>/, (start) =>
    path.endsWith('.svelte') ? '' : start
  )
  return ts.preProcessFile(code).importedFiles.flatMap(({ fileName }) => {
    const [name] = fileName.split('?')
    const stem = name.startsWith('.')
      ? posix.join(posix.dirname(path), name)
      : name.replace(/^@shared\//, 'src-shared/')
    return [stem, `${stem}.ts`].find((one) => sources.has(one)) ?? []
  })
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  script(async () => {
    const paths = FOLDERS.flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
        .filter((name) => /\.(ts|js|svelte)$/.test(name))
        .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    )
    const circles = circlesIn(
      new Map(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')]))
    )
    if (circles.length > 0)
      throw new Error(circles.map((way) => `A circle of imports: ${way.join(' → ')}`).join('\n'))
  })
}
