// Reads the sequence parameter set of plain H.264: progressive, 8-bit 4:2:0 and SDR, with square pixels.
import { Bits } from './bits.ts'
import { requirePlain } from './plain.ts'

/** With ffprobe's names. */
export interface H264Fields {
  profile: string
  level: number
  width: number
  height: number
  has_b_frames: number
}

/** From here on, transfer characteristics are those of UHD and HDR. */
export const FIRST_UHD_TRANSFER = 14

const PROFILES: Record<number, string> = { 66: 'Constrained Baseline', 77: 'Main', 100: 'High' }
const CONSTRAINED = 0x40
const MACROBLOCK = 16
const ASPECT = { square: 1, spelledOut: 255 }
const UNIT = { slice: 1, keySlice: 5, messages: 6, parameterSet: 7 }
/** The message with which HLG passes for SDR among decoders that do not know it. */
const ALTERNATIVE_TRANSFER = 147

/** `record` is the decoder's configuration record, as containers store it. */
export function describeH264(record: Buffer): H264Fields {
  const parameterSets = record.readUInt8(5) & 0x1f
  requirePlain(record[0] === 1 && parameterSets === 1)
  const bits = new Bits(unescaped(parameterSetOf(record).subarray(1)))
  const profile = PROFILES[bits.take(8)]
  const constraints = bits.take(8)
  requirePlain(profile && (profile !== 'Constrained Baseline' || constraints & CONSTRAINED))
  const level = bits.take(8)
  bits.skipGolombs(1) // The set's id.
  if (profile === 'High') requirePlainSamples(bits)
  skipFrameOrder(bits)
  const size = readSize(bits)
  const hasUsabilityInformation = bits.flag()
  requirePlain(hasUsabilityInformation)
  requirePlainDisplay(bits)
  return { profile, level, ...size, has_b_frames: readReordering(bits) }
}

/** What comes before the first picture overrules the record, so it must say nothing new. */
export function requirePlainOpening(record: Buffer, frame: Buffer): void {
  const lengthBytes = (record.readUInt8(4) & 3) + 1
  let at = 0
  for (;;) {
    const start = at + lengthBytes
    at = start + frame.readUIntBE(at, lengthBytes)
    const unit = frame.subarray(start, at)
    const type = unit.readUInt8(0) & 0x1f
    if (type === UNIT.slice || type === UNIT.keySlice) return
    if (type === UNIT.parameterSet) requirePlain(unit.equals(parameterSetOf(record)))
    if (type === UNIT.messages) requirePlainMessages(unescaped(unit.subarray(1)))
  }
}

function requirePlainMessages(messages: Buffer): void {
  let at = 0
  // A byte of 255 is added to those that follow it.
  function takeNumber(): number {
    let total = 0
    for (; messages[at] === 255; at++) total += 255
    return total + messages.readUInt8(at++)
  }
  // The last byte only marks the end.
  while (at < messages.length - 1) {
    const [type, size] = [takeNumber(), takeNumber()]
    requirePlain(type !== ALTERNATIVE_TRANSFER)
    at += size
  }
}

function parameterSetOf(record: Buffer): Buffer {
  return record.subarray(8, 8 + record.readUInt16BE(6))
}

/** A 3 is put after any two zeros, so that they cannot be taken for the start of a unit. */
function unescaped(unit: Buffer): Buffer {
  return Buffer.from(unit.filter((byte, n) => !(byte === 3 && unit[n - 1] === 0 && unit[n - 2] === 0)))
}

function requirePlainSamples(bits: Bits): void {
  const [chromaFormat, extraLumaBits, extraChromaBits] = [bits.golomb(), bits.golomb(), bits.golomb()]
  const [isLossless, hasScalingLists] = [bits.flag(), bits.flag()]
  requirePlain(chromaFormat === 1 && extraLumaBits === 0 && extraChromaBits === 0 && !isLossless && !hasScalingLists)
}

function skipFrameOrder(bits: Bits): void {
  bits.skipGolombs(1) // The length of a frame's number.
  const orderType = bits.golomb()
  requirePlain(orderType === 0 || orderType === 2)
  bits.skipGolombs(orderType === 0 ? 2 : 1) // The length of its order count, and the number of reference frames.
  bits.take(1) // Whether numbers may be left out.
}

function readSize(bits: Bits): { width: number; height: number } {
  const [columns, rows] = [bits.golomb() + 1, bits.golomb() + 1]
  const isProgressive = bits.flag()
  requirePlain(isProgressive)
  bits.take(1) // How motion is inferred.
  const isCropped = bits.flag()
  const croppedPixels = (): number => (isCropped ? 2 * (bits.golomb() + bits.golomb()) : 0)
  return { width: columns * MACROBLOCK - croppedPixels(), height: rows * MACROBLOCK - croppedPixels() }
}

function requirePlainDisplay(bits: Bits): void {
  const aspect = bits.flag() ? bits.take(8) : ASPECT.square
  requirePlain(aspect === ASPECT.spelledOut ? bits.take(16) === bits.take(16) : aspect <= ASPECT.square)
  if (bits.flag()) bits.take(1) // Overscan.
  if (bits.flag()) requirePlainSignal(bits)
  if (bits.flag()) bits.skipGolombs(2) // Where the chroma samples lie.
  if (bits.flag()) bits.take(65) // The clock.
  const bufferModels = [skipBufferModel(bits), skipBufferModel(bits)]
  if (bufferModels.includes(true)) bits.take(1) // Low delay.
  const mayShowFields = bits.flag()
  requirePlain(!mayShowFields)
}

function requirePlainSignal(bits: Bits): void {
  bits.take(3) // PAL, NTSC and so on.
  const isFullRange = bits.flag()
  requirePlain(!isFullRange)
  if (!bits.flag()) return
  const [, transfer, matrix] = [bits.take(8), bits.take(8), bits.take(8)]
  requirePlain(transfer < FIRST_UHD_TRANSFER && matrix !== 0)
}

/** Says whether there was one. */
function skipBufferModel(bits: Bits): boolean {
  if (!bits.flag()) return false
  const count = bits.golomb() + 1
  bits.take(8) // Scales.
  for (let n = 0; n < count; n++) {
    bits.skipGolombs(2) // A rate and a size.
    bits.take(1) // Whether the rate is constant.
  }
  bits.take(20) // The lengths of delays.
  return true
}

/** Where this is not stated, only decoding would tell. */
function readReordering(bits: Bits): number {
  const isStated = bits.flag()
  requirePlain(isStated)
  bits.take(1) // Whether motion may point outside the picture.
  bits.skipGolombs(4) // Bounds on sizes and on motion.
  return bits.golomb()
}
