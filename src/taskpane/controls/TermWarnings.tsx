import type { Assumptions } from "../../analysis/assumptions";
import { termWarnings } from "../../analysis/warnings";
import { Message } from "./Actions";

/** `terms` are the ones in view, in months. */
export function TermWarnings({ assumptions, terms }: { assumptions?: Assumptions; terms: readonly number[] }) {
  return (assumptions ? termWarnings(assumptions, terms) : []).map((warning) => (
    <Message key={warning} intent="warning">
      {warning}
    </Message>
  ));
}
