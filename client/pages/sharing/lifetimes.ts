/** How long a link can last. Each key begins with its number of hours. */
export const LIFETIMES = {
  '3h': '3 hours',
  '24h': '1 day',
  '48h': '2 days',
  '168h': '1 week',
  '720h': '30 days',
  '2160h': '90 days',
}

export type Lifetime = keyof typeof LIFETIMES
