// The paper's Figure 3. A grid's few columns, most of them "all" or "none", would draw false lines, so each line is
// traced the other way round: the highest depreciation at each rate, which is the same curve.
import { maxDepr } from "../../cells/formulas";
import { columnOf, ref } from "../address";
import { formula, type Layout } from "../layout";
import { HEADER, HEADING, orNone, PERCENT, SERIES_COLORS, SUBHEADER } from "../look";
import { percentText } from "../../analysis/text";
import type { AssumptionCells, Panel } from "../panel";
import { DEPRECIATION_UNITS, MONTHS, RATE_UNITS } from "../../analysis/units";
import { axisOf, type Grid, solveWith } from "../../analysis/grid/grid";
import { axisFormat } from "./kinds";

export const MOST_CHARTS = 8;
export const MOST_CHART_LINES = 20;
const RATES = Array.from({ length: 41 }, (_, step) => step / 40);
const CHART_ROWS = 20;

/** Draws the charts under the panel, from points written at `top`, `left`. */
export function addFigure3(
  layout: Layout,
  panel: Panel,
  cells: AssumptionCells,
  grid: Grid,
  top: number,
  left: number,
): void {
  const { assumptions, chartTerms } = grid;
  const { periodsPerYear } = assumptions;
  const periods = cells.option("periodsPerYear");
  const ltv = axisOf(grid, "ltv");
  const depreciationLabel = axisOf(grid, "depreciation").label;
  const unit = DEPRECIATION_UNITS[grid.depreciationUnit];
  const basis = RATE_UNITS[grid.basis];

  chartTerms.forEach((term, index) => {
    const row = top + index * (RATES.length + 4);
    layout.cell(
      row,
      left,
      `Chart points: highest ${depreciationLabel.toLowerCase()}, by rate (${basis.label}) and LTV`,
      HEADING,
    );
    const termCell = layout.cell(row + 1, left, term, { ...HEADER, numberFormat: '0" months"' });
    const ltvs = layout.table(row + 1, left + 1, [ltv.values], { ...HEADER, numberFormat: axisFormat(ltv) });
    const rates = layout.lines(row + 2, left, RATES, { ...SUBHEADER, numberFormat: "0.0%" });
    const points = layout.area(row + 2, left + 1, RATES.length, ltv.values.length);
    layout.style(points, { numberFormat: orNone(PERCENT), align: "Right" });

    if (layout.live) {
      const inputs = [
        ref(ltvs),
        basis.toPeriodFormula(ref(rates), periods),
        MONTHS.toPeriodFormula(ref(termCell), periods),
      ];
      const call = `MAXDEPR(${inputs.join()},${cells.optionsAndCurve})`;
      layout.cell(row + 2, left + 1, formula(unit.fromPeriodFormula(call, periods)));
    } else {
      const perPeriod = RATES.map((rate) => [basis.toPeriod(rate, periodsPerYear)]);
      const values = solveWith(assumptions, unit, (options, curve) =>
        maxDepr([ltv.values], perPeriod, [[MONTHS.toPeriod(term, periodsPerYear)]], options, curve),
      );
      layout.table(row + 2, left + 1, values);
    }

    layout.chart({
      title: `Critical rate at ${term} months`,
      area: panel.reserve(CHART_ROWS),
      x: { title: depreciationLabel, numberFormat: "0.0%" },
      y: { title: `Critical rate, ${basis.label}`, numberFormat: "0%", maximum: 1 },
      series: ltv.values.map((value, line) => ({
        name: `LTV ${percentText(value)}`,
        x: columnOf(points, line),
        y: rates,
        color: SERIES_COLORS[line % SERIES_COLORS.length],
        dashed: line >= SERIES_COLORS.length,
      })),
    });
  });
  if (chartTerms.length > 0) layout.size(left - 1, 15, 66);
}
