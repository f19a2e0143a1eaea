// A list as a sentence gives it.

/** "a, b and c", or "a, b or c". Safari before 14.1, which an old Excel for Mac may use, has only the commas. */
export function listed(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (!Intl.ListFormat) return items.join(", ");
  return new Intl.ListFormat("en-GB", { type: conjunction === "and" ? "conjunction" : "disjunction" }).format(items);
}

/** The first few of a list that may be long: "3, 5, 8, 9, 12 and 40 more". */
export function listedFirst(items: readonly string[], most = 5): string {
  return listed(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items);
}
