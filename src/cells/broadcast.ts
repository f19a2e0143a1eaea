import type { Model } from "../core/model";
import { type Range, RANGES, TOO_LARGE } from "../core/ranges";
import { shortestTerm, shortTermProblem } from "../core/schedule";
import { type Argument, badInput, type Cells, Failure } from "./cell";
import { readChoice, readNumber } from "./read";
import type { Result, Results } from "./results";

const MOST_RESULT_CELLS = 2_000_000;
const OMITTED: Cells = [[null]];
const NOTHING_PLAIN = { min: 1, max: 0, whole: false };
/** Few enough that the buffers stay in the processor's cache. */
const CELLS_AT_ONCE = 4096;
const OVERFLOW = badInput(TOO_LARGE);

/** One argument: its cells, and how each becomes a number. */
export interface Input {
  readonly name: string;
  readonly cells: Cells;
  /** A number in this range needs no reading. */
  readonly range?: Range;
  readonly read: (cell: unknown) => number | Failure;
}

const cellsOf = (argument: Argument): Cells => (argument?.[0]?.length ? argument : OMITTED);

export function numbers(argument: Argument, range: Range, fallback?: number): Input {
  return { name: range.name, cells: cellsOf(argument), range, read: (cell) => readNumber(cell, range, fallback) };
}

/** A term must also outlast the deferral and the payments of interest alone. */
export function terms(argument: Argument, model: Model): Input {
  const min = shortestTerm(model);
  return {
    ...numbers(argument, { ...RANGES.term, min }),
    read(cell) {
      const term = readNumber(cell, RANGES.term);
      return typeof term === "number" && term < min ? badInput(shortTermProblem(model, term)) : term;
    },
  };
}

export function loanInputs([ltv, rate, depreciation, term]: readonly Argument[], model: Model): Input[] {
  return [
    numbers(ltv, RANGES.ltv),
    numbers(rate, RANGES.rate),
    numbers(depreciation, RANGES.depreciation),
    terms(term, model),
  ];
}

/** Each cell becomes the index of its choice. */
export function choices(argument: Argument, name: string, list: readonly string[]): Input {
  return { name, cells: cellsOf(argument), read: (cell) => readChoice(cell, name, list) };
}

/** The rows and columns that the inputs fill, as Excel's operators would. Throws a Failure. */
export function resultShape(inputs: readonly Input[]): [rows: number, columns: number] {
  const extent = (sizeOf: (input: Input) => number, unit: string) => {
    const [first, ...others] = inputs.filter((input) => sizeOf(input) > 1);
    if (!first) return 1;
    const other = others.find((input) => sizeOf(input) !== sizeOf(first));
    if (!other) return sizeOf(first);
    throw badInput(
      `${first.name} has ${sizeOf(first)} ${unit}s but ${other.name} has ${sizeOf(other)}; ` +
        `give them the same number, or one ${unit}`,
    );
  };
  const rows = extent((input) => input.cells.length, "row");
  const columns = extent((input) => input.cells[0].length, "column");
  if (rows * columns > MOST_RESULT_CELLS) {
    throw badInput(`too many cells: ${rows} rows by ${columns} columns; ask for 2,000,000 at most`);
  }
  return [rows, columns];
}

/** An input as flat numbers, a few rows at a time, with NaN where a cell has a failure. */
class Reader {
  readonly values: Float64Array;
  readonly rowStep: number;
  readonly columnStep: number;
  readonly failures: Failure[] = [];
  /** A column of blanks, or of one slip, is read and worded once. */
  private readonly seen = new Map<unknown, number | Failure>();

  constructor(
    private readonly input: Input,
    rowsAtOnce: number,
  ) {
    const { cells } = input;
    this.values = new Float64Array(Math.min(cells.length, rowsAtOnce) * cells[0].length);
    this.rowStep = cells.length > 1 ? cells[0].length : 0;
    this.columnStep = cells[0].length > 1 ? 1 : 0;
    // Once `read` has met a row of text, V8 converts each row of numbers that it reads, so lone rows keep out of it.
    if (cells.length === 1) cells[0].forEach((_, column) => this.readSlowly(0, column, column));
  }

  read(fromRow: number, toRow: number): void {
    const { values } = this;
    const { cells, range: { min, max, whole } = NOTHING_PLAIN } = this.input;
    const width = cells[0].length;
    for (let row = fromRow, index = 0; row < toRow; row++) {
      const line = cells[row];
      for (let column = 0; column < width; column++, index++) {
        const cell = line[column];
        if (typeof cell === "number" && cell >= min && cell <= max && (!whole || Math.floor(cell) === cell)) {
          values[index] = cell;
        } else {
          this.readSlowly(row, column, index);
        }
      }
    }
  }

  private readSlowly(row: number, column: number, index: number): void {
    const cell = this.input.cells[row][column];
    const outcome = this.seen.get(cell) ?? this.input.read(cell);
    if (this.seen.size < 10_000) this.seen.set(cell, outcome);
    this.values[index] = outcome instanceof Failure ? NaN : outcome;
    if (outcome instanceof Failure) this.failures[index] = outcome;
  }
}

/**
 * Computes one result cell from the inputs in `slots`. It returns the result, or leaves a number in the first slot
 * and returns nothing: V8 puts each fraction that crosses a call on the heap, which a fast solver cannot afford.
 */
type ComputeInPlace = (slots: Float64Array) => Result | undefined;

/** Fills `numbers` with the finite results, and NaN where the next of the returned results belongs. */
function computeAll(numbers: Float64Array, width: number, read: readonly Reader[], compute: ComputeInPlace): Result[] {
  const slots = new Float64Array(7);
  const others: Result[] = [];
  for (let row = 0, index = 0; index < numbers.length; row++) {
    for (let column = 0; column < width; column++, index++) {
      let result: Result | undefined;
      for (let slot = 0; slot < read.length; slot++) {
        const input = read[slot];
        const at = row * input.rowStep + column * input.columnStep;
        if (Number.isNaN((slots[slot] = input.values[at]))) result ??= input.failures[at];
      }
      result ??= compute(slots);
      if (typeof result === "number") slots[0] = result;
      const isNumber = result === undefined || typeof result === "number";
      if (isNumber && Number.isFinite(slots[0])) {
        numbers[index] = slots[0];
      } else {
        numbers[index] = NaN;
        others.push(isNumber ? OVERFLOW : (result as Result));
      }
    }
  }
  return others;
}

/** Calls `compute` for each result cell, with up to seven inputs. One bad cell spoils only its own results. */
export function broadcastInPlace(inputs: readonly Input[], compute: ComputeInPlace): Results {
  const [height, width] = resultShape(inputs);
  const rowsAtOnce = Math.min(height, Math.ceil(CELLS_AT_ONCE / width));
  const readers = inputs.map((input) => new Reader(input, rowsAtOnce));
  const buffer = new Float64Array(rowsAtOnce * width);
  function* blocks() {
    for (let row = 0; row < height; row += rowsAtOnce) {
      const rows = Math.min(rowsAtOnce, height - row);
      for (const reader of readers) if (reader.rowStep > 0) reader.read(row, row + rows);
      const numbers = buffer.subarray(0, rows * width);
      yield { numbers, others: computeAll(numbers, width, readers, compute) };
    }
  }
  return { height, width, blocks: blocks() };
}

export function broadcast(inputs: readonly Input[], compute: (...values: number[]) => Result): Results {
  return broadcastInPlace(inputs, (slots) =>
    compute(slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6]),
  );
}
