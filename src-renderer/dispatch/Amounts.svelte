<!-- Weights, budgets or sizes. They are details of the table, and so are there for the next shift too. -->
<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { amountOf, AMOUNTS, type Amount, type DetailChanges } from '@shared/problem/details'
  import type { TableState } from '../app/table-state.svelte'
  import { arrowKeys } from '../keyboard/arrows'
  import Capped from '../parts/Capped.svelte'
  import Name from '../parts/Name.svelte'
  import NumberField from '../parts/NumberField.svelte'

  const { open, field }: { open: TableState; field: Amount } = $props()

  const WORDS = { weight: ['Weights', '1'], budget: ['Budgets', 'none'], size: ['Sizes', 'ask'] }
  const heads = $derived(open.table[AMOUNTS[field].side])

  function set(positions: number[], amount: number | null): Promise<boolean> {
    const { side, name } = AMOUNTS[field]
    const details: DetailChanges = [[name, amount]]
    const changes = positions.map((at) => ({ at, details }))
    return open.edit({ kind: 'write', workers: [], tasks: [], [side]: changes })
  }
</script>

{#snippet amount(label: string, at: number[], value: number | undefined, placeholder: string)}
  <label class="row">
    <span class="grow"><Name name={label} /></span>
    <NumberField
      max={LIMITS.amount}
      value={value ?? null}
      {placeholder}
      oncommit={(typed) => set(at, typed)}
    />
  </label>
{/snippet}

<section class="card stack" data-pane aria-label={WORDS[field][0]}>
  <h2>{WORDS[field][0]}</h2>
  <div class="quiet">{@render amount('Set all to', [...heads.keys()], undefined, '')}</div>
  <ul {@attach arrowKeys}>
    <Capped items={[...heads.keys()]} first={100}>
      {#snippet item(at)}<li>
          {@render amount(heads[at].name, [at], amountOf(heads[at], field), WORDS[field][1])}
        </li>{/snippet}
    </Capped>
  </ul>
</section>

<style>
  section {
    flex: 1 1 290px;
    align-self: start;
    max-width: 400px;
    max-height: 100%;
    padding: var(--s4);
    overflow: auto;
  }

  li {
    padding: 1px 0;
  }

  section :global(input) {
    height: 26px;
  }
</style>
