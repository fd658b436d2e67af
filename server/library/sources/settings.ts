import { z } from 'zod'

export const watermarkShape = z
  .string()
  .trim()
  .min(1)
  .max(80)
  .regex(/^\P{Cc}*$/u, 'It must be one line of text')

export const settingsShape = z.object({
  name: z.string().trim().min(1).max(200),
  enabled: z.boolean().optional(),
  private: z.boolean().optional(),
  recursive: z.boolean().optional(),
  writable: z.boolean().optional(),
  priority: z.int().optional(),
  autoConvert: z.boolean().optional(),
  convertBeside: z.boolean().optional(),
  makesPreviews: z.boolean().optional(),
  // Null is taken for "left out", so an empty text is what clears it.
  watermark: z.union([z.literal('').transform(() => null), watermarkShape]).optional(),
})

type Settings = z.infer<typeof settingsShape>

export type SettingsInput = { [Field in keyof Settings]?: Settings[Field] | null }
