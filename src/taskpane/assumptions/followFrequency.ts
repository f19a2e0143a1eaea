import { isInfrequent, STRICT_CHECK } from "../../analysis/frequency";
import { readTypedOptions } from "../../analysis/typedOptions";
import type { Settings } from "../settings";

export const MOVED =
  "With fewer than 12 payments a year, cover is now checked just before each payment, when most is owed.";

/**
 * The changes, with the move to the strict check that typing infrequent payments brings. The pane takes its own move
 * back when payments are frequent again, as they are once the "1" of "12" has its "2". It never undoes the user's.
 */
export function followFrequency(settings: Settings, changes: Partial<Settings>): Partial<Settings> {
  if (changes.check !== undefined) return { ...changes, checkMovedFrom: "" };
  if (changes.periodsPerYear === undefined) return changes;
  const { options, problems } = readTypedOptions({ periodsPerYear: changes.periodsPerYear });
  const { check, checkMovedFrom } = settings;
  if (problems.periodsPerYear) return changes;
  if (!isInfrequent(options.periodsPerYear)) return { ...changes, check: checkMovedFrom || check, checkMovedFrom: "" };
  return check === STRICT_CHECK ? changes : { ...changes, check: STRICT_CHECK, checkMovedFrom: check };
}
