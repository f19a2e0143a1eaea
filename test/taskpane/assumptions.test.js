import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { followFrequency } from "../../src/taskpane/assumptions/followFrequency";
import { readAssumptions } from "../../src/taskpane/assumptions/readAssumptions";
import { presetFields, presetInUse } from "../../src/taskpane/assumptions/riskPreset";
import { DEFAULTS } from "../../src/taskpane/settings";

const after = (start, ...steps) =>
  steps.reduce(
    (settings, step) => ({
      ...settings,
      ...followFrequency(settings, typeof step === "string" ? { periodsPerYear: step } : step),
    }),
    { ...DEFAULTS, ...start },
  );

test.each([
  ["one payment a year", {}, ["", "1"], "due"],
  ['"12" by way of "1"', {}, ["", "1", "12"], "continuous"],
  ['"26" by way of "2", from another check', { check: "payments" }, ["1", "", "2", "26"], "payments"],
  ["a check of the user's own", {}, ["4", { check: "payments" }, { haircut: "5" }], "payments"],
  ["the strict check, chosen", {}, [{ check: "due" }, "1", "12"], "due"],
  ["other fields of a quarterly workbook", { periodsPerYear: "4" }, [{ balloon: "10" }], "continuous"],
])("after %s, the check is as it should be", (_, start, steps, check) => {
  expect(after(start, ...steps).check).toBe(check);
});

test("a field that is out of sight counts for nothing", () => {
  const { assumptions } = readAssumptions({
    ...DEFAULTS,
    confidence: "95",
    scatter: "x",
    assetAge: "24",
    annualDefault: "2",
  });
  expect(assumptions).toEqual(PAPER_ASSUMPTIONS);
});

test("a blank figure of risk is undefined, and 0 is 0", () => {
  const { risk } = readAssumptions({ ...DEFAULTS, riskOn: true, annualDefault: " ", saleDiscount: "0" }).assumptions;
  expect(risk).toStrictEqual({ annualDefault: undefined, saleDiscount: 0, target: undefined });
});

test("Prime auto types in its published figures, and is no longer named once one changes", () => {
  const settings = { ...DEFAULTS, riskOn: true, ...presetFields("primeAuto", DEFAULTS) };
  expect(readAssumptions(settings).assumptions).toMatchObject({
    risk: { annualDefault: 0.014, saleDiscount: 0.45 },
    defaultElasticity: 2.5,
    annualPrepayment: 0.16,
    recoveryLag: 3,
    scatter: 0.08,
    annualVolatility: 0.08,
    annualDepreciationSpread: 0.034,
  });
  expect([presetInUse(settings), presetInUse({ ...settings, scatter: "9" })]).toEqual(["primeAuto", undefined]);
});

test("a preset leaves the spreads of the user's own sales", () => {
  const fields = presetFields("subprimeAuto", { ...DEFAULTS, collateral: "sales", salesPoints: [[60, 0.5]] });
  expect(fields).toMatchObject({ annualDefault: "14", annualVolatility: "8" });
  expect(fields).not.toHaveProperty("scatter");
});
