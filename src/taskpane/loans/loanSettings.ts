import { array, looseObject, never, number, optional, picklist, string, tuple, union } from "valibot";
import { DEPRECIATION_UNITS } from "../../analysis/units";
import { ANSWER_FLAGS, FLAGS_WITH_KEY } from "../../tables/answers";
import type { AnsweredTape } from "../../tables/tape/recall";
import { keyOf, listOf, text } from "../setting";

/** A group's own figures, as typed. A blank leaves the figure to the assumptions. */
export interface TypedGroup {
  /** The header of the column that the loans are grouped by. */
  readonly by: string;
  readonly group: string;
  readonly annualDefault: string;
  readonly saleDiscount: string;
}

const OTHER_FLAGS = ANSWER_FLAGS.filter((flag) => !FLAGS_WITH_KEY.includes(flag));
const ANSWER = union([
  looseObject({ flag: picklist(FLAGS_WITH_KEY), key: string(), value: string() }),
  looseObject({ flag: picklist(OTHER_FLAGS), key: optional(never()), value: string() }),
]);

export const LOAN_SETTINGS = {
  stress: text("0.5"),
  stressUnit: keyOf("month", DEPRECIATION_UNITS),
  stressPriceFall: text("0"),
  stressDefaultMultiple: text("1"),
  answeredTapes: listOf<AnsweredTape>(
    looseObject({
      headers: array(string()),
      answers: array(ANSWER),
      typical: optional(array(tuple([string(), number()]))),
    }),
  ),
  groupRisks: listOf<TypedGroup>(
    looseObject({ by: string(), group: string(), annualDefault: string(), saleDiscount: string() }),
  ),
};
