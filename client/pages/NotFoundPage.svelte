<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass'
  import Button from '../components/Button.svelte'
  import EmptyState from '../components/EmptyState.svelte'
  import { pageHref } from '../links.ts'
</script>

<svelte:head><title>Not found · Velour</title></svelte:head>

<h1 class="visually-hidden">Not found</h1>
<EmptyState icon={Compass} title="There is nothing here" message="It may have been removed, or not shared with you.">
  <Button href={pageHref('/')}>Go home</Button>
</EmptyState>
