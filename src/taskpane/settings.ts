// What the pane keeps in a workbook. Each tab declares its own part.
import { ASSUMPTION_SETTINGS } from "./assumptions/assumptionSettings";
import { DEAL_SETTINGS } from "./deal/dealSettings";
import { GRID_SETTINGS } from "./grid/gridSettings";
import { LOAN_SETTINGS } from "./loans/loanSettings";
import { fromVersion1 } from "./settingsVersion1";

const VERSION = 2;
const DECLARED = { ...ASSUMPTION_SETTINGS, ...GRID_SETTINGS, ...DEAL_SETTINGS, ...LOAN_SETTINGS };

export type Settings = { readonly [Key in keyof typeof DECLARED]: (typeof DECLARED)[Key]["initial"] };
export type Update = (changes: Partial<Settings>) => void;
/** The settings that hold free text. */
export type TextKey = { [Key in keyof Settings]: string extends Settings[Key] ? Key : never }[keyof Settings];

const KEYS = Object.keys(DECLARED) as (keyof Settings)[];
export const DEFAULTS = Object.fromEntries(KEYS.map((key) => [key, DECLARED[key].initial])) as Settings;

export interface Restored {
  readonly settings: Settings;
  readonly notice?: string;
  /** A later release wrote them, and they must not be written over. */
  readonly isReadOnly?: boolean;
}

/** The stored values as this version has them, unchecked. */
function upgraded(version: unknown, values: unknown): Record<string, unknown> | undefined {
  if (typeof values !== "object" || values === null) return undefined;
  if (version === 1) return { ...DEFAULTS, ...fromVersion1(values) };
  return version === VERSION ? { ...DEFAULTS, ...values } : undefined;
}

export function restore(stored: unknown): Restored {
  if (stored === null || stored === undefined) return { settings: DEFAULTS };
  const { version, values } = stored as { version?: unknown; values?: unknown };
  if (typeof version === "number" && version > VERSION) {
    const notice =
      "A newer Above Water saved this workbook's settings. These are the defaults, and changes are not saved.";
    return { settings: DEFAULTS, notice, isReadOnly: true };
  }
  const found = upgraded(version, values);
  // All or nothing: a figure that kept its value but lost its unit would look right and be wrong.
  return found && KEYS.every((key) => DECLARED[key].isSound(found[key]))
    ? { settings: found as Settings }
    : { settings: DEFAULTS, notice: "The settings saved in this workbook were damaged, so these are the defaults." };
}

export const toStored = (values: Settings): object => ({ version: VERSION, values });
