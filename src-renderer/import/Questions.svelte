<script lang="ts">
  import type { Choices } from '@shared/import/choices'
  import type { Question } from '@shared/import/report'
  import Callout from '../parts/Callout.svelte'

  const { questions, choose }: { questions: Question[]; choose: (choices: Choices) => void } =
    $props()
</script>

{#if questions.length > 0}
  <section class="stack">
    <h2>Please check</h2>
    {#each questions as { ask, answers, chosen }, number (ask)}
      <Callout>
        <p id="question-{number}">{ask}</p>
        {#if answers.length > 2}
          <select
            aria-labelledby="question-{number}"
            value={chosen}
            onchange={({ currentTarget }) => choose(answers[currentTarget.selectedIndex].choices)}
          >
            {#each answers as { label }, at (at)}<option value={at}>{label}</option>{/each}
          </select>
        {:else}
          <div role="radiogroup" aria-labelledby="question-{number}">
            {#each answers as { label, choices }, at (at)}
              <label class="row">
                <input
                  type="radio"
                  name="question-{number}"
                  checked={at === chosen}
                  onchange={() => choose(choices)}
                />{label}
              </label>
            {/each}
          </div>
        {/if}
      </Callout>
    {/each}
  </section>
{/if}

<style>
  label {
    height: 24px;
    font-weight: 500;
  }

  input {
    margin: 0;
  }
</style>
