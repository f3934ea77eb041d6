<!-- Two questions about the work, which suggest a policy. Any other can still be chosen. -->
<script lang="ts">
  import { POLICIES, POLICY_WORDS, type Policy } from '@shared/dispatch/policies'
  import Choice from '../parts/Choice.svelte'
  import { cautionFor, suggestedPolicy, workUnder, type Work } from './suggest'

  let { policy = $bindable() }: { policy: Policy } = $props()

  const work = $state(workUnder(policy))
  const suggested = $derived(suggestedPolicy(work))
  const caution = $derived(cautionFor(policy, work))

  function answer(question: keyof Work, isYes: boolean): void {
    work[question] = isYes
    policy = suggested
  }
</script>

{#snippet ask(question: keyof Work, label: string)}
  <div class="row">
    <span class="grow">{label}</span>
    <Choice
      {label}
      options={[
        ['yes', 'Yes'],
        ['no', 'No']
      ]}
      value={work[question] ? 'yes' : 'no'}
      onchange={(value) => answer(question, value === 'yes')}
    />
  </div>
{/snippet}

<h2>How does the work go?</h2>
{@render ask('comesFree', 'Do people finish a task and come free for another?')}
{@render ask('hasHours', 'Are there hours to share out, with a budget for each person?')}
<h2>How should tasks be handed out?</h2>
<div role="radiogroup" aria-label="Method">
  {#each POLICIES as option (option)}
    <label class:chosen={option === policy}>
      <input type="radio" name="policy" value={option} bind:group={policy} />
      <span>
        <strong>{POLICY_WORDS[option].name}</strong>
        {#if option === suggested}<span class="suggested">Suggested</span>{/if}
        <br /><span class="quiet">{POLICY_WORDS[option].when}</span>
      </span>
    </label>
  {/each}
</div>
{#if caution}<p class="warn" role="status">{caution}</p>{/if}

<style>
  label {
    display: flex;
    align-items: start;
    gap: var(--s2);
    padding: 3px var(--s2);
    border-radius: var(--radius);
  }

  .chosen {
    background: var(--accent-tint);
  }

  .suggested {
    margin-inline-start: var(--s1);
    color: var(--accent);
    font-size: var(--small);
    font-weight: 600;
  }
</style>
