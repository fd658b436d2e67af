import type { OpenFile, StoredFile } from './storage.ts'

export async function withOpenFile<Result>(
  { storage, path }: StoredFile,
  use: (file: OpenFile) => Promise<Result>,
): Promise<Result> {
  const file = await storage.open(path)
  try {
    return await use(file)
  } finally {
    await file.close()
  }
}
