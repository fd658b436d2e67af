<script lang="ts">
  import type { SourceFragment } from '../../api/generated/graphql.ts'
  import Switch from '../../components/Switch.svelte'

  let { options = $bindable() }: { options: Pick<SourceFragment, 'recursive' | 'private' | 'writable'> } = $props()
</script>

<Switch label="Include subfolders" hint="Look in every folder inside this one." bind:checked={options.recursive} />
<Switch label="Private" hint="Hide it from members." bind:checked={options.private} />
<Switch label="Writable" hint="Let Velour save files here when asked." bind:checked={options.writable} />
