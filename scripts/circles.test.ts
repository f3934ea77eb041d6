import { expect, test } from 'vitest'
import { circlesIn } from './circles.js'

const circles = (files) => circlesIn(new Map(Object.entries(files)))

test('a circle is found through a type, an alias, a component and a late import', () => {
  expect(
    circles({
      'src-shared/a.ts': "import type { B } from '../src-renderer/B.svelte'",
      'src-renderer/B.svelte':
        '<!-- It’s B. --><script lang="ts">import { c } from "./c.svelte"</script>',
      'src-renderer/c.svelte.ts': "export const c = () => import('@shared/a')"
    })
  ).toEqual([
    ['src-shared/a.ts', 'src-renderer/B.svelte', 'src-renderer/c.svelte.ts', 'src-shared/a.ts']
  ])
})

test('two ways to one file are no circle', () => {
  expect(
    circles({ 'a.ts': "import './b'\nimport './c'", 'b.ts': "import './c'", 'c.ts': '' })
  ).toEqual([])
})
