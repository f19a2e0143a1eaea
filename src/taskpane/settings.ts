// What the pane keeps in a workbook. Forms are kept as typed, so a half-finished field comes back as it was left.
import { typedOption } from "../analysis/typedOptions";
import { type CurvePoint, isCurvePoints } from "../core/curve";
import { ASSUMPTION_KEYS, forOptions } from "../core/options";
import { curveProblem } from "../core/ranges";
import { type KindKey, KINDS } from "../analysis/grid/kinds";
import { type PresetKey, PRESETS } from "../analysis/presets";
import { DEPRECIATION_UNITS, type DepreciationUnit, RATE_UNITS, type RateUnit } from "../analysis/units";

/** A new field needs only a default. A field that changes its name or meaning needs a new version and a migration. */
const VERSION = 1;

export const DEFAULTS = {
  ...forOptions(ASSUMPTION_KEYS, (option) => typedOption(option, option.default)),
  collateral: "constant" as "constant" | "table" | PresetKey,
  depreciation: "2",
  depreciationUnit: "month" as DepreciationUnit,
  extraDepreciation: "0",
  tablePoints: [] as readonly CurvePoint[],
  tableAges: "" as "" | "months" | "years",
  tableSource: "",

  gridKind: "criticalRate" as KindKey,
  gridTerms: "12 to 96 step 12",
  gridLtvs: "50 to 95 step 5",
  gridDepreciation: "1 to 3 step 0.5",
  gridExtraDepreciation: "0 to 1 step 0.25",
  gridDepreciationUnit: "month" as DepreciationUnit,
  gridRates: "3 to 15 step 3",
  gridRateUnit: "apr" as RateUnit,
  gridBasis: "effective" as "effective" | "apr",
  gridPlanned: "15",
  gridPlannedUnit: "effective" as RateUnit,
  gridChart: false,
  gridChartTerms: "36, 72",
  gridPlace: "sheet" as "sheet" | "selection",
  gridValuesOnly: false,

  dealCost: "25,000",
  dealAmount: "20,000",
  dealRate: "12",
  dealRateUnit: "apr" as RateUnit,
  dealTerm: "84",

  stress: "0.5",
  stressUnit: "month" as DepreciationUnit,
};

export type Settings = Readonly<typeof DEFAULTS>;
export type Update = (changes: Partial<Settings>) => void;
/** The settings that hold free text. */
export type TextKey = { [Key in keyof Settings]: string extends Settings[Key] ? Key : never }[keyof Settings];

const CHOICES: Partial<Record<keyof Settings, readonly string[]>> = {
  ...forOptions(ASSUMPTION_KEYS, (option) => (option.unit === "word" ? Object.keys(option.words) : undefined)),
  collateral: ["constant", "table", ...Object.keys(PRESETS)],
  depreciationUnit: Object.keys(DEPRECIATION_UNITS),
  tableAges: ["", "months", "years"],
  gridKind: Object.keys(KINDS),
  gridDepreciationUnit: Object.keys(DEPRECIATION_UNITS),
  gridRateUnit: Object.keys(RATE_UNITS),
  gridBasis: ["effective", "apr"],
  gridPlannedUnit: Object.keys(RATE_UNITS),
  gridPlace: ["sheet", "selection"],
  dealRateUnit: Object.keys(RATE_UNITS),
  stressUnit: Object.keys(DEPRECIATION_UNITS),
};

function isSound(key: keyof Settings, value: unknown): boolean {
  if (key === "tablePoints") return isCurvePoints(value) && !curveProblem(value);
  return typeof value === typeof DEFAULTS[key] && (CHOICES[key]?.includes(value as string) ?? true);
}

export interface Restored {
  readonly settings: Settings;
  readonly notice?: string;
  /** A later release wrote them, and they must not be written over. */
  readonly isReadOnly?: boolean;
}

export function restore(stored: unknown): Restored {
  if (stored === null || stored === undefined) return { settings: DEFAULTS };
  const { version, values } = stored as { version?: unknown; values?: unknown };
  if (typeof version === "number" && version > VERSION) {
    const notice =
      "A newer Above Water saved this workbook's settings. These are the defaults, and changes are not saved.";
    return { settings: DEFAULTS, notice, isReadOnly: true };
  }
  // All or nothing: a figure that kept its value but lost its unit would look right and be wrong.
  const isWhole =
    version === VERSION &&
    typeof values === "object" &&
    values !== null &&
    Object.entries(values).every(([key, value]) => !(key in DEFAULTS) || isSound(key as keyof Settings, value));
  return isWhole
    ? { settings: { ...DEFAULTS, ...values } }
    : { settings: DEFAULTS, notice: "The settings saved in this workbook were damaged, so these are the defaults." };
}

export const toStored = (values: Settings): object => ({ version: VERSION, values });
