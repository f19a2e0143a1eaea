import { RANGES } from "../../core/ranges";
import { type Assumptions, PAPER_ASSUMPTIONS } from "../../analysis/assumptions";
import { MOST_CHART_LINES, MOST_CHARTS } from "../../reports/grid/figure3";
import { cellCount, type Grid, MOST_GRID_CELLS, plannedInBasis } from "../../analysis/grid/grid";
import { type Input, kindOf } from "../../analysis/grid/kinds";
import { numberText } from "../../analysis/text";
import { DEPRECIATION_UNITS, RATE_UNITS } from "../../analysis/units";
import { Form, inRange, type Problems, validDepreciation, validRate, validTerm } from "../form";
import type { Settings, TextKey } from "../settings";
import { AS_COUNT, AS_LTV, asRate } from "../../analysis/typed";

/** A sheet has 16,384 columns, and the assumptions go beside the grid. */
const MOST_COLUMNS = 16_000;

export function axisKey({ collateral }: Settings, input: Input): TextKey {
  const depreciation = collateral === "constant" ? "gridDepreciation" : "gridExtraDepreciation";
  return ({ term: "gridTerms", ltv: "gridLtvs", rate: "gridRates", depreciation } as const)[input];
}

/** The grid is whole only if there are no problems. Without assumptions, its own fields are still checked. */
export function readGrid(
  settings: Settings,
  assumptions: Assumptions = PAPER_ASSUMPTIONS,
): { grid: Grid; problems: Problems } {
  const form = new Form(settings);
  const kind = kindOf(settings.gridKind);
  const rateUnit = RATE_UNITS[settings.gridRateUnit];
  const depreciationUnit = DEPRECIATION_UNITS[settings.gridDepreciationUnit];
  const plannedUnit = RATE_UNITS[settings.gridPlannedUnit];
  const isCritical = settings.gridKind === "criticalRate";
  const axis = (input: Input, ...how: [Parameters<Form["axis"]>[1], Parameters<Form["axis"]>[2]]) =>
    kind.inputs.includes(input) ? form.axis(axisKey(settings, input), ...how) : [];

  const grid: Grid = {
    kind: settings.gridKind,
    values: {
      term: axis("term", AS_COUNT, validTerm(assumptions)),
      ltv: axis("ltv", AS_LTV, inRange(RANGES.ltv)),
      rate: axis("rate", asRate(rateUnit), validRate(rateUnit, assumptions)),
      depreciation: axis("depreciation", asRate(depreciationUnit), validDepreciation(depreciationUnit, assumptions)),
    },
    rateUnit: settings.gridRateUnit,
    depreciationUnit: settings.gridDepreciationUnit,
    basis: settings.gridBasis,
    planned: {
      value: isCritical ? form.figure("gridPlanned", asRate(plannedUnit), validRate(plannedUnit, assumptions)) : 0,
      unit: settings.gridPlannedUnit,
    },
    chartTerms: isCritical && settings.gridChart ? form.axis("gridChartTerms", AS_COUNT, validTerm(assumptions)) : [],
    live: !settings.gridValuesOnly,
    assumptions,
  };

  const { problems } = form;
  const { values, chartTerms } = grid;
  if (plannedInBasis(grid) > 1) problems.gridPlanned = "The grid stops at 100% a year. Enter a lower rate.";
  if (chartTerms.length > MOST_CHARTS)
    problems.gridChartTerms = `Each term gets a chart. Enter ${MOST_CHARTS} at most.`;
  if (chartTerms.length > 0 && values.ltv.length > MOST_CHART_LINES) {
    problems.gridLtvs = `A chart has a line for each LTV. Enter ${MOST_CHART_LINES} at most, or turn the chart off.`;
  }
  if (values[kind.across].length > MOST_COLUMNS) {
    problems[axisKey(settings, kind.across)] = "These go across the sheet. Enter 16,000 values at most.";
  }
  if (cellCount(grid) > MOST_GRID_CELLS) {
    const longest = kind.inputs.reduce((a, b) => (values[b].length > values[a].length ? b : a));
    problems[axisKey(settings, longest)] =
      `The grid would have ${numberText(cellCount(grid))} cells. It can have 100,000 at most.`;
  }
  return { grid, problems };
}
