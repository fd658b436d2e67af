/** A rectangle of a sprite sheet, which stands for the video from `start` on. */
export interface Tile {
  start: number
  url: string
  x: number
  y: number
  width: number
  height: number
}

const CUE = /^(?:(\d+):)?(\d\d):(\d\d\.\d+) --> .*\r?\n(.+)#xywh=(\d+),(\d+),(\d+),(\d+)/gm

/** Reads a WebVTT index. `indexUrl` is absolute. */
export function parseTiles(text: string, indexUrl: string): Tile[] {
  return Array.from(text.matchAll(CUE), ([, hours = 0, minutes, seconds, sheet = '', x, y, width, height]) => ({
    start: Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds),
    url: new URL(sheet, indexUrl).href,
    x: Number(x),
    y: Number(y),
    width: Number(width),
    height: Number(height),
  }))
}

export function tileAt(tiles: Tile[], time: number): Tile | undefined {
  return tiles.findLast(({ start }) => start <= time) ?? tiles[0]
}

/** Previews are a nicety, so a failure gives none. */
export async function loadTiles(url: string): Promise<Tile[]> {
  try {
    const response = await fetch(url)
    return parseTiles(await response.text(), response.url)
  } catch {
    return []
  }
}
