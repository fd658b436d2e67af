/** Reads the fields of a codec's header, and throws past its end. */
export class Bits {
  readonly #bytes: Buffer
  #position = 0

  constructor(bytes: Buffer) {
    this.#bytes = bytes
  }

  take(count: number): number {
    let value = 0
    for (const end = this.#position + count; this.#position < end; this.#position++) {
      const byte = this.#bytes.readUInt8(this.#position >> 3)
      value = value * 2 + ((byte >> (7 - (this.#position % 8))) & 1)
    }
    return value
  }

  flag(): boolean {
    return this.take(1) === 1
  }

  /** An Exp-Golomb code, whose leading zeros count its further bits. */
  golomb(): number {
    let zeros = 0
    while (!this.flag()) zeros++
    return 2 ** zeros - 1 + this.take(zeros)
  }

  skipGolombs(count: number): void {
    for (let n = 0; n < count; n++) this.golomb()
  }
}
