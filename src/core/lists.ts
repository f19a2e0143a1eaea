// A list as a sentence gives it.

/** "a, b and c", or "a, b or c". Safari before 14.1, which an old Excel for Mac may use, has only the commas. */
export function listed(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (!Intl.ListFormat) return items.join(", ");
  return new Intl.ListFormat("en-GB", { type: conjunction === "and" ? "conjunction" : "disjunction" }).format(items);
}
