// Format version 2, as release 1.1.0 wrote it. Default rates hung on the column that the report was grouped by, and the
// stress case had no fall in prices unless one was typed. A book shared the balloon and the deferral of deals and grids,
// and a grid on residual values always had an axis of extra depreciation.
import * as v from "valibot";
import { LOAN_SETTINGS } from "./loans/loanSettings";

const GROUP = v.object({ by: v.string(), group: v.string(), annualDefault: v.string(), saleDiscount: v.string() });

const CHANGED = v.looseObject({
  groupRisks: v.optional(v.array(GROUP), []),
  answeredTapes: LOAN_SETTINGS.answeredTapes,
  balloon: v.optional(v.string(), "0"),
  deferral: v.optional(v.string(), "0"),
  stressPriceFall: v.optional(v.string(), "0"),
});

function inVersion3({ groupRisks, answeredTapes, ...values }: v.InferOutput<typeof CHANGED>): Record<string, unknown> {
  const hasRates = (header: string) => groupRisks.some(({ by }) => by === header);
  return {
    ...values,
    bookShape: { balloon: values.balloon, deferral: values.deferral },
    gridHasExtra: (values.collateral ?? "constant") !== "constant",
    tiers: groupRisks.map(({ by, group, ...figures }) => ({ name: group, column: by, ...figures })),
    answeredTapes: answeredTapes.map((tape) => ({
      ...tape,
      answers: tape.answers.flatMap((answer) =>
        answer.flag === "by" && hasRates(answer.value) ? [answer, { flag: "tier", value: answer.value }] : [answer],
      ),
    })),
  };
}

/** Checks the fields that changed, and gives them the same meaning in version 3. */
export const FROM_VERSION_2 = v.pipe(CHANGED, v.transform(inVersion3));
