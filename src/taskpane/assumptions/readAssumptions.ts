import { type Assumptions, keysInUse, type Residuals, type Risk } from "../../analysis/assumptions";
import { PRESETS } from "../../analysis/presets";
import { asRate } from "../../analysis/typed";
import { readTypedOptions } from "../../analysis/typedOptions";
import { readAnnualDefault, readSaleDiscount, readTargetYield } from "../../analysis/typedRisk";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../../analysis/units";
import { forOptions } from "../../core/options";
import { Form, type Problems, validDepreciation } from "../form";
import type { Settings } from "../settings";
import { fitInUse } from "./riskPreset";

/** A fit's last knot is at its oldest sale. */
function fittedOf({ salesPoints: points, salesSource: source }: Settings): Residuals | undefined {
  return points.length > 0 ? { source, points, oldestSale: points[points.length - 1][0] } : undefined;
}

export function residualsOf(settings: Settings): Residuals | undefined {
  const { collateral, tablePoints, tableAges, tableSource } = settings;
  if (collateral === "constant") return undefined;
  if (collateral === "sales") return fittedOf(settings);
  if (collateral !== "table") return PRESETS[collateral];
  if (tablePoints.length === 0 || tableAges === "") return undefined;
  const monthsPerAge = tableAges === "years" ? 12 : 1;
  return { source: tableSource, points: tablePoints.map(([age, share]) => [age * monthsPerAge, share]) };
}

function readRisk(form: Form, settings: Settings): Risk {
  const fit = fitInUse(settings);
  const target = form.attempt("targetYield", readTargetYield, undefined);
  return {
    annualDefault: form.attempt("annualDefault", readAnnualDefault, undefined),
    saleDiscount: form.attempt("saleDiscount", readSaleDiscount, undefined),
    target: target === undefined ? undefined : { value: target, unit: settings.targetYieldUnit },
    ...(fit && { fittedOn: fit.collateral }),
  };
}

/** A field that is out of sight is at its default. */
export function readOptionFields(settings: Settings): ReturnType<typeof readTypedOptions> {
  const keys = keysInUse({ residuals: residualsOf(settings), risk: settings.riskOn });
  const typed = forOptions(keys, (_, key) => settings[key]);
  return readTypedOptions(typed, true);
}

export function readAssumptions(settings: Settings): { assumptions?: Assumptions; problems: Problems } {
  const form = new Form(settings);
  const residuals = residualsOf(settings);
  const { options, problems } = readOptionFields(settings);
  Object.assign(form.problems, problems);
  const risk = settings.riskOn ? readRisk(form, settings) : undefined;
  const assumptions: Assumptions = { ...options, residuals, risk };
  if (settings.collateral === "sales" && !residuals)
    form.problems.collateral = 'Select a table of ages or dates, sale prices and costs, then press "Read sales".';
  if (settings.collateral === "table" && !residuals) {
    if (settings.tablePoints.length === 0)
      form.problems.collateral = 'Select the table in the sheet, then press "Read residual table".';
    else form.problems.tableAges = "The table does not say whether its ages are months or years.";
  }
  return { assumptions: form.isSound ? assumptions : undefined, problems: form.problems };
}

/** Each kind of collateral has its own rate, so that choosing a curve never adds 2% a month on top of it. */
export const depreciationKey = ({ collateral }: Settings) =>
  collateral === "constant" ? "depreciation" : "extraDepreciation";

/** The one rate that serves all but the sensitivity grid, which has an axis of its own. */
export function readDepreciation(form: Form, settings: Settings, assumptions: Assumptions): Quoted<DepreciationUnit> {
  const key = depreciationKey(settings);
  const unit = settings[`${key}Unit`];
  const inUnit = DEPRECIATION_UNITS[unit];
  return { value: form.figure(key, asRate(inUnit), validDepreciation(inUnit, assumptions)), unit };
}
