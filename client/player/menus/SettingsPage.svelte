<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines'
  import Captions from '@lucide/svelte/icons/captions'
  import Gauge from '@lucide/svelte/icons/gauge'
  import Info from '@lucide/svelte/icons/info'
  import Keyboard from '@lucide/svelte/icons/keyboard'
  import Layers from '@lucide/svelte/icons/layers'
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal'
  import { getSitting } from '../sitting.svelte.ts'
  import { heardTrack } from '../switching.ts'
  import Item from './Item.svelte'
  import { audioName, speedName, subtitleName, versionName } from './names.ts'

  type Page = 'quality' | 'audio' | 'subtitles' | 'speed' | 'version' | 'info' | 'shortcuts'

  let { onopen }: { onopen: (page: Page) => void } = $props()

  const sitting = getSitting()
  const { player, subtitles } = sitting
  const qualities = $derived(player.wishes.qualities)
  const quality = $derived(qualities.find(({ height }) => height === player.wishes.quality?.height))
  const audio = $derived(heardTrack(player))
  const hasKeyboard = matchMedia('(any-pointer: fine)').matches
</script>

{#if qualities.length > 0}
  <Item
    icon={SlidersHorizontal}
    name="Quality"
    detail={quality?.label ?? 'Auto'}
    opens
    onclick={() => onopen('quality')}
  />
{/if}
{#if audio}
  <Item icon={AudioLines} name="Audio" detail={audioName(audio).name} opens onclick={() => onopen('audio')} />
{/if}
{#if subtitles.all.length > 0}
  {@const detail = subtitles.current ? subtitleName(subtitles.current).name : 'Off'}
  <Item icon={Captions} name="Subtitles" {detail} opens onclick={() => onopen('subtitles')} />
{/if}
<Item icon={Gauge} name="Speed" detail={speedName(player.media.speed)} opens onclick={() => onopen('speed')} />
{#if sitting.version && sitting.versions.length > 1}
  <Item
    icon={Layers}
    name="Version"
    detail={versionName(sitting.version).name}
    opens
    onclick={() => onopen('version')}
  />
{/if}
<Item icon={Info} name="Playback info" opens onclick={() => onopen('info')} />
{#if hasKeyboard}<Item icon={Keyboard} name="Keyboard shortcuts" opens onclick={() => onopen('shortcuts')} />{/if}
