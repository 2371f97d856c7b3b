// Joins a module's data segments into one. The compiler cuts them at every run of zeros, and their hundreds of
// addresses cost over 1 KB after gzip, where the zeros cost nothing.
const [DATA, DATA_COUNT] = [11, 12];
const HEADER_SIZE = 8;
const [ACTIVE, I32_CONST, END] = [0, 0x41, 0x0b];

/** LEB128, in the form that is right whether it is read as signed or not. */
function encode(number) {
  return number < 0x40 ? [number] : [(number & 0x7f) | 0x80, ...encode(number >> 7)];
}

class Reader {
  constructor(bytes) {
    this.bytes = bytes;
  }

  take(count) {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(count);
    return taken;
  }

  number() {
    const [byte] = this.take(1);
    return byte < 0x80 ? byte : (byte & 0x7f) | (this.number() << 7);
  }

  expect(byte) {
    if (this.take(1)[0] !== byte) throw new Error('the module has a data segment of an unknown form');
  }
}

function joinSegments(section) {
  const reader = new Reader(section);
  const segments = Array.from({ length: reader.number() }, () => {
    reader.expect(ACTIVE);
    reader.expect(I32_CONST);
    const at = reader.number();
    reader.expect(END);
    return { at, bytes: reader.take(reader.number()) };
  });
  const from = Math.min(...segments.map(({ at }) => at));
  const image = new Uint8Array(Math.max(...segments.map(({ at, bytes }) => at + bytes.length)) - from);
  for (const { at, bytes } of segments) image.set(bytes, at - from);
  return [1, ACTIVE, I32_CONST, ...encode(from), END, ...encode(image.length), ...image];
}

export function withOneDataSegment(module) {
  const reader = new Reader(module);
  const parts = [reader.take(HEADER_SIZE)];
  while (reader.bytes.length > 0) {
    const id = reader.number();
    const given = reader.take(reader.number());
    const section = id === DATA ? joinSegments(given) : id === DATA_COUNT ? [1] : given;
    parts.push(Uint8Array.from([id, ...encode(section.length)]), Uint8Array.from(section));
  }
  return Buffer.concat(parts);
}
