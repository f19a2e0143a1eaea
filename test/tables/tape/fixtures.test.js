import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { peakGap } from "../../support/definition";
import { readRows } from "../../support/readRows";

const textOf = (file) => readFileSync(`test/fixtures/tapes/${file}`, "utf8");
const CASES = textOf("expected.jsonl").split("\n").filter(Boolean).map(JSON.parse);

/** What settles each tape that may be asked about. */
const ANSWERS = {
  "depreciation-to-date.csv": ["ignore Depreciation_Pct"],
  "deposit-pct.csv": ["column down-payment=deposit_pct"],
  "portuguese.csv": ["unit taxa_juros=monthly"],
  "money-factor.csv": [
    "column apr=Lease rate",
    "unit Lease rate=money-factor",
    "column balloon=Residual %",
    "unit Residual %=of-value",
  ],
  "chinese.csv": ["column amount=B", "column value=C", "column apr=E", "column term=F", "ignore D"],
};
/** What each tape must be asked about when it has no flags. The others get no question. */
const ASKED = {
  "balloon-by-amortisation-term.csv": ["Amortisation term"],
  "depreciation-to-date.csv": ["Depreciation"],
  "deposit-pct.csv": ["Collateral value"],
  "portuguese.csv": ["APR"],
  "money-factor.csv": ["APR", "Balloon"],
  "chinese.csv": ["Loan amount", "Collateral value", "APR", "Term"],
  "seasoned-current-balance.csv": ["Loan amount"],
  "loans-across.csv": ["Layout"],
  "no-rate.csv": ["APR"],
  "no-rate-no-term.csv": ["APR", "Term"],
};
/** Their loans as written cannot be had without changing the table. */
const ONLY_ASKED = ["seasoned-current-balance.csv", "loans-across.csv"];

test.each(CASES.map((each) => [each.file, each]))("%s", (file, { flags = [], loans: expected }) => {
  const text = textOf(file);
  const rows = Papa.parse(text.trim()).data;
  const given = flags.length > 0 ? [flags.join(" ").slice(2)] : [];
  expect(readRows(rows, given).asked).toEqual((given.length === 0 && ASKED[file]) || []);
  if (!expected || ONLY_ASKED.includes(file)) return;

  const { loans } = readRows(rows, [...given, ...(ANSWERS[file] ?? [])]);
  const figures = loans.map(({ origination: { ltv, apr, months, balloon = 0 } }) => ({
    ltv,
    apr,
    months,
    shortfall: Math.max(0, peakGap({ ltv, rate: apr / 12, term: months, depreciation: 0.02, balloon })),
  }));
  const near = (loan) =>
    Object.fromEntries(Object.entries(loan).map(([key, value]) => [key, expect.closeTo(value, 3)]));
  expect(figures).toMatchObject(expected.map(near));
});
