// The assumptions and the stress case from the flags, under the rules of the pane's fields.
import {
  type AssumedOptions,
  type Collateral,
  defaultDepreciation,
  type Residuals,
  RISK_KEYS,
} from "../../analysis/assumptions";
import {
  type BookAssumptions,
  DEFAULT_LATE_SHARES,
  DEFAULT_STRESS,
  RISK_FIGURES,
  type RiskFigures,
  type Stress,
  WORST_YEAR,
} from "../../analysis/book/assumed";
import {
  readDefaultMultiple,
  readLateShare,
  readPriceFall,
  readStressDepreciation,
} from "../../analysis/book/typedFigures";
import { PRESETS } from "../../analysis/presets";
import { RISK_PRESETS } from "../../analysis/riskPresets";
import { present } from "../../analysis/text";
import { asRate, checked, FieldProblem, readFigure } from "../../analysis/typed";
import { readTypedOptions, typedOption, type TypedOptions } from "../../analysis/typedOptions";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../../analysis/units";
import { listed } from "../../core/lists";
import { ASSUMPTION_KEYS, type AssumptionKey, optionNamed, optionOf } from "../../core/options";
import { RANGES } from "../../core/ranges";
import type { Answer } from "../../tables/answers";
import { readRiskFile, type RiskFile } from "../fit/riskFile";
import type { Flags } from "../flags";
import { residualsIn } from "../residualFile";

/** Reads a flag's text, and names the flag in any problem. */
function readFlag<T>(flag: string, text: string, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    throw error instanceof FieldProblem ? new Error(`--${flag} "${text}": ${error.message}`) : error;
  }
}

/** "newCar" as "new-car". */
const presetName = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const PRESET_NAMES = [...Object.keys(PRESETS), ...Object.keys(RISK_PRESETS)].map(presetName);

export const PRESETS_AND_OPTIONS = `For --preset: ${listed(PRESET_NAMES)}.

For --option: ${listed(ASSUMPTION_KEYS.map((key) => optionOf(key).name))}.`;

function presetsOf(names: readonly string[]) {
  const plain = (name: string) => name.toLowerCase().replace(/[^a-z]/g, "");
  const unknown = names.find((name) => !PRESET_NAMES.map(plain).includes(plain(name)));
  if (unknown !== undefined) throw new Error(`--preset "${unknown}" is not one of ${listed(PRESET_NAMES, "or")}`);
  function chosen<Preset>(presets: Record<string, Preset>, kind: string): Preset | undefined {
    const found = Object.keys(presets).filter((key) => names.map(plain).includes(plain(key)));
    if (found.length > 1) throw new Error(`--preset names more than one ${kind}: ${listed(found.map(presetName))}`);
    return presets[found[0]];
  }
  return { residuals: chosen(PRESETS, "collateral"), riskPreset: chosen(RISK_PRESETS, "set of risk figures") };
}

const assumptionNamed = (name: string) =>
  ASSUMPTION_KEYS.find((key) => key === optionNamed(name.replace(/[-_]/g, " ")));

const asTyped = (options: Partial<AssumedOptions> = {}): TypedOptions =>
  Object.fromEntries(
    Object.entries(options).map(([key, value]) => [key, typedOption(optionOf(key as AssumptionKey), value)]),
  );

function savedOptions(saved?: RiskFile): TypedOptions {
  const entries = Object.entries(saved?.options ?? {}).map(([name, value]) => {
    const key = assumptionNamed(name);
    if (!key) throw new Error(`--assumptions has an option "${name}" that is not known`);
    return [key, value] as const;
  });
  return asTyped(Object.fromEntries(entries));
}

function typedOptionsOf(texts: readonly string[]): TypedOptions {
  const typed: TypedOptions = {};
  for (const text of texts) {
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    if (name === undefined) throw new Error(`--option "${text}" needs a name and a value, as in "covered from=24"`);
    const key = assumptionNamed(name);
    if (!key) throw new Error(`--option "${text}": "${name.trim()}" is not an option of a screen (see screen --help)`);
    if (key in typed) throw new Error(`--option gives "${optionOf(key).name}" twice`);
    typed[key] = value;
  }
  return typed;
}

const PERIOD = /^(.*?)[\s/]*(?:(?:a|per)\s+)?(?:(month|monthly)|(year|yearly|annually))\s*$/i;
/** No asset loses this much month after month, so the user may well mean a year. */
const DOUBTFUL_MONTHLY = 0.05;

/** "2% a month", "20%/year", or "2%" for a month. */
function readQuoted(text: string, read: (figure: string, unit: DepreciationUnit) => number): Quoted<DepreciationUnit> {
  const [, figure = text, month, year] = PERIOD.exec(text) ?? [];
  const unit = year ? "year" : "month";
  const value = read(figure, unit);
  if (!month && !year && Math.abs(value) >= DOUBTFUL_MONTHLY) {
    throw new FieldProblem(`Say which period it is for: "${text} a month" or "${text} a year".`);
  }
  return { value, unit };
}

function readDepreciation(text: string, periodsPerYear: number): Quoted<DepreciationUnit> {
  return readQuoted(text, (figure, name) => {
    const unit = DEPRECIATION_UNITS[name];
    const value = readFigure(figure, asRate(unit));
    const perPeriod = unit.toPeriod(value, periodsPerYear);
    return checked(value, RANGES.depreciation, perPeriod, "a loss above -100% and up to 100%");
  });
}

function stressOf(flags: Flags): Stress {
  const read = <T>(flag: "stress" | "price-fall" | "default-multiple", reader: (text: string) => T) =>
    flags[flag] === undefined ? undefined : readFlag(flag, flags[flag], reader);
  const priceFall = read("price-fall", (text) =>
    text.toLowerCase() === "worst-year" ? WORST_YEAR.priceFall : readPriceFall(text),
  );
  return {
    depreciation: read("stress", (text) => readQuoted(text, readStressDepreciation)) ?? DEFAULT_STRESS.depreciation,
    priceFall: priceFall ?? DEFAULT_STRESS.priceFall,
    defaultMultiple: read("default-multiple", readDefaultMultiple) ?? DEFAULT_STRESS.defaultMultiple,
  };
}

const RISK_FLAGS = [
  ["default", "annualDefault"],
  ["sale-discount", "saleDiscount"],
] as const;

/** "1.4%" is for every loan, and "Subprime=14%" for a tier. */
function riskFiguresOf(flags: Flags, hasTiers: boolean): { usual: RiskFigures; riskByTier: Map<string, RiskFigures> } {
  let usual: RiskFigures = {};
  const riskByTier = new Map<string, RiskFigures>();
  for (const [flag, key] of RISK_FLAGS) {
    for (const text of flags[flag] ?? []) {
      const at = text.lastIndexOf("=");
      const value = readFlag(flag, text, () => RISK_FIGURES[key].read(text.slice(at + 1)));
      if (value === undefined) throw new Error(`--${flag} "${text}" has no figure`);
      if (at >= 0 && !hasTiers) throw new Error(`--${flag} "${text}" is for a tier, so name its column with --tier`);
      const tier = text.slice(0, at).trim();
      if (at < 0) usual = { ...usual, [key]: value };
      else riskByTier.set(tier, { ...riskByTier.get(tier), [key]: value });
    }
  }
  return { usual, riskByTier };
}

function lateSharesOf(text: string | undefined): BookAssumptions["lateShares"] {
  if (text === undefined) return DEFAULT_LATE_SHARES;
  const [first, second, ...more] = text.split(/,|;/).map((share) => readFlag("late-shares", share, readLateShare));
  if (second === undefined || more.length > 0)
    throw new Error(`--late-shares "${text}" needs two shares, such as 12%,25%`);
  return [first, second];
}

/** With no --tier, the tiers are the saved ones, or else the groups of --by. */
function tierAnswers(flags: Flags, { riskByTier }: BookAssumptions, saved?: RiskFile): Answer[] {
  if (!riskByTier?.size) return [];
  const column = flags.tier === undefined && (saved?.tier_column ?? flags.by);
  const bands = flags.bands === undefined && saved?.bands?.join();
  return present<Answer>([column && { flag: "tier", value: column }, bands && { flag: "bands", value: bands }]);
}

/** What the flags' files hold, and the options that hold unless something else is said. */
interface Beneath {
  readonly saved?: RiskFile;
  readonly residuals?: Residuals;
  readonly options?: Partial<AssumedOptions>;
}

/** Any flag of collateral takes the place of all that was saved, so that no rate lands on top of a curve unasked. */
function collateralOf(
  flags: Flags,
  { saved, residuals: own }: Beneath,
  ofPreset: Residuals | undefined,
  periodsPerYear: number,
): Collateral {
  if (own && ofPreset) throw new Error("--residuals and --preset both give residual values; keep one");
  const residuals = own ?? ofPreset;
  if (flags.depreciation !== undefined)
    return {
      residuals,
      depreciation: readFlag("depreciation", flags.depreciation, (text) => readDepreciation(text, periodsPerYear)),
    };
  return saved && !residuals
    ? saved.collateral
    : { residuals, depreciation: defaultDepreciation(residuals !== undefined) };
}

export function assumedBy(flags: Flags, beneath: Beneath = {}): BookAssumptions {
  const { saved } = beneath;
  const { residuals: ofPreset, riskPreset } = presetsOf(flags.preset ?? []);
  const typed = {
    ...asTyped(beneath.options),
    ...savedOptions(saved),
    ...asTyped(riskPreset?.options),
    ...typedOptionsOf(flags.option ?? []),
  };
  const { options, problems } = readTypedOptions(typed);
  for (const key of ASSUMPTION_KEYS) {
    if (problems[key]) throw new Error(`--option "${optionOf(key).name}=${typed[key] ?? ""}": ${problems[key]}`);
  }

  const { usual, riskByTier } = riskFiguresOf(flags, Boolean(flags.by ?? flags.tier ?? saved?.tier_column));
  // A rate for all loans wins over each saved tier's too, or it would change nothing.
  const savedTiers = riskPreset || usual.annualDefault !== undefined ? [] : (saved?.tiers ?? []);
  for (const { name, annual_default: annualDefault } of savedTiers)
    riskByTier.set(name, { annualDefault, ...riskByTier.get(name) });
  const ofFit = saved && {
    annualDefault: saved.annual_default,
    saleDiscount: saved.sale_discount ?? undefined,
    fittedOn: saved.collateral,
  };
  const risk = {
    ...(riskPreset ? { annualDefault: riskPreset.annualDefault, saleDiscount: riskPreset.saleDiscount } : ofFit),
    ...usual,
  };
  const hasRisk =
    saved !== undefined || RISK_FLAGS.some(([flag]) => flags[flag]) || RISK_KEYS.some((key) => key in typed);
  const { residuals, depreciation } = collateralOf(flags, beneath, ofPreset, options.periodsPerYear);
  return {
    assumptions: { ...options, residuals, risk: hasRisk ? risk : undefined },
    depreciation,
    stress: stressOf(flags),
    riskByTier,
    lateShares: lateSharesOf(flags["late-shares"]),
  };
}

export interface Assumed {
  readonly assumed: BookAssumptions;
  /** What they say of the tape. */
  readonly answers: readonly Answer[];
  /** For when the tape does not fit those answers. */
  readonly advice?: string;
}

/** As `assumedBy`, with the files that the flags name. */
export async function loadAssumed(flags: Flags, options?: Partial<AssumedOptions>): Promise<Assumed> {
  const saved = flags.assumptions === undefined ? undefined : await readRiskFile(flags.assumptions);
  const residuals = flags.residuals === undefined ? undefined : await residualsIn(flags.residuals);
  const assumed = assumedBy(flags, { saved, residuals, options });
  const bands = saved?.bands ? `, cut at ${saved.bands.join()}` : "";
  const advice = saved?.tier_column
    ? `--assumptions has rates for the tiers of "${saved.tier_column}"${bands}. Name that column of this tape with --tier, or give one rate for all loans with --default.`
    : undefined;
  return { assumed, answers: tierAnswers(flags, assumed, saved), advice };
}
