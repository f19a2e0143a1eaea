// The editing rule, for every sheet that the Grid and Deal tabs offer.
import { KINDS } from "../../../src/analysis/grid/kinds";
import { walkEdits } from "../../support/editing";
import { withSandbox } from "../../support/withSandbox";

const open = withSandbox();

/** Nothing is at its default, so that an assumption that vanished would change the results. */
const VALUES = {
  periodsPerYear: "4",
  check: "due",
  haircut: "10",
  balloon: "5",
  deferral: "3",
  coveredFrom: "6",
  allowedShortfall: "2",
  assetAge: "6",
  collateral: "table",
  tablePoints: [
    [12, 0.85],
    [24, 0.7],
    [48, 0.6],
  ],
  tableAges: "months",
  tableSource: "Made up.",
  extraDepreciation: "0.2",
  riskOn: true,
  scatter: "5",
  annualVolatility: "4",
  annualDepreciationSpread: "3",
  confidence: "80",
  defaultElasticity: "2",
  annualPrepayment: "10",
  recoveryLag: "3",
  annualDefault: "3",
  saleDiscount: "40",
  targetYield: "6",
  gridTerms: "36, 60",
  gridLtvs: "60, 75",
  gridExtraDepreciation: "0; 0.5",
  gridDepreciation: "1, 2",
  gridRates: "6, 12",
  gridCeiling: "125",
  gridStep: "0.01%",
  gridChart: true,
  gridChartTerms: "60",
  dealAmount: "17,000",
  dealTerm: "60",
};
const OF_INPUTS = ["blank", "text", "too low"];
const EVERY_SHEET = [...OF_INPUTS, "delete row"];
/** Grids share the code that these try, and that of the residual values, so one of them stands for all. */
const FURTHER = ["very high", "error", "relabel", "insert row", "delete column", "insert column", "clear formula"];
const SHEETS = [
  ...Object.keys(KINDS).map((kind) => [kind, "Grid", "Insert grid", kind === "criticalRate"]),
  ["schedule", "Deal", "Insert schedule", true],
  ["cash flows", "Deal", "Insert cash flows", true],
];
/** The residual table's headings are short, and its messages name the table. */
const named = (said, name) =>
  said.toLowerCase().includes(/^(Age|Share)/.test(name) ? "residual value" : name.toLowerCase());

function fault({ kind, names, said, results, errors, title, lines, changed }) {
  const mustStop = [...OF_INPUTS, "error", "relabel"].includes(kind) || (kind === "delete row" && names.length > 0);
  if (said === "") {
    if (mustStop) return "nothing is said";
    if (results === 0 || errors > 0) return "the results are gone, and nothing is said";
    return kind !== "very high" && changed.length > 0 && "a result has changed, and nothing is said";
  }
  // A result that is missing is reported, and those that remain are right.
  if (kind === "clear formula" && said.includes("A result's formula")) return false;
  if (names.length > 0 && !names.some((name) => named(said, name))) return "the input is not named";
  if (results > 0) return "a result stands";
  if (/\d/.test(title ?? "")) return "the title keeps a figure";
  // The sandbox's charts do not follow moved cells.
  return !/row|column/.test(kind) && lines > 0 && "a chart's line stands";
}

test.each(SHEETS)(
  "%s",
  async (kind, tab, button, isFurther) => {
    const fewer = !isFurther && { collateral: "constant", riskOn: KINDS[kind].riskFigures !== undefined };
    const values = { ...VALUES, ...(tab === "Grid" && { gridKind: kind }), ...fewer };
    const sandbox = await open({ settings: { version: 2, values } });
    await sandbox.tab(tab);
    const offered = await sandbox.button(/^Insert/).allInnerTexts();
    expect(SHEETS.map(([, , name]) => name)).toEqual(expect.arrayContaining(offered));
    await sandbox.press(button);

    const { start, end, outcomes, inputs } = await walkEdits(sandbox, [...EVERY_SHEET, ...(isFurther ? FURTHER : [])]);
    expect(start).toMatchObject({ said: "", errors: 0 });
    expect([start.results >= 8, inputs.length >= 14]).toEqual([true, true]);
    expect(end).toEqual(start);
    const faults = outcomes
      .filter(fault)
      .map((outcome) => `${outcome.kind} ${outcome.where}: ${fault(outcome)} [${outcome.said}]`);
    expect(faults).toEqual([]);

    const unvalidated = await sandbox.onSheet(
      (sheet, cells) => cells.filter(({ cell }) => !sheet.getRange(cell).getDataValidation()),
      inputs,
    );
    expect(unvalidated).toEqual([]);
  },
  900_000,
);
