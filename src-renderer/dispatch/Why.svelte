<script lang="ts">
  import { POLICY_WORDS } from '@shared/dispatch/policies'
  import type { DispatchView } from '@shared/dispatch/view'
  import Dialog from '../parts/Dialog.svelte'

  const { view, onclose }: { view: DispatchView; onclose: () => void } = $props()

  const words = $derived(POLICY_WORDS[view.policy])
</script>

<Dialog title={words.name} width={540} {onclose}>
  <section>
    <h3>How it chooses</h3>
    <p>{words.how}</p>
  </section>
  <section>
    <h3>What it promises</h3>
    <p>{view.promise}</p>
  </section>
  <section>
    <h3>The dashed line in the chart</h3>
    <p>
      It is the best that could have been done, had all tasks been known beforehand. Where it is
      called an upper limit, no method could have done better, and perhaps none as well.
    </p>
  </section>
</Dialog>
