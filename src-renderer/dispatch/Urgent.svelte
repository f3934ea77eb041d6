<script lang="ts"></script>

<strong>Urgent</strong>

<style>
  strong {
    flex: none;
    padding: 0 5px;
    border: 1px solid var(--warn);
    border-radius: var(--radius);
    color: var(--warn);
    font-size: var(--small);
  }
</style>
