export const UNDECODABLE = 'The file is damaged, or this browser cannot decode it.'
export const UNREACHABLE = 'The server cannot be reached. Check your connection.'
export const INTERRUPTED = 'The connection to the server was interrupted.'
export const STALLED = 'The video stopped arriving. The connection or the server may be too slow.'

const PATIENCE_MS = 5000

/** A video element never says what the server answered, so ask again. `otherwise` is for when nothing is wrong there. */
export async function explainFailure(url: string, otherwise: string): Promise<string> {
  const request = { headers: { range: 'bytes=0-1' }, signal: AbortSignal.timeout(PATIENCE_MS) }
  try {
    const response = await fetch(url, request)
    if (response.ok) {
      await response.body?.cancel()
      return otherwise
    }
    const { message } = (await response.json()) as { message?: unknown }
    return typeof message === 'string' ? message : UNREACHABLE
  } catch {
    return request.signal.aborted ? STALLED : UNREACHABLE
  }
}
