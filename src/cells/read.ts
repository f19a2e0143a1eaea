import { accept, choiceProblem, type Range, rangeProblem } from "../core/ranges";
import { badInput, type Content, contentOf, ErrorCell, type Failure, isUnset, show } from "./cell";
import { parseNumber } from "./numberText";

/** NaN unless the content is a number, or text that reads as one. */
export function numberIn(content: Content, range: Range): number {
  if (typeof content === "number") return content;
  return typeof content === "string" ? parseNumber(content, range) : NaN;
}

/** With a `fallback` the value is optional, and a blank or 0 means the fallback. */
export function readNumber(cell: unknown, range: Range, fallback?: number): number | Failure {
  const content = contentOf(cell);
  if (content instanceof ErrorCell) return content.passedOn(range.name);
  const value = numberIn(content, range);
  if (fallback !== undefined && (content === null || value === 0)) return fallback;
  if (Number.isNaN(value)) return badInput(`${range.name} is ${show(content)}; enter ${range.wanted}`);
  const accepted = accept(range, value);
  return Number.isNaN(accepted) ? badInput(rangeProblem(range, value)) : accepted;
}

/** The index of the choice. The first is the default. */
export function readChoice(cell: unknown, name: string, choices: readonly string[]): number | Failure {
  const content = contentOf(cell);
  if (content instanceof ErrorCell) return content.passedOn(name);
  if (isUnset(content)) return 0;
  const index = typeof content === "string" ? choices.indexOf(content.toLowerCase()) : -1;
  return index < 0 ? badInput(choiceProblem(name, show(content), choices)) : index;
}
