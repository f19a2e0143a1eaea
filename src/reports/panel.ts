import { ASSUMPTION_KEYS, type AssumptionKey, OPTIONS } from "../core/options";
import { cellName, columnOf, ref, within } from "./address";
import { type Assumptions, periodicOptions } from "../analysis/assumptions";
import { formula, type Layout } from "./layout";
import { brokenIntoLines, HEADER, INPUT, LEFT, NOTE, PERCENT, percentFormat, RIGHT, SUBHEADER } from "./look";
import type { Area, Cell, Style } from "./report";
import { MONTHS } from "../analysis/units";

/** In points: label, value, note. */
export const PANEL_WIDTHS = [150, 75, 190];
const NOTE_LENGTH = 78;

/** What formulas refer to. */
export interface AssumptionCells {
  /** The options argument, and the same followed by the curve if there is one. */
  readonly options: string;
  readonly optionsAndCurve: string;
  readonly option: (key: AssumptionKey) => string;
}

/** Three columns of labels, values and notes, written from the top down. */
export class Panel {
  constructor(
    private readonly layout: Layout,
    public row: number,
    readonly column: number,
  ) {}

  /** Starts a section after a blank row, unless it is the `first`. */
  heading(text: string, first = false): void {
    if (!first) this.row++;
    this.layout.table(this.row++, this.column, [[text, null, null]], { ...HEADER, ...LEFT });
  }

  /** Returns the value's reference. */
  line(label: Cell, value: Cell, style: Style, note?: string): string {
    const area = this.layout.table(this.row++, this.column, [[label, value, note === undefined ? null : `  ${note}`]]);
    this.layout.style(columnOf(area, 1), { ...RIGHT, ...style });
    if (note) this.layout.style(columnOf(area, 2), NOTE);
    return ref(columnOf(area, 1));
  }

  derived(label: string, expression: string, numberFormat: string, note?: string): string {
    return this.line(label, formula(expression), { numberFormat }, note);
  }

  /** On a sheet of values nothing follows an input, so it does not look like one. */
  input(label: Cell, value: Cell, numberFormat: string, note?: string): string {
    return this.line(label, value, { ...(this.layout.live ? INPUT : {}), numberFormat }, note);
  }

  note(text: string): void {
    const lines = brokenIntoLines(text, NOTE_LENGTH);
    this.layout.lines(this.row, this.column, lines, NOTE);
    this.row += lines.length;
  }

  /** A sample of a mark, and what it means. */
  key(sample: string, style: Style, meaning: string): void {
    const area = this.layout.table(this.row++, this.column, [[sample, `  ${meaning}`]]);
    this.layout.style(columnOf(area, 0), { ...style, align: "Center" });
  }

  /** Leaves room under the panel, as wide as it is. */
  reserve(rows: number): Area {
    this.row += rows + 1;
    return this.layout.area(this.row - rows, this.column, rows, PANEL_WIDTHS.length);
  }

  /** The options block and the curve. `ifNone` is given the reference of the periods per year. */
  assumptions(assumptions: Assumptions, ifNone: (periodsPerYear: string) => Cell): AssumptionCells {
    const top = this.row;
    const cells = new Map<AssumptionKey, string>();
    const option = (key: AssumptionKey) => cells.get(key) as string;
    for (const key of ASSUMPTION_KEYS) {
      const { name, unit, help } = OPTIONS[key];
      cells.set(key, this.input(name, periodicOptions(assumptions)[key], unit === "share" ? PERCENT : "General", help));
    }
    const none = ifNone(option("periodsPerYear"));
    if (typeof none === "number") this.line("if none", none, {}, 'the number behind "none"');
    else this.line("if none", none, { numberFormat: "0.0000" }, "becomes -1 in the grid's unit");
    const options = ref(this.layout.area(top, this.column, this.row - top, 2));
    const curve = this.residuals(assumptions, option("periodsPerYear"));
    return { options, optionsAndCurve: curve ? `${options},${curve}` : options, option };
  }

  private residuals({ residuals, periodsPerYear }: Assumptions, periodsCell: string): string | undefined {
    if (!residuals) return undefined;
    const { layout, column } = this;
    this.heading("Residual values");
    this.note(residuals.source);
    layout.table(this.row++, column, [["Age (months)", "Period", "Share of cost kept"]], SUBHEADER);
    const ages = layout.area(this.row, column);
    const rows = residuals.points.map(([months, share], index) => {
      const period = MONTHS.toPeriodFormula(cellName(within(ages, index, 0)), periodsCell);
      return [months, layout.calculated(period, MONTHS.toPeriod(months, periodsPerYear)), share];
    });
    const table = layout.table(this.row, column, rows);
    const input = layout.live ? INPUT : RIGHT;
    layout.style(columnOf(table, 0), input);
    layout.style(columnOf(table, 2), {
      ...input,
      numberFormat: percentFormat(residuals.points.map(([, share]) => share)),
    });
    this.row += rows.length;
    return ref(within(table, 0, 1, rows.length, 2));
  }
}
