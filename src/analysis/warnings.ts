// Assumptions that are valid, but likely to mislead for the terms in view.
import type { Assumptions } from "./assumptions";
import { counted } from "./text";

/** `terms` are in months. */
export function termWarnings({ coveredFrom }: Assumptions, terms: readonly number[]): string[] {
  const passed = terms.filter((months) => months <= coveredFrom);
  if (passed.length === 0) return [];
  const longest = counted(
    passed.reduce((a, b) => Math.max(a, b)),
    "month",
  );
  return [
    `Cover is demanded only from ${counted(coveredFrom, "month")} on. A term of ${longest}` +
      `${passed.length > 1 ? " or less" : ""} is over by then, so only its end is judged.`,
  ];
}
