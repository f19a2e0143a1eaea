// The columns that only a history has: a tape that also holds the loans that have closed.
import { meanings } from "../names/lexicon";
import { type DeclaredField, NOT_NEGATIVE } from "./declared";

export const HISTORY_FIELDS = {
  "entry-age": {
    label: "age when the records begin",
    kind: "time",
    readOnlyFor: "history",
    called:
      "age at entry, age on entry, entry age, entry month, month of entry, months at entry, months on book at entry, mob at entry, " +
      "age when first seen, age at first observation, first observed age, age at acquisition, age at boarding, seasoning at entry",
    allows: meanings("loan"),
    valid: NOT_NEGATIVE,
    example: "0",
  },
  "close-date": {
    label: "date of closing",
    kind: "date",
    readOnlyFor: "history",
    called:
      "close date, closed date, date closed, closed on, closure date, date of closure, termination date, date terminated, exit date, " +
      "pif date, pif dt, payoff dt, close dt, payoff date, paid off date, date paid off, resolution date, event date, outcome date, zero balance date, zero balance effective date",
    allows: meanings("loan"),
  },
  "default-date": {
    label: "date of default",
    kind: "date",
    readOnlyFor: "history",
    called:
      "default date, date of default, date defaulted, defaulted on, charge off date, charged off date, date charged off, chg off date, " +
      "co date, co dt, charge off dt, default dt, chg off dt, write off date, date written off",
    allows: meanings("loan"),
  },
  "net-loss": {
    label: "net loss",
    kind: "money",
    readOnlyFor: "history",
    called:
      "net loss, net losses, net credit loss, net charge off, net charge offs, net write off, nco, loss after recovery, loss after recoveries",
    allows: meanings("amount total loan principal"),
  },
  recovery: {
    label: "amount recovered",
    kind: "money",
    readOnlyFor: "history",
    called: "recovery, recoveries, recovered, recov",
    allows: meanings("amount total loan principal"),
    mayBeBlank: true,
    example: "0",
  },
} satisfies Record<string, DeclaredField>;
