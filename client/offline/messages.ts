/** Asks a waiting service worker to replace the running one. */
export const TAKE_OVER = 'take-over'
