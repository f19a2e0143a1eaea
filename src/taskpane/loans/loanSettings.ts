import { DEPRECIATION_UNITS } from "../../analysis/units";
import { ANSWER_FLAGS } from "../../tables/answers";
import type { AnsweredTape } from "../../tables/tape/recall";
import { keyOf, type Setting, text } from "../setting";

/** A group's own figures, as typed. A blank leaves the figure to the assumptions. */
export interface TypedGroup {
  /** The header of the column that the loans are grouped by. */
  readonly by: string;
  readonly group: string;
  readonly annualDefault: string;
  readonly saleDiscount: string;
}

const isText = (stored: unknown) => typeof stored === "string";
const isListOf = (isItem: (item: unknown) => boolean) => (stored: unknown) =>
  Array.isArray(stored) && stored.every(isItem);

function isAnswer(stored: unknown): boolean {
  const { flag, key, value } = (stored ?? {}) as Record<string, unknown>;
  const hasKey = flag === "column" || flag === "all" || flag === "unit";
  return (
    ANSWER_FLAGS.some((each) => each === flag) && isText(value) && typeof key === (hasKey ? "string" : "undefined")
  );
}

function listOf<T>(checks: Record<keyof T, (stored: unknown) => boolean>): Setting<readonly T[]> {
  const keys = Object.keys(checks) as (keyof T)[];
  return { initial: [], isSound: isListOf((item) => keys.every((key) => checks[key]((item as T | null)?.[key]))) };
}

export const LOAN_SETTINGS = {
  stress: text("0.5"),
  stressUnit: keyOf("month", DEPRECIATION_UNITS),
  stressPriceFall: text("0"),
  stressDefaultMultiple: text("1"),
  answeredTapes: listOf<AnsweredTape>({ headers: isListOf(isText), answers: isListOf(isAnswer) }),
  groupRisks: listOf<TypedGroup>({ by: isText, group: isText, annualDefault: isText, saleDiscount: isText }),
};
