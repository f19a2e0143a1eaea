import { pmt, rate as financialRate } from "financial";

export const PEER = "rate() of the financial package";

/** The yardstick: a task that finds each loan's rate from its payment. */
export function peerOn({ rate, term }) {
  const payments = term.map((periods, row) => pmt(rate[row], periods, 1));
  const recovered = new Float64Array(term.length);
  return () => {
    for (let row = 0; row < term.length; row++) recovered[row] = financialRate(term[row], payments[row], 1, 0);
  };
}
