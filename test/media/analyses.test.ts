import path from 'node:path'
import { expect, test, vi } from 'vitest'
import { probeFile } from '../../server/library/analysis.ts'
import { tempFolder } from '../support/files.ts'
import { makeClip } from '../support/media.ts'
import { startQuietServer } from '../support/server.ts'

test('a file is probed once for all who ask, and what was learnt is stored by the time the server stops', async () => {
  const root = tempFolder()
  await makeClip(path.join(root, 'Film (2001).mp4'), { seconds: 1 })
  const server = await startQuietServer()
  await server.addSource(root, { category: 'MOVIES' })
  const { services } = server.app
  const file = (await services.db.read.mediaFile.findFirst({ include: { source: true } }))!
  const inspect = vi.spyOn(services.ffmpeg, 'inspect')

  const [probe, same] = await Promise.all([probeFile(services, file), probeFile(services, file)])
  services.analyses.remember(file.fingerprint, { keyframes: { times: [0] } })
  expect([same, await probeFile(services, file)]).toEqual([probe, probe])
  expect(inspect).toHaveBeenCalledTimes(1)

  const { analyses } = (await server.restart()).app.services
  expect(await analyses.recall(file.fingerprint, 'probe')).toEqual(probe)
  expect(await analyses.recall(file.fingerprint, 'keyframes')).toEqual({ times: [0] })
})
