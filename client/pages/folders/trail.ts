import { pageHref } from '../../links.ts'

export function folderHref(source: string, path = ''): string {
  const search = new URLSearchParams(path ? { source, path } : { source })
  return pageHref(`/folders?${search.toString()}`)
}

/** The way from the list of sources down to a folder. */
export function trailTo(source: { id: string; name: string }, path: string): { name: string; href: string }[] {
  const names = path.split('/').filter(Boolean)
  return [
    { name: 'All sources', href: pageHref('/folders') },
    { name: source.name, href: folderHref(source.id) },
    ...names.map((name, depth) => ({ name, href: folderHref(source.id, names.slice(0, depth + 1).join('/')) })),
  ]
}
