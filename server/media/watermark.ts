const MARKUP: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

/** Writes white text on a clear PNG. ffmpeg gets it as a picture, so the text never enters a filter graph. */
export async function drawWatermark(text: string, file: string): Promise<void> {
  const { default: sharp } = await import('sharp')
  const escaped = text.replace(/[&<>]/g, (character) => MARKUP[character] ?? character)
  const markup = `<span foreground="white">${escaped}</span>`
  await sharp({ text: { text: markup, font: 'sans bold', dpi: 600, rgba: true } })
    .png()
    .toFile(file)
}
