<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { typeText } from '@shared/words/rota'
  import { counted, tidyName } from '@shared/base/names'
  import type { Choices } from '@shared/import/choices'
  import type { FoundCode } from '@shared/import/rota-report'
  import type { ImportedRota } from '@shared/ipc/imports'
  import { meaningName, offeredMeanings } from './rota-words'

  const { rota, choose }: { rota: ImportedRota; choose: (choices: Choices) => void } = $props()

  const offered = $derived(offeredMeanings(rota))
  /** The code for which the name of a new shift is being typed. */
  let naming = $state<string | null>(null)

  const positionOf = ({ meaning }: FoundCode): number =>
    offered.findIndex(
      (one) => one.kind === meaning?.kind && meaningName(one) === meaningName(meaning)
    )

  function pick({ key }: FoundCode, position: number): void {
    naming = position < offered.length ? null : key
    if (naming === null) choose({ codes: [[key, offered[position]]] })
  }

  function name({ key }: FoundCode, typed: string): void {
    if (tidyName(typed) === '') return
    naming = null
    choose({ codes: [[key, { kind: 'shift', name: tidyName(typed) }]] })
  }
</script>

{#if rota.codes.length > 0}
  <section class="stack tight">
    <h2>What the codes mean</h2>
    <p class="quiet">An empty cell is a day off.</p>
    {#each rota.codes as code (code.key)}
      <div class="row">
        <strong class="clip" title={code.text}>{code.text}</strong>
        <span class="grow quiet clip" title={code.label}>
          {code.label ? `${code.label} · ` : ''}{counted(code.count, 'day')}
        </span>
        <select
          aria-label="Meaning of {code.text}"
          class:open={code.meaning === null}
          value={naming === code.key ? offered.length : positionOf(code)}
          onchange={({ currentTarget }) => pick(code, Number(currentTarget.value))}
        >
          {#if code.meaning === null}<option value={-1} disabled>Choose…</option>{/if}
          {#each offered as meaning, at (at)}<option value={at}>
              {meaningName(meaning)}
            </option>{/each}
          <option value={offered.length}>Another shift…</option>
        </select>
      </div>
      {#if naming === code.key}
        <input
          aria-label="Name of the shift of {code.text}"
          placeholder="Name of the shift"
          maxlength={LIMITS.nameLength}
          onchange={({ currentTarget }) => name(code, currentTarget.value)}
        />
      {/if}
    {/each}
    {#if rota.timed.length > 0}<p>
        The codes give these hours: {rota.timed.map(typeText).join('; ')}.
      </p>{/if}
  </section>
{/if}

<style>
  strong {
    max-width: 40%;
  }

  select,
  input {
    flex: none;
    align-self: end;
    width: 150px;
  }

  .open {
    border-color: var(--accent);
    font-weight: 600;
  }
</style>
