// Gives a WebAssembly module a fuel gauge. Each turn of any loop in it burns one unit, as does each 32 bytes that it
// copies or fills, and it traps when the fuel is gone. So all of its work is bounded, and by the same count on any machine.
// The numbers are those of the WebAssembly specification's binary format.

const SECTION = { global: 6, export: 7, code: 10 };
const [LOOP, BR_TABLE, PREFIXED] = [0x03, 0x0e, 0xfc];
const [MEMORY_COPY, MEMORY_FILL] = [10, 11];

/** The name of the global that holds the fuel. */
export const FUEL = "fuel";

/** How many LEB128 numbers follow each opcode that has any. */
const NUMBERS = new Uint8Array(256)
  .fill(1, 0x02, 0x05)
  .fill(1, 0x0c, 0x0e)
  .fill(1, 0x10, 0x11)
  .fill(2, 0x11, 0x12)
  .fill(1, 0x20, 0x27)
  .fill(2, 0x28, 0x3f)
  .fill(1, 0x3f, 0x43);
/** The same for those after the prefix: memory.init, data.drop, memory.copy and memory.fill. */
const PREFIXED_NUMBERS: Record<number, number> = { 8: 2, 9: 1, 10: 2, 11: 1 };
/** And how many plain bytes: the two floating-point constants. */
const BYTES: Record<number, number> = { 67: 4, 68: 8 };
const LAST_PLAIN_OPCODE = 0xc4;

function leb(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  return [...bytes, value];
}

type Piece = ArrayLike<number>;

const sizeOf = (pieces: Piece[]) => pieces.reduce((size, { length }) => size + length, 0);
const sized = (pieces: Piece[]): Piece[] => [leb(sizeOf(pieces)), ...pieces];

class Reader {
  at = 0;
  constructor(readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      value += scale * (this.bytes[this.at] & 0x7f);
      if (this.bytes[this.at++] < 0x80) return value;
    }
  }

  /** A stretch that begins with its own length. */
  part(): Reader {
    const length = this.number();
    this.at += length;
    return new Reader(this.bytes.subarray(this.at - length, this.at));
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.at);
  }
}

/** `fuel` is the gauge's index among the globals, and the next one is scratch. */
function burning(fuel: number) {
  const [get, set] = [0x23, 0x24].map((opcode) => (index: number) => [opcode, ...leb(index)]);
  const burn = (amount: number[]) => [
    ...[...get(fuel), ...amount, 0x6b, ...set(fuel)], // fuel -= amount
    ...[...get(fuel), 0x41, 0, 0x48, 0x04, 0x40, 0x00, 0x0b], // if (fuel < 0) trap
  ];
  // A copy's length is on top of the stack.
  return {
    turn: burn([0x41, 1]),
    copy: [...set(fuel + 1), ...get(fuel + 1), ...burn([...get(fuel + 1), 0x41, 5, 0x76])],
  };
}

function meteredBody(body: Reader, { turn, copy }: ReturnType<typeof burning>): Piece[] {
  for (let locals = 2 * body.number(); locals > 0; locals--) body.number();
  const pieces: Piece[] = [];
  let copied = 0;
  const insert = (at: number, code: number[]) => {
    pieces.push(body.bytes.subarray(copied, at), code);
    copied = at;
  };
  while (!body.isDone) {
    const start = body.at++;
    const opcode = body.bytes[start];
    let numbers = opcode === BR_TABLE ? body.number() + 1 : NUMBERS[opcode];
    if (opcode === PREFIXED) {
      const kind = body.number();
      if (kind === MEMORY_COPY || kind === MEMORY_FILL) insert(start, copy);
      numbers = PREFIXED_NUMBERS[kind] ?? 0;
    } else if (opcode > LAST_PLAIN_OPCODE) throw new Error(`The WebAssembly opcode ${opcode} cannot be metered`);
    for (; numbers > 0; numbers--) body.number();
    body.at += BYTES[opcode] ?? 0;
    if (opcode === LOOP) insert(body.at, turn);
  }
  return sized([...pieces, body.bytes.subarray(copied)]);
}

/** For a module that has globals of its own, and imports none. The gauge starts full. */
export function metered(binary: Uint8Array): Uint8Array<ArrayBuffer> {
  const module = new Reader(binary.subarray(8));
  let pieces: Piece[] = [binary.subarray(0, 8)];
  let fuel = 0;
  while (!module.isDone) {
    const [id, section] = [module.number(), module.part()];
    let content: Piece[] = [section.bytes];
    if (id === SECTION.global) {
      fuel = section.number();
      const mutableInteger = [0x7f, 1, 0x41, ...leb(2 ** 31 - 1), 0x0b];
      content = [leb(fuel + 2), section.rest(), mutableInteger, mutableInteger];
    } else if (id === SECTION.export) {
      content = [
        leb(section.number() + 1),
        section.rest(),
        ...sized([new TextEncoder().encode(FUEL)]),
        [3, ...leb(fuel)],
      ];
    } else if (id === SECTION.code) {
      const [count, burn] = [section.number(), burning(fuel)];
      content = [leb(count), ...Array.from({ length: count }, () => meteredBody(section.part(), burn)).flat()];
    }
    pieces = [...pieces, [id], ...sized(content)];
  }
  const whole = new Uint8Array(sizeOf(pieces));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
