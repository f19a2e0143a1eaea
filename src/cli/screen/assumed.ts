// The assumptions and the stress case from the flags, under the rules of the pane's fields.
import { type Assumptions, defaultDepreciation, RISK_KEYS } from "../../analysis/assumptions";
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
import { asRate, checked, FieldProblem, readFigure } from "../../analysis/typed";
import { readTypedOptions, typedOption, type TypedOptions } from "../../analysis/typedOptions";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../../analysis/units";
import { listed } from "../../core/lists";
import { ASSUMPTION_KEYS, type AssumptionKey, optionNamed, optionOf } from "../../core/options";
import { RANGES } from "../../core/ranges";
import type { Answer } from "../../tables/answers";
import type { Flags } from "../flags";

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

function typedOptionsOf(texts: readonly string[]): TypedOptions {
  const typed: TypedOptions = {};
  for (const text of texts) {
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    if (name === undefined) throw new Error(`--option "${text}" needs a name and a value, as in "covered from=24"`);
    const named = optionNamed(name.replace(/[-_]/g, " "));
    const key = ASSUMPTION_KEYS.find((each) => each === named);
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
function riskFiguresOf(flags: Flags): { usual: RiskFigures; riskByTier: Map<string, RiskFigures> } {
  let usual: RiskFigures = {};
  const riskByTier = new Map<string, RiskFigures>();
  for (const [flag, key] of RISK_FLAGS) {
    for (const text of flags[flag] ?? []) {
      const at = text.lastIndexOf("=");
      const value = readFlag(flag, text, () => RISK_FIGURES[key].read(text.slice(at + 1)));
      if (value === undefined) throw new Error(`--${flag} "${text}" has no figure`);
      if (at >= 0 && !flags.by && !flags.tier)
        throw new Error(`--${flag} "${text}" is for a tier, so name its column with --tier`);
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

/** With no --tier, a figure that is given by name is for a group of --by. */
export function tierAnswers(flags: Flags, { riskByTier }: BookAssumptions): Answer[] {
  return flags.by && !flags.tier && riskByTier?.size ? [{ flag: "tier", value: flags.by }] : [];
}

export function assumedBy(flags: Flags): BookAssumptions {
  const { residuals, riskPreset } = presetsOf(flags.preset ?? []);
  const ofPreset = Object.entries(riskPreset?.options ?? {}).map(([key, value]) => [
    key,
    typedOption(optionOf(key as AssumptionKey), value),
  ]);
  const typed = { ...(Object.fromEntries(ofPreset) as TypedOptions), ...typedOptionsOf(flags.option ?? []) };
  const { options, problems } = readTypedOptions(typed);
  for (const key of ASSUMPTION_KEYS) {
    if (problems[key]) throw new Error(`--option "${optionOf(key).name}=${typed[key] ?? ""}": ${problems[key]}`);
  }

  const { usual, riskByTier } = riskFiguresOf(flags);
  const hasRisk = RISK_FLAGS.some(([flag]) => flags[flag]) || RISK_KEYS.some((key) => key in typed);
  const risk = { annualDefault: riskPreset?.annualDefault, saleDiscount: riskPreset?.saleDiscount, ...usual };
  const assumptions: Assumptions = { ...options, residuals, risk: hasRisk ? risk : undefined };
  const depreciation =
    flags.depreciation === undefined
      ? defaultDepreciation(residuals !== undefined)
      : readFlag("depreciation", flags.depreciation, (text) => readDepreciation(text, options.periodsPerYear));
  return {
    assumptions,
    depreciation,
    stress: stressOf(flags),
    riskByTier,
    lateShares: lateSharesOf(flags["late-shares"]),
  };
}
