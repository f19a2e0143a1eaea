// The editing rule: after any edit, a live sheet shows what the pane would, or names the bad input and shows no result.
import { walkEdits } from "./editing";

/** Nothing is at its default, so that an assumption that vanished would change the results. */
export const VALUES = {
  periodsPerYear: "4",
  check: "due",
  haircut: "10",
  balloon: "5",
  deferral: "3",
  interestOnly: "3",
  annualStep: "5",
  skipsAYear: "3",
  skipFrom: "7",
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
  seasoning: "50",
  loanAge: "6",
  annualServicingCost: "1",
  upfrontCost: "2",
  annualDefault: "3",
  saleDiscount: "40",
  targetYield: "6",
  gridKind: "criticalRate",
  gridTerms: "36, 60",
  gridLtvs: "60, 75",
  gridExtraDepreciation: "0; 0.5",
  gridDepreciation: "1, 2",
  gridRates: "6, 12",
  gridCeiling: "125",
  gridStep: "0.01%",
  gridChart: true,
  gridChartTerms: "60",
  tiers: [
    { name: "A", annualDefault: "1", saleDiscount: "" },
    { name: "B", annualDefault: "8", saleDiscount: "60" },
  ],
  rateSheetTerms: "36, 60",
  rateSheetLtvs: "90, 125",
  rateSheetStep: "0.01",
  policyAges: "0, 12, 30",
  policyTerms: "36, 60",
  policyStep: "0.01",
  dealAmount: "17,000",
  dealTerm: "60",
};
const OF_INPUTS = ["blank", "text", "too low"];
export const COMMON_EDITS = [...OF_INPUTS, "delete row"];
const FURTHER = ["very high", "error", "relabel", "insert row", "delete column", "insert column", "clear formula"];
export const EVERY_EDIT = [...COMMON_EDITS, ...FURTHER];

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

/** Holds the active sheet to the rule, through every edit of these kinds. */
export async function expectEditingRule(sandbox, kinds, spared) {
  const { start, end, outcomes, inputs } = await walkEdits(sandbox, kinds, spared);
  expect(new Set(outcomes.map(({ kind }) => kind))).toEqual(new Set(kinds));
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
}
