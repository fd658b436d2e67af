<script lang="ts">
  let { label, hint, checked = $bindable() }: { label: string; hint: string; checked: boolean } = $props()
</script>

<label>
  <span class="text">{label}<span class="detail">{hint}</span></span>
  <input type="checkbox" role="switch" bind:checked />
</label>

<style>
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    cursor: pointer;
  }
  .text {
    display: grid;
  }
  input {
    flex: none;
    width: 3rem;
    height: 1.75rem;
    border-radius: var(--radius-full);
    background: radial-gradient(circle, var(--knob) 0.66rem, transparent 0.7rem) left / 1.75rem no-repeat
      var(--color-tint-strong);
    appearance: none;
    cursor: inherit;
    transition: background var(--transition);
    --knob: var(--color-text-muted);
  }
  input:checked {
    background-color: var(--color-accent);
    background-position: right;
    --knob: var(--color-on-accent);
  }
</style>
