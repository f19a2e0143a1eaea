// How a tab declares what it keeps in the workbook. A new setting needs only its line, with a default under which older
// workbooks mean what they meant. One that changes its name or meaning needs a new version and a migration.

export interface Setting<T> {
  readonly initial: T;
  /** Whether a stored value, which may be any JSON, is a T. */
  readonly isSound: (stored: unknown) => boolean;
}

/** Kept as typed, so a half-finished field comes back as it was left. */
export const text = (initial: string): Setting<string> => ({
  initial,
  isSound: (stored) => typeof stored === "string",
});

export const flag = (initial: boolean): Setting<boolean> => ({
  initial,
  isSound: (stored) => typeof stored === "boolean",
});

export const oneOf = <T extends string>(initial: NoInfer<T>, choices: readonly T[]): Setting<T> => ({
  initial,
  isSound: (stored) => choices.includes(stored as T),
});

export const keyOf = <T extends string>(initial: NoInfer<T>, table: Readonly<Record<T, unknown>>): Setting<T> =>
  oneOf(initial, Object.keys(table) as T[]);
