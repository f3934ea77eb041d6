<script lang="ts">
  import type { DayLook } from './rota-sheet'

  interface Props {
    look: DayLook
    /** With room for the tasks. */
    isWide: boolean
    isActive?: boolean
    isSelected?: boolean
  }

  const { look, isWide, isActive, isSelected }: Props = $props()
</script>

<div
  role="gridcell"
  class={look.kind}
  class:breach={look.hasBreach}
  class:hand={look.isByHand}
  data-wish={look.wish}
  class:active={isActive}
  class:wide={isWide}
  class:narrow={!isWide && look.text.length > 2}
  aria-selected={isSelected}
  aria-invalid={look.hasBreach || undefined}
  style:background={look.fill}
>
  {look.text}{#if look.hasBreach}<b>!</b>{/if}{#if look.wish && look.wish !== 'open'}<i
      aria-label="wish {look.wish}"
    >
      {look.wish === 'granted' ? '✓' : '✗'}
    </i>{/if}{#if isWide && look.tasks}<span class="clip">
      {look.tasks}
    </span>{/if}
</div>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    min-width: 0;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    overflow: hidden;
    white-space: nowrap;
    print-color-adjust: exact;
  }

  .wide {
    justify-content: start;
    padding-left: 0.6em;
  }

  .work {
    font-weight: 600;
  }

  span {
    padding-left: 0.5em;
    font-weight: 400;
  }

  .narrow {
    font-size: 0.76em;
    letter-spacing: -0.03em;
  }

  .away {
    background: var(--sunken);
    font-style: italic;
  }

  .unknown {
    background: radial-gradient(circle, var(--line-strong) 1.5px, transparent 2px);
  }

  .not-on-staff {
    background: repeating-linear-gradient(135deg, transparent 0 4px, var(--line) 4px 5px);
  }

  .breach {
    box-shadow: inset 0 0 0 1.5px var(--danger);
  }

  b {
    color: var(--danger);
  }

  [data-wish='open'] {
    background: none;
    color: var(--accent);
  }

  i {
    position: absolute;
    inset: auto 1px 0 auto;
    font: 9px/1 system-ui;
  }

  @media print {
    i {
      display: none;
    }
  }

  @media screen {
    .hand::before {
      content: '';
      position: absolute;
      inset: 0 auto auto 0;
      border: 3px solid;
      border-color: var(--quiet) transparent transparent var(--quiet);
    }
  }

  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: 0;
    background: var(--selection);
  }

  .active::after {
    background: none;
    box-shadow: inset 0 0 0 2px var(--text);
  }
</style>
