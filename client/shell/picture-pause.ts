/**
 * A page stays until the next one's code has come, and over HTTP/1.1 its slow pictures hold the connections that this
 * code needs. Just after a first scan, each of them is still being made.
 */
export class PicturePause {
  readonly #stopped = new Map<HTMLImageElement, string>()

  /** Call before a navigation. */
  begin(pathname: string): void {
    if (pathname === location.pathname) return
    for (const image of document.querySelectorAll<HTMLImageElement>('main img[src]')) {
      if (image.complete) continue
      this.#stopped.set(image, image.src)
      image.removeAttribute('src')
    }
  }

  /** Call after it. Pictures that are still on the page, as when someone turned back, are asked for again. */
  end(): void {
    for (const [image, url] of this.#stopped) {
      if (image.isConnected && !image.hasAttribute('src')) image.src = url
    }
    this.#stopped.clear()
  }
}
