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
/** Their loans as written cannot be had without changing the table. */
const ONLY_ASKED = ["seasoned-current-balance.csv", "loans-across.csv"];

test.each(CASES.map((each) => [each.file, each]))("%s", (file, { flags = [], loans: expected }) => {
  const text = textOf(file);
  const rows = Papa.parse(text.trim()).data;
  const given = flags.length > 0 ? [flags.join(" ").slice(2)] : [];
  const mustAsk = !expected || file in ANSWERS || ONLY_ASKED.includes(file);
  expect(readRows(rows, given).asked.length > 0).toBe(mustAsk);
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
