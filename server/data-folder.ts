import path from 'node:path'

/** Where things are in the data folder. */
export interface DataFolder {
  root: string
  database: string
  /** Copies made by "convert for the web". */
  converted: string
  /** Resized pictures. They can be made again. */
  images: string
  /** Emptied at every start: stream segments and half-written files. */
  temporary: string
}

export function dataFolderAt(root: string): DataFolder {
  return {
    root,
    database: path.join(root, 'velour.db'),
    converted: path.join(root, 'converted'),
    images: path.join(root, 'cache', 'images'),
    temporary: path.join(root, 'cache', 'velour-temporary'),
  }
}
