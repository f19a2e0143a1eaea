import type { Failure } from "./cell";

export type Result = number | string | boolean | Failure;

/** Some whole rows of results. The next block overwrites it. */
interface ResultRows {
  /** NaN where the next of `others` belongs. */
  readonly numbers: Float64Array;
  readonly others: readonly Result[];
}

/** A function's cells, computed as they are read, once. */
export interface Results {
  readonly height: number;
  readonly width: number;
  readonly blocks: Iterable<ResultRows>;
}

/** A column longer than this takes so long to build that its rows all survive a garbage collection. */
const LONG_COLUMN = 50_000;
/** V8 stops copying arrays from a literal whose arrays tend to survive. So long columns have a literal of their own. */
const lastingRow = (number: number) => [number];

function fillRows<T>(
  rows: (number | T)[][],
  row: number,
  block: ResultRows,
  width: number,
  convert: (result: Result) => T,
) {
  const { numbers, others } = block;
  for (let index = 0, other = 0; index < numbers.length; row++) {
    if (width === 1) {
      const number = numbers[index++];
      rows[row] = Number.isNaN(number)
        ? [convert(others[other++])]
        : rows.length > LONG_COLUMN
          ? lastingRow(number)
          : [number];
      continue;
    }
    const line = (rows[row] = new Array<number | T>(width));
    for (let column = 0; column < width; column++, index++) {
      line[column] = Number.isNaN(numbers[index]) ? convert(others[other++]) : numbers[index];
    }
  }
}

/** The results as rows, with each one that is not a number passed through `convert`. */
export function toRows<T>({ height, width, blocks }: Results, convert: (result: Result) => T): (number | T)[][] {
  const rows = new Array<(number | T)[]>(height);
  let row = 0;
  for (const block of blocks) {
    fillRows(rows, row, block, width, convert);
    row += block.numbers.length / width;
  }
  return rows;
}

/** Rows of finite numbers as a function's cells. */
export function tableOf(rows: readonly (readonly number[])[]): Results {
  return {
    height: rows.length,
    width: rows[0].length,
    blocks: [{ numbers: Float64Array.from(rows.flat()), others: [] }],
  };
}
