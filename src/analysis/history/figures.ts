// The options that go with a fit's default rates and sale discount. Those hold only while these do.
import { forOptions } from "../../core/options";
import { USUAL_OPTIONS } from "../riskPresets";
import type { HistoryFit } from "./fitting";

export const GIVEN_KEYS = Object.keys(USUAL_OPTIONS) as (keyof typeof USUAL_OPTIONS)[];

export function fittedOptions({ assumed: { assumptions }, estimate: { seasoning, annualPrepayment } }: HistoryFit) {
  return { seasoning, annualPrepayment, ...forOptions(GIVEN_KEYS, (_, key) => assumptions[key]) };
}
