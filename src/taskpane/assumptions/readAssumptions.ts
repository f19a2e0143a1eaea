import { ASSUMPTION_KEYS, forOptions, OPTIONS } from "../../core/options";
import { type Assumptions, LOAN_KEYS, type Residuals, type Risk } from "../../analysis/assumptions";
import { optionText, readTypedOptions } from "../../analysis/typedOptions";
import { readAnnualDefault, readSaleDiscount, readTargetYield } from "../../analysis/typedRisk";
import { PRESETS } from "../../analysis/presets";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../../analysis/units";
import { Form, type Problems, validDepreciation } from "../form";
import type { Settings } from "../settings";
import { asRate } from "../../analysis/typed";

export function residualsOf({ collateral, tablePoints, tableAges, tableSource }: Settings): Residuals | undefined {
  if (collateral === "constant") return undefined;
  if (collateral !== "table") return PRESETS[collateral];
  if (tablePoints.length === 0 || tableAges === "") return undefined;
  const monthsPerAge = tableAges === "years" ? 12 : 1;
  return { source: tableSource, points: tablePoints.map(([age, share]) => [age * monthsPerAge, share]) };
}

function readRisk(form: Form, { targetYieldUnit }: Settings): Risk {
  const target = form.attempt("targetYield", readTargetYield, undefined);
  return {
    annualDefault: form.attempt("annualDefault", readAnnualDefault, undefined),
    saleDiscount: form.attempt("saleDiscount", readSaleDiscount, undefined),
    target: target === undefined ? undefined : { value: target, unit: targetYieldUnit },
  };
}

export function readAssumptions(settings: Settings): { assumptions?: Assumptions; problems: Problems } {
  const form = new Form(settings);
  const keys = settings.riskOn ? ASSUMPTION_KEYS : LOAN_KEYS;
  const { options, problems } = readTypedOptions(forOptions(keys, (_, key) => settings[key]));
  Object.assign(form.problems, problems);
  const risk = settings.riskOn ? readRisk(form, settings) : undefined;
  const assumptions: Assumptions = { ...options, residuals: residualsOf(settings), risk };
  if (settings.collateral === "table" && !assumptions.residuals) {
    if (settings.tablePoints.length === 0)
      form.problems.collateral = 'Select the table in the sheet, then press "Read residual table".';
    else form.problems.tableAges = "The table does not say whether its ages are months or years.";
  }
  return { assumptions: form.isSound ? assumptions : undefined, problems: form.problems };
}

/** Each kind of collateral has its own rate, so that choosing a curve never adds 2% a month on top of it. */
export const depreciationKey = ({ collateral }: Settings) =>
  collateral === "constant" ? "depreciation" : "extraDepreciation";

/** The rate that the Deal and Loans tabs share. */
export function readDepreciation(form: Form, settings: Settings, assumptions: Assumptions): Quoted<DepreciationUnit> {
  const key = depreciationKey(settings);
  const unit = settings[`${key}Unit`];
  const inUnit = DEPRECIATION_UNITS[unit];
  return { value: form.figure(key, asRate(inUnit), validDepreciation(inUnit, assumptions)), unit };
}

/** What differs from the paper, for when the assumptions are folded away. */
export function summaryOf({ collateral }: Settings, assumptions: Assumptions): string {
  const parts = [
    collateral !== "constant" && (collateral === "table" ? "your residual table" : PRESETS[collateral].name),
    ...ASSUMPTION_KEYS.map(
      (key) => assumptions[key] !== OPTIONS[key].default && optionText(OPTIONS[key], assumptions[key]),
    ),
  ];
  return parts.filter(Boolean).join(", ") || "as in the paper";
}
