const pending: (() => unknown)[] = []

/** Like `afterAll`, but it can be called at any time. The latest runs first. */
export function afterThisFile(cleanUp: () => unknown) {
  pending.push(cleanUp)
}

export async function cleanUpAfterFile() {
  for (const cleanUp of pending.splice(0).reverse()) await cleanUp()
}
