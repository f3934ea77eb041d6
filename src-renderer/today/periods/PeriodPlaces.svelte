<!-- A task's places in each period. An empty field has those of the whole shift. -->
<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import NumberField from '../../parts/NumberField.svelte'

  interface Props {
    periods: string[]

    usual: number | null
    places: (number | null)[]
  }

  let { periods, usual, places = $bindable() }: Props = $props()
</script>

<fieldset>
  <legend>People needed in single periods</legend>
  {#each periods as name, at (name)}
    <label class="stack" title={name}>
      <span class="clip">{name}</span>
      <NumberField
        whole
        max={LIMITS.count}
        placeholder={usual === null ? '' : `(${usual})`}
        bind:value={() => places[at], (value) => (places = places.with(at, value))}
      />
    </label>
  {/each}
</fieldset>
<p class="quiet">A number in brackets is the whole shift's.</p>

<style>
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, 88px);
    gap: var(--s2);
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 var(--s1);
  }

  label {
    gap: 2px;
  }
</style>
