import { run } from '../cli/program'

export async function shiftproof(...args) {
  const written = { out: '', error: '' }
  const code = await run(args, {
    out: (text) => (written.out += text),
    error: (text) => (written.error += text)
  })
  return { code, ...written }
}
