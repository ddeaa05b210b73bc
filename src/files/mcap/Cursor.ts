const decoder = new TextDecoder();

/** Reads values one after another. Past the end of its bytes it throws a RangeError. */
export class Cursor {
  readonly view: DataView;
  at = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly isLittleEndian = true,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  /** Moves on by `length`, and gives where it was. */
  skip(length: number): number {
    if (length > this.left) throw new RangeError("it ends too soon");
    this.at += length;
    return this.at - length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  uint8(): number {
    return this.bytes[this.skip(1)];
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), this.isLittleEndian);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), this.isLittleEndian);
  }

  /** Rounded, where it is past 2⁵³. */
  uint64(): number {
    return Number(this.view.getBigUint64(this.skip(8), this.isLittleEndian));
  }

  /** After its length. */
  text(): string {
    return decoder.decode(this.take(this.uint32()));
  }
}
