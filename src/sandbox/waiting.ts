import type { Univer } from "@univerjs/core";
import { FormulaCalculationTriggerService } from "@univerjs/preset-sheets-core";

export async function until(isDone: () => unknown): Promise<void> {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 2));
}

/** Univer's public wait takes half a second on an idle sheet, and misses a calculation that is queued behind another. */
export function calculated(univer: Univer): Promise<void> {
  const trigger = univer.__getInjector().get(FormulaCalculationTriggerService);
  const isQueued = () => (trigger["_waitingCommandQueue"] as unknown[]).length > 0;
  return until(() => !(isQueued() || trigger["_hasPendingCalculation"] || trigger["_executionInProgress"]));
}
