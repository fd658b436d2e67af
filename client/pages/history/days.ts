export interface Day<Item> {
  name: string
  items: Item[]
}

function nameOfDay(date: Date, now: Date): string {
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1)
  if (date.toDateString() === now.toDateString()) return 'Today'
  if (date.toDateString() === yesterday.toDateString()) return 'Yesterday'
  return date.toLocaleDateString('en-GB', { dateStyle: 'long' })
}

/** Groups by the day on this device, keeping the order. */
export function groupByDay<Item extends { startedAt: string }>(items: Item[], now: Date): Day<Item>[] {
  const days = new Map<string, Item[]>()
  for (const item of items) {
    const name = nameOfDay(new Date(item.startedAt), now)
    days.set(name, [...(days.get(name) ?? []), item])
  }
  return [...days].map(([name, items]) => ({ name, items }))
}
