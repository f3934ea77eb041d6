<script lang="ts" generics="T extends string">
  interface Props {
    label: string
    options: [value: T, text: string][]
    value: T
    /** If this comes out false, the change was not stored, and the choice is put back. */
    onchange: (value: T) => unknown
  }

  const { label, options, value, onchange }: Props = $props()
  const name = $props.id()

  let group: HTMLElement

  async function choose(option: T): Promise<void> {
    if ((await onchange(option)) === false)
      group.querySelector<HTMLInputElement>('.chosen input')!.checked = true
  }
</script>

<div bind:this={group} role="radiogroup" aria-label={label}>
  {#each options as [option, text] (option)}
    <label class:chosen={option === value}>
      <input type="radio" {name} checked={option === value} onchange={() => choose(option)} />
      {text}
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    height: var(--control);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--hover);
  }

  label {
    position: relative;
    display: grid;
    flex: auto;
    place-content: center;
    padding: 0 var(--s3);
    border-radius: calc(var(--radius) - 1px);
    color: var(--quiet);
    font-weight: 500;
    white-space: nowrap;
  }

  .chosen {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
