// The first pass over a tape. It keeps what the reading is decided from, and little enough for millions of rows.
import { type Cells, contentOf, withoutBlankRows } from "../../cells/cell";
import { isNoData } from "../figure";
import { type Column, columnNamed, columnsOf } from "./column";
import { findHeader, type Header, textOf } from "./headers";
import { says, WEAK } from "./names/name";
import { Repeats } from "./repeats";
import type { Answer } from "./types";
import { asText } from "./wordCells";
import { filledCells, headerKind, labelOf, MENTIONS_TOTAL, TOTAL } from "./wording";

type Row = readonly unknown[];

const TOP_ROWS = 200;
const FIRST_ROWS = 3;
/** A tape may be sorted, so the sample is spread along it: this many rows, or up to twice as many. */
const SAMPLE_ROWS = 1000;
/** It also has the first row with each of a column's first few values, so that one balloon in a million is seen. */
const RARE_VALUES = 12;

/** The columns that tell one loan's rows from another's. */
export interface Keys {
  readonly id?: number;
  readonly "report-date"?: number;
}

export interface Tape extends Header {
  /** How many rows stand under the header, blank ones aside. */
  readonly rows: number;
  readonly sample: Cells;
  readonly firstRows: Cells;
  readonly columns: readonly Column[];
  readonly keys: Keys;
  readonly repeats: Repeats;
}

function idColumnOf(columns: readonly Column[]): Column | undefined {
  const variety = (column: Column) => new Set(column.cells.map(contentOf)).size;
  const isVaried = (column: Column) => variety(column) > column.cells.length / 2;
  const mostly = ({ cells }: Column, shape: RegExp) =>
    cells.filter((cell) => shape.test(asText(cell))).length > 0.8 * cells.length;
  const hasAmount = (other: Column) =>
    columns.some((column) => column !== other && Math.max(column.fit("amount"), column.fit("down-payment")) > WEAK);
  // "Loan" or "Contract" alone may also head an amount or a kind of product.
  const isId = (column: Column) =>
    says(column.name, "id", "number", "code") ||
    mostly(column, /\p{L}.*\d|\d.*\p{L}/u) ||
    (column.holds("money") ? column.index === 0 && mostly(column, /^\d+$/) && hasAmount(column) : isVaried(column));
  const named = columns.filter((column) => column.fit("id") > (isVaried(column) ? 0 : WEAK) && isId(column));
  const most = Math.max(...named.map(variety));
  const [best] = named.filter((column) => variety(column) > most / 2).sort((a, b) => b.fit("id") - a.fit("id"));
  const [first] = columns;
  const looksSo = first && first.name.meanings.size === 0 && isVaried(first) && !first.holds("money");
  return best ?? (looksSo && mostly(first, /\p{L}.*\d/u) ? first : undefined);
}

function keysOf(columns: readonly Column[], answers: readonly Answer[]): Keys {
  const ignored = answers.flatMap(({ flag, value }) => (flag === "ignore" ? columnNamed(columns, value) : []));
  const open = columns.filter((column) => !ignored.includes(column));
  const chosen = (field: keyof Keys, found: Column | undefined) => {
    const answer = [...answers].reverse().find(({ flag, key }) => flag === "column" && key === field);
    return (answer ? columnNamed(columns, answer.value) : found)?.index;
  };
  const dated = open.find((column) => column.fit("report-date") > WEAK);
  return { id: chosen("id", idColumnOf(open)), "report-date": chosen("report-date", dated) };
}

/** Other answers can change without a new survey. */
export const needsSurvey = ({ flag, key }: Answer): boolean =>
  flag === "column" && (key === "id" || key === "report-date");

export class TapeSurvey {
  private top: Row[] = [];
  private header?: Header;
  private keys: Keys = {};
  private seen = 0;
  private rows = 0;
  private loans = 0;
  private ended = false;
  private stride = 1;
  private spread: [index: number, row: Row][] = [];
  private readonly firstRows: Row[] = [];
  private readonly rare = new Map<number, Row>();
  private watched: [column: number, values: Set<unknown>][] = [];
  private readonly repeats = new Repeats();

  /** `firstColumn` is where the table starts on its sheet. */
  constructor(
    private readonly answers: readonly Answer[] = [],
    private readonly firstColumn = 0,
  ) {}

  /** Takes every row in turn, from the very top. */
  add(row: Row): void {
    if (this.header) this.addBody(row, this.header);
    else if (this.top.push(row) === TOP_ROWS) this.readTop();
  }

  finish(): Tape {
    const header = this.header ?? this.readTop();
    const sample = [...new Map([...this.spread, ...this.rare])].sort(([a], [b]) => a - b).map(([, row]) => row);
    const columns = columnsOf(header.names, sample, this.firstColumn);
    return {
      ...header,
      rows: this.rows,
      sample,
      firstRows: this.firstRows,
      columns,
      keys: this.keys,
      repeats: this.repeats.finish(),
    };
  }

  private readTop(): Header {
    const header = (this.header = findHeader(this.top));
    const body = this.top.slice(header.firstRow);
    this.keys = keysOf(columnsOf(header.names, withoutBlankRows(body), this.firstColumn), this.answers);
    this.watched = header.names.map((_, column) => [column, new Set()]);
    this.seen = header.firstRow;
    this.top = [];
    for (const row of body) this.addBody(row, header);
    return header;
  }

  private addBody(row: Row, { names }: Header): void {
    const index = this.seen++;
    const filled = filledCells(row);
    if (filled > 0) this.rows++;
    if (filled < 2 || this.ended) return;
    const kind = headerKind(row, names);
    this.ended = kind === "another table";
    if (kind) return;

    const { id, "report-date": date } = this.keys;
    const idCell = id === undefined ? null : row[id];
    const hasId = !isNoData(idCell);
    const label = hasId ? textOf(idCell) : labelOf(row);
    if (TOTAL.test(label) || (hasId && MENTIONS_TOTAL.test(label))) return;
    if (hasId) this.repeats.add(index, asText(idCell), date === undefined ? null : row[date]);
    this.sampleFrom(row, index);
  }

  private sampleFrom(row: Row, index: number): void {
    if (this.loans < FIRST_ROWS) this.firstRows.push(row);
    if (this.loans++ % this.stride === 0 && this.spread.push([index, row]) === 2 * SAMPLE_ROWS) {
      this.spread = this.spread.filter((_, each) => each % 2 === 0);
      this.stride *= 2;
    }
    for (const [column, values] of this.watched) {
      const cell = row[column];
      const value = typeof cell === "object" && cell ? (cell as { basicValue?: unknown }).basicValue : cell;
      if (values.has(value)) continue;
      values.add(value);
      this.rare.set(index, row);
      if (values.size === RARE_VALUES) this.watched = this.watched.filter(([each]) => each !== column);
    }
  }
}
