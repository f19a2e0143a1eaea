/** An error as Excel's API reports it. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalid(message: string): never {
  throw new HostError("InvalidArgument", message);
}

export function oneOf<T extends string>(value: unknown, choices: readonly T[]): T {
  return choices.find((choice) => choice === value) ?? invalid(`${String(value)} is not one of ${choices.join(", ")}.`);
}

export function itemAt<T>(items: readonly T[], index: number): T {
  return items[index] ?? invalid(`There is no item ${index}.`);
}
