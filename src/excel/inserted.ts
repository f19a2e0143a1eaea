interface Kept {
  /** What Excel would not add to the finished report. Each completes "Excel could not …". */
  readonly missing: readonly string[];
}

export interface NewSheet extends Kept {
  readonly id: string;
  readonly name: string;
}

export interface AtSelection extends Kept {
  readonly address: string;
}

function listed(items: readonly string[], conjunction: string): string {
  const last = items[items.length - 1];
  return items.length === 1 ? last : `${items.slice(0, -1).join(", ")} ${conjunction} ${last}`;
}

/** Tells the user where `subject`, such as "The grid", has gone, and what it lacks. */
export function whereItIs(subject: string, inserted: AtSelection | NewSheet | readonly NewSheet[]): string {
  const parts = [inserted].flat();
  const names = parts.map((part) => ("address" in part ? part.address : `"${part.name}"`));
  const place = "address" in inserted ? "in" : `on the sheet${parts.length > 1 ? "s" : ""}`;
  const lacks = parts.flatMap(({ missing }, index) => {
    const where = parts.length > 1 ? ` on ${names[index]}` : "";
    return missing.length > 0 ? [`Excel could not ${listed([...new Set(missing)], "or")}${where}.`] : [];
  });
  return [`${subject} is ${place} ${listed(names, "and")}.`, ...lacks].join(" ");
}
