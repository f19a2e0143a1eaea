// Text gathered as UTF-8. Making a string of each figure took a sixth of a screen's time, so digits are written in place.
const ZERO = 48;
const POINT = 46;
const MINUS = 45;

/** So many digits make a whole number that a double holds exactly. A figure needs up to two more to be read back. */
const DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const PAIRS = Buffer.from(Array.from({ length: 100 }, (_, pair) => String(pair).padStart(2, "0")).join(""));
const LONGEST_NUMBER = 32;

/** The upper half of a number's bits. */
function upperHalf(x: number): number {
  const spread = x * (2 ** 27 + 1);
  return spread - (spread - x);
}

/** What rounding took from a · b, exactly (Dekker, 1971). */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The distance from a positive number to the next. */
const stepAbove = (x: number) => x + x * (2 ** -53 + 2 ** -100) - x;

export class Bytes {
  private buffer = Buffer.allocUnsafeSlow(1 << 16);
  private length = 0;

  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const grown = Buffer.allocUnsafeSlow(2 * (this.length + bytes));
    this.buffer.copy(grown, 0, 0, this.length);
    this.buffer = grown;
  }

  text(text: string): void {
    this.makeRoom(3 * text.length);
    this.length += this.buffer.write(text, this.length);
  }

  /** Quicker than `text`, for a short one with nothing beyond ASCII. */
  ascii(text: string): void {
    this.makeRoom(text.length);
    for (let at = 0; at < text.length; at++) this.buffer[this.length++] = text.charCodeAt(at);
  }

  /** Exactly `count` digits of a whole number below 2^31. Two at a time halves the divisions. */
  private digits(whole: number, count: number): void {
    const { buffer, length } = this;
    let at = length + count;
    for (; at > length + 1; at -= 2) {
      const rest = (whole / 100) | 0;
      const pair = 2 * (whole - 100 * rest);
      buffer[at - 2] = PAIRS[pair];
      buffer[at - 1] = PAIRS[pair + 1];
      whole = rest;
    }
    if (at > length) buffer[length] = ZERO + (whole % 10);
    this.length += count;
  }

  /** As String would write it: with the fewest digits that are read back as the same number. */
  number(value: number): void {
    const size = Math.abs(value);
    if (Number.isInteger(value) || !(size >= 1e-6 && size < 1e9)) return this.ascii(String(value));
    let decimals = size < 0.01 ? DIGITS + 5 : size < 1000 ? DIGITS + 1 : DIGITS - 4;
    while (size * POWERS_OF_TEN[decimals] >= POWERS_OF_TEN[DIGITS] - 1) decimals--;
    const scale = POWERS_OF_TEN[decimals];
    const leeway = 0.5 * stepAbove(size) * scale;

    // size · scale is whole + rest. A rest within the leeway of a tenth or a hundredth may be written as that.
    let whole = Math.round(size * scale);
    let rest = size * scale - whole + productError(size, scale);
    let more = 0;
    if (Math.abs(rest) >= leeway) {
      whole += Math.floor(rest);
      rest -= Math.floor(rest);
      more = Math.abs(Math.round(rest * 10) / 10 - rest) < leeway ? 1 : 2;
    }
    if (whole < POWERS_OF_TEN[DIGITS - 1]) return this.ascii(String(value));

    this.makeRoom(LONGEST_NUMBER);
    if (value < 0) this.buffer[this.length++] = MINUS;
    const start = this.length++;
    for (let zeros = decimals - DIGITS; zeros >= 0; zeros--) this.buffer[this.length++] = ZERO;
    const high = Math.floor(whole / 1e8);
    this.digits(high | 0, DIGITS - 8);
    this.digits((whole - high * 1e8) | 0, 8);
    this.digits(Math.round(rest * POWERS_OF_TEN[more]) | 0, more);

    // The digits before the point move up by one, into the place that was left for it.
    const { buffer } = this;
    const point = this.length - decimals - more - 1;
    for (let at = start; at < point; at++) buffer[at] = buffer[at + 1];
    buffer[point] = POINT;
    while (buffer[this.length - 1] === ZERO) this.length--;
  }

  /** All that was written since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.buffer.subarray(0, this.length));
    this.length = 0;
    return bytes;
  }
}
