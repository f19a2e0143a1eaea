import { listed } from "../core/lists";
import type { AtSelection } from "../excel/atSelection";
import type { NewSheet } from "../excel/newSheet";

/** Tells the user where `subject`, such as "The grid", has gone, and what it lacks. */
export function whereItIs(subject: string, inserted: AtSelection | NewSheet | readonly NewSheet[]): string {
  const parts = [inserted].flat();
  const names = parts.map((part) => ("address" in part ? part.address : `"${part.name}"`));
  const place = "address" in inserted ? "in" : `on the sheet${parts.length > 1 ? "s" : ""}`;
  const lacks = parts.flatMap(({ missing }, index) => {
    const where = parts.length > 1 ? ` on ${names[index]}` : "";
    return missing.length > 0 ? [`Excel could not ${listed([...new Set(missing)], "or")}${where}.`] : [];
  });
  return [`${subject} is ${place} ${listed(names)}.`, ...lacks].join(" ");
}
