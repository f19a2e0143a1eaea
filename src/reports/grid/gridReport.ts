import { NONE } from "../../core/model";
import { MONTHS_PER_YEAR } from "../../core/rates";
import { cellName, ref, within } from "../address";
import { formula, Layout } from "../layout";
import { FINE_PERCENT, HEADER, INPUT, LEFT, NOTE, PERCENT, RIGHT, SUBHEADER, TITLE } from "../look";
import { type AssumptionCells, Panel, PANEL_WIDTHS } from "../panel";
import type { Area, Cell, Place, Report, Style } from "../report";
import { RATE_UNITS, type Unit } from "../../analysis/units";
import { addFigure3 } from "./figure3";
import {
  type Axis,
  axisOf,
  combinations,
  type Grid,
  plannedInBasis,
  resultLabel,
  resultUnit,
  solveGrid,
} from "../../analysis/grid/grid";
import { axisFormat, bandCondition, type Look, LOOKS } from "./kinds";
import { type Input, type Kind, kindOf } from "../../analysis/grid/kinds";

const HEADER_ROW = 4;
const ROUNDING_NOTE =
  "Cells hold full precision and show the nearest figure. Round a limit down before you publish it.";

class GridSheet {
  private readonly layout: Layout;
  private readonly kind: Kind;
  private readonly look: Look;
  private readonly down: Axis[];
  private readonly across: Axis;
  private readonly rows: number[][];
  /** Where the results start. */
  private readonly top: number;
  private readonly left: number;
  private readonly panel: Panel;
  private readonly cells: AssumptionCells;
  private readonly periods: string;
  /** The cells that the function reads, for each input. */
  private readonly ranges = new Map<Input, Area>();

  constructor(
    private readonly grid: Grid,
    origin?: Place,
  ) {
    this.layout = new Layout(origin, grid.live);
    this.kind = kindOf(grid.kind);
    this.look = LOOKS[grid.kind];
    this.down = this.kind.down.map((input) => axisOf(grid, input));
    this.across = axisOf(grid, this.kind.across);
    this.rows = combinations(this.down);
    this.top = HEADER_ROW + (this.converts(this.across.unit) ? 2 : 1);
    this.left = this.down.length + this.down.filter(({ unit }) => this.converts(unit)).length;

    this.panel = new Panel(this.layout, this.top, this.left + this.across.values.length + 1);
    this.panel.heading("Assumptions", true);
    this.cells = this.panel.assumptions(grid.assumptions, (periods) => this.ifNone(periods));
    this.periods = this.cells.option("periodsPerYear");
  }

  build(): Report {
    const { layout, panel, kind, grid, top, left } = this;
    const [basis, planned] = kind.word === "basis" ? this.addPlannedRate() : [`"${kind.word}"`, ""];
    this.addTitles(basis);
    this.addTopAxis();
    this.addSideAxes();
    const body = this.addResults(basis);
    for (const band of [...this.look.bands].reverse())
      layout.rule(body, bandCondition(band, cellName(body), planned), band.mark);
    this.addLegend();
    layout.size(left, ...this.across.values.map(() => 54), 15, ...PANEL_WIDTHS);
    addFigure3(layout, panel, this.cells, grid, top, panel.column + PANEL_WIDTHS.length + 1);
    return layout.report(this.look.sheetName, layout.area(0, 0, top, left));
  }

  /** Whether figures in this unit need a formula to become figures per period. */
  private converts(unit: Unit | undefined): unit is Unit {
    const isPeriod = unit?.isMonthly && this.grid.assumptions.periodsPerYear === MONTHS_PER_YEAR;
    return this.grid.live && unit !== undefined && !isPeriod;
  }

  /** Unconverted months are periods, so their label must follow an edit of the periods per year. */
  private label(text: string, unit: Unit | undefined): Cell {
    if (!this.grid.live || !unit || this.converts(unit)) return text;
    return formula(`IF(${this.periods}=12,"${text}","${text.replace("month", "period").replace("Month", "Period")}")`);
  }

  /** The value that is -1 once it has gone through the result's conversion. */
  private ifNone(periods: string): Cell {
    const unit = resultUnit(this.grid);
    return this.converts(unit) ? formula(unit.toPeriodFormula("(-1)", periods)) : NONE;
  }

  private perPeriod(unit: Unit, cell: Place): Cell {
    return formula(unit.toPeriodFormula(cellName(cell), this.periods));
  }

  private addPlannedRate(): [basis: string, planned: string] {
    const { panel, grid, periods } = this;
    const unit = RATE_UNITS[grid.planned.unit];
    panel.heading("Rate");
    const basis = panel.input("Basis", grid.basis, "General", "effective (annual) or apr");
    const typed = panel.input("Planned rate", grid.planned.value, PERCENT, unit.label);
    const converted = `ROUND(ANNUALRATE(${unit.toPeriodFormula(typed, periods)},${basis},${periods}),12)`;
    const inBasis = this.layout.calculated(converted, plannedInBasis(grid));
    return [basis, panel.line("The same in the grid's basis", inBasis, { numberFormat: PERCENT }, "sets the marks")];
  }

  private addTitles(basis: string): void {
    const { layout, grid, kind } = this;
    layout.cell(0, 0, this.look.title, TITLE);
    const inBasis = (key: Grid["basis"]) => `"${resultLabel({ ...grid, basis: key })}"`;
    const subtitle =
      kind.word === "basis"
        ? layout.calculated(`IF(TRIM(${basis})="apr",${inBasis("apr")},${inBasis("effective")})`, resultLabel(grid))
        : this.label(resultLabel(grid), resultUnit(grid));
    layout.cell(1, 0, subtitle, NOTE);
  }

  private addTopAxis(): void {
    const { layout, left } = this;
    const { input, label, values, unit } = this.across;
    const numberFormat = axisFormat(this.across);
    layout.style(layout.area(HEADER_ROW - 1, 0, 2, left + values.length), HEADER);
    layout.cell(HEADER_ROW - 1, left, this.label(label, unit), LEFT);
    let range = layout.table(HEADER_ROW, left, [values], { ...this.axisStyle(), numberFormat });
    if (this.converts(unit)) {
      const typed = range;
      layout.cell(HEADER_ROW + 1, left - 1, `${input === "rate" ? "Rate" : "Loss"} per period`, { ...NOTE, ...RIGHT });
      const converted = values.map((_, index) => this.perPeriod(unit, within(typed, 0, index)));
      range = layout.table(HEADER_ROW + 1, left, [converted], { ...NOTE, numberFormat: FINE_PERCENT });
    }
    this.ranges.set(input, range);
  }

  private axisStyle(): Style {
    return this.grid.live ? { ...SUBHEADER, ...INPUT } : SUBHEADER;
  }

  /** Each value is typed once and its repeats refer to it, so that one edit changes them all. */
  private addSideAxes(): void {
    const { layout, rows, top } = this;
    let column = 0;
    let run = rows.length;
    this.down.forEach((axis, position) => {
      const { input, label, values, unit } = axis;
      const numberFormat = axisFormat(axis);
      run /= values.length;
      let range = layout.area(top, column, rows.length);
      const typed = range;
      const firstOf = (row: number) => (Math.floor(row / run) % values.length) * run;
      const cells = rows.map((row, index) =>
        firstOf(index) === index
          ? row[position]
          : layout.calculated(ref(within(typed, firstOf(index), 0)), row[position]),
      );
      layout.lines(top, column, cells, { ...SUBHEADER, ...(run > 1 && NOTE), bold: false, numberFormat });
      if (run === 1) layout.style(within(typed, 0, 0, values.length), this.axisStyle());
      else values.forEach((_, index) => layout.style(within(typed, index * run, 0), this.axisStyle()));
      // A long label takes both header rows, so that its column stays narrow.
      const [upper, lower] =
        label.length > 14 && unit ? [label.replace(` ${unit.label}`, ""), unit.label] : ["", label];
      layout.lines(HEADER_ROW - 1, column, [upper, this.label(lower, unit)]);
      layout.size(column++, Math.max(54, Math.max(upper.length, lower.length) * 6 + 6));

      if (this.converts(unit)) {
        const converted = rows.map((_, index) => this.perPeriod(unit, within(typed, index, 0)));
        range = layout.lines(top, column, converted, {
          ...NOTE,
          numberFormat: input === "term" ? "General" : FINE_PERCENT,
        });
        layout.cell(HEADER_ROW, column, input === "term" ? "payments" : "per period", { bold: false });
        layout.size(column++, 57);
      }
      this.ranges.set(input, range);
    });
  }

  private addResults(word: string): Area {
    const { layout, kind, grid, top, left, rows } = this;
    const body = layout.area(top, left, rows.length, this.across.values.length);
    const unit = resultUnit(grid);
    const inPartMonths = kind.measuredAs === "term" && grid.assumptions.periodsPerYear !== MONTHS_PER_YEAR;
    layout.style(body, {
      ...RIGHT,
      numberFormat: this.look.numberFormat.replace("General", inPartMonths ? "0.0" : "0"),
    });
    if (grid.live) {
      const inputs = kind.inputs.map((input) => ref(this.ranges.get(input) as Area));
      const call = `${kind.functionName}(${[...inputs, ...(kind.word ? [word] : []), this.cells.optionsAndCurve].join()})`;
      layout.cell(top, left, formula(this.converts(unit) ? unit.fromPeriodFormula(call, this.periods) : call));
    } else {
      layout.table(top, left, solveGrid(grid));
    }

    const blockRows = this.down[this.down.length - 1].values.length;
    for (let row = blockRows; blockRows > 1 && row < rows.length && row <= 500 * blockRows; row += blockRows) {
      layout.style(layout.area(top + row, 0, 1, left + body.columns), { lineAbove: true });
    }
    return body;
  }

  private addLegend(): void {
    const { panel, kind, grid } = this;
    panel.heading("Legend");
    for (const { sample, mark, meaning } of this.look.bands) panel.key(sample, mark, meaning);
    panel.note(this.look.note);
    if (kind.functionName !== "UNDERWATER") panel.note(ROUNDING_NOTE);
    panel.note(
      grid.live
        ? "Edit the blue cells and the grid follows. It needs the Above Water add-in."
        : "Plain values from Above Water: editing a cell here recalculates nothing.",
    );
  }
}

export function gridReport(grid: Grid, origin?: Place): Report {
  return new GridSheet(grid, origin).build();
}
