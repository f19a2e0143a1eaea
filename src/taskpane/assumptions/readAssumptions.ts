import { ASSUMPTION_KEYS, forOptions, OPTIONS } from "../../core/options";
import { type Assumptions, type Residuals } from "../../analysis/assumptions";
import { optionText, readTypedOption } from "../../analysis/typedOptions";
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

export function readAssumptions(settings: Settings): { assumptions?: Assumptions; problems: Problems } {
  const form = new Form(settings);
  const options = forOptions(ASSUMPTION_KEYS, (option, key) =>
    form.attempt(key, (text) => readTypedOption(option, text), NaN),
  );
  const assumptions = { ...options, residuals: residualsOf(settings) } as Assumptions;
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
  const unit = DEPRECIATION_UNITS[settings.depreciationUnit];
  const value = form.figure(depreciationKey(settings), asRate(unit), validDepreciation(unit, assumptions));
  return { value, unit: settings.depreciationUnit };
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
