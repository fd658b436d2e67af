// Which hardware encoders are worth a trial.
import fs from 'node:fs/promises'
import { type Hardware, HARDWARE_NAMES, type HardwareName } from './encoder-options.ts'

export type HardwareChoice = 'auto' | 'off' | HardwareName

export interface Machine {
  platform: NodeJS.Platform
  /** Paths below /dev. */
  devices: string[]
}

export async function thisMachine(): Promise<Machine> {
  const listings = ['/dev', '/dev/dri'].map(async (folder) => {
    const names = await fs.readdir(folder).catch(() => [])
    return names.map((name) => `${folder}/${name}`)
  })
  return { platform: process.platform, devices: (await Promise.all(listings)).flat() }
}

/** One that is asked for by name is tried even where the machine shows no sign of it. */
export function candidatesFor(choice: HardwareChoice, machine: Machine): Hardware[] {
  if (choice === 'off') return []
  if (choice === 'auto') return HARDWARE_NAMES.flatMap((name) => plausible(name, machine))
  const found = plausible(choice, machine)
  return found.length > 0 ? found : [{ name: choice, device: null }]
}

function plausible(name: HardwareName, { platform, devices }: Machine): Hardware[] {
  const renderNodes = devices.filter((device) => device.startsWith('/dev/dri/renderD')).sort()
  if (name === 'vaapi') return renderNodes.map((device) => ({ name, device }))
  const isPossible = {
    videotoolbox: platform === 'darwin',
    // WSL offers its graphics cards as dxg.
    nvenc: platform === 'win32' || devices.includes('/dev/nvidiactl') || devices.includes('/dev/dxg'),
    qsv: platform === 'win32' || renderNodes.length > 0,
  }
  return isPossible[name] ? [{ name, device: null }] : []
}
