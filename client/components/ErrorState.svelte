<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert'
  import Button from './Button.svelte'
  import EmptyState from './EmptyState.svelte'

  interface Props {
    title?: string
    message: string
    onretry: () => void
  }

  let { title = 'This could not be loaded', message, onretry }: Props = $props()
</script>

<div role="alert">
  <EmptyState icon={CircleAlert} {title} {message}>
    <Button onclick={onretry}>Try again</Button>
  </EmptyState>
</div>
