<script lang="ts" module>
  const TITLES = {
    settings: 'Settings',
    quality: 'Quality',
    audio: 'Audio',
    subtitles: 'Subtitles',
    speed: 'Speed',
    version: 'Version',
    info: 'Playback info',
    shortcuts: 'Keyboard shortcuts',
    markers: 'Chapters and markers',
  }

  export type Menu = keyof typeof TITLES
</script>

<script lang="ts">
  import { SPEEDS } from '../media.svelte.ts'
  import { getSitting } from '../sitting.svelte.ts'
  import { chooseAudio, chooseQuality, heardTrack } from '../switching.ts'
  import InfoPage from './InfoPage.svelte'
  import Item from './Item.svelte'
  import KeepLanguage from './KeepLanguage.svelte'
  import MarkersPage from './MarkersPage.svelte'
  import { audioName, qualityName, speedName, versionName } from './names.ts'
  import SettingsPage from './SettingsPage.svelte'
  import Sheet from './Sheet.svelte'
  import ShortcutsPage from './ShortcutsPage.svelte'
  import SubtitlesPage from './SubtitlesPage.svelte'

  let { menu = $bindable() }: { menu: Menu | undefined } = $props()

  const sitting = getSitting()
  const { player } = sitting
  const { media, wishes } = player
  const isNested = $derived(menu !== 'settings' && menu !== 'markers')

  function close(): void {
    menu = undefined
  }

  /** A handler that makes a choice and closes the menu. */
  function closing(choose: () => void): () => void {
    return () => {
      choose()
      close()
    }
  }
</script>

<Sheet title={TITLES[menu ?? 'settings']} onback={isNested ? () => (menu = 'settings') : undefined} onclose={close}>
  {#if menu === 'settings'}
    <SettingsPage onopen={(page) => (menu = page)} />
  {:else if menu === 'quality'}
    {@const qualities = wishes.qualities}
    {@const chosen = qualities.find(({ height }) => height === wishes.quality?.height)}
    <Item name="Auto" checked={!chosen} onclick={closing(() => chooseQuality(player, undefined))} />
    {#each qualities as quality (quality)}
      <Item
        {...qualityName(quality)}
        checked={quality === chosen}
        onclick={closing(() => chooseQuality(player, quality))}
      />
    {/each}
  {:else if menu === 'audio'}
    {#each player.playback?.audioTracks ?? [] as track (track.index)}
      <Item {...audioName(track)} checked={track === heardTrack(player)} onclick={() => chooseAudio(player, track)} />
    {/each}
    <KeepLanguage preference="audioLanguage" language={heardTrack(player)?.language} />
  {:else if menu === 'subtitles'}
    <SubtitlesPage />
  {:else if menu === 'speed'}
    {#each SPEEDS as speed (speed)}
      <Item name={speedName(speed)} checked={speed === media.speed} onclick={closing(() => media.setSpeed(speed))} />
    {/each}
  {:else if menu === 'version'}
    {#each sitting.versions as version (version[0].id)}
      <Item
        {...versionName(version)}
        checked={version === sitting.version}
        onclick={closing(() => sitting.chooseVersion(version))}
      />
    {/each}
  {:else if menu === 'info'}
    <InfoPage />
  {:else if menu === 'shortcuts'}
    <ShortcutsPage />
  {:else if menu === 'markers'}
    <MarkersPage onjump={close} />
  {/if}
</Sheet>
