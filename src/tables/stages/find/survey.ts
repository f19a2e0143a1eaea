// The first pass over a table. It keeps what the reading is decided from, and little enough for millions of rows.
import { type Cells, withoutBlankRows } from "../../../cells/cell";
import { type Answer, withAnswers } from "../../answers";
import { asText, isNoData, textOf } from "../../cell/text";
import { Column, columnsOf } from "../../column";
import type { TableKind } from "../../fields/fields";
import { findHeader, type Header } from "./header";
import { type Keys, keysOf } from "./keys";
import { Repeats } from "./repeats";
import { filledCells, gradeColumnsOf, headerKind, labelOf, MENTIONS_TOTAL, TOTAL } from "./rowKinds";

type Row = readonly unknown[];

const TOP_ROWS = 200;
const FIRST_ROWS = 3;
/** A table may be sorted, so the sample is spread along it: this many rows, or up to twice as many. */
const SAMPLE_ROWS = 1000;
/** It also has the first row with each of a column's first few values, so that one balloon in a million is seen. */
const RARE_VALUES = 12;

export interface SurveyedTable extends Header {
  readonly kind: TableKind;
  /** How many rows stand under the header, blank ones aside. */
  readonly rows: number;
  readonly sample: Cells;
  readonly firstRows: Cells;
  readonly columns: readonly Column[];
  readonly gradeColumns: readonly number[];
  readonly keys: Keys;
  readonly repeats: Repeats;
}

export class Survey {
  private top: Row[] = [];
  private header?: Header;
  private keys: Keys = {};
  private gradeColumns: number[] = [];
  private seen = 0;
  private rows = 0;
  private sampled = 0;
  private ended = false;
  private stride = 1;
  private spread: [index: number, row: Row][] = [];
  private readonly firstRows: Row[] = [];
  private readonly rare = new Map<number, Row>();
  private watched: [column: number, values: Set<unknown>][] = [];
  private readonly repeats = new Repeats();

  /** `firstColumn` is where the table starts on its sheet. */
  constructor(
    private readonly kind: TableKind,
    private readonly answers: readonly Answer[] = [],
    private readonly firstColumn = 0,
  ) {}

  /** Takes every row in turn, from the very top. */
  add(row: Row): void {
    if (this.header) this.addBody(row, this.header);
    else if (this.top.push(row) === TOP_ROWS) this.readTop();
  }

  finish(): SurveyedTable {
    const header = this.header ?? this.readTop();
    const sample = [...new Map([...this.spread, ...this.rare])].sort(([a], [b]) => a - b).map(([, row]) => row);
    const columns = columnsOf(this.kind, header.names, sample, this.firstColumn);
    return {
      ...header,
      kind: this.kind,
      gradeColumns: this.gradeColumns,
      rows: this.rows,
      sample,
      firstRows: this.firstRows,
      columns,
      keys: this.keys,
      repeats: this.repeats.finish(),
    };
  }

  private readTop(): Header {
    const header = (this.header = findHeader(this.kind, this.top));
    const body = this.top.slice(header.firstRow);
    const columns = columnsOf(this.kind, header.names, withoutBlankRows(body), this.firstColumn);
    if (this.kind.fields.includes("id")) this.keys = keysOf(columns, withAnswers(this.answers));
    this.gradeColumns = gradeColumnsOf(columns);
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
    const kind = headerKind(this.kind, row, names);
    this.ended = kind === "another table";
    if (kind) return;

    const { id, "report-date": date } = this.keys;
    const idCell = id === undefined ? null : row[id];
    const hasId = !isNoData(idCell);
    const label = hasId ? textOf(idCell) : labelOf(row, this.gradeColumns);
    if (TOTAL.test(label) || (hasId && MENTIONS_TOTAL.test(label))) return;
    if (hasId) this.repeats.add(index, asText(idCell), date === undefined ? null : row[date]);
    this.sampleFrom(row, index);
  }

  private sampleFrom(row: Row, index: number): void {
    if (this.sampled < FIRST_ROWS) this.firstRows.push(row);
    if (this.sampled++ % this.stride === 0 && this.spread.push([index, row]) === 2 * SAMPLE_ROWS) {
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

/** For a table that is at hand whole. */
export function surveyed(
  kind: TableKind,
  rows: Cells,
  answers: readonly Answer[] = [],
  firstColumn = 0,
): SurveyedTable {
  const survey = new Survey(kind, answers, firstColumn);
  for (const row of rows) survey.add(row);
  return survey.finish();
}
