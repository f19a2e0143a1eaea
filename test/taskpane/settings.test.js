import { readFileSync } from "node:fs";
import fc from "fast-check";
import { readAssumptions } from "../../src/taskpane/assumptions/readAssumptions";
import { readDeal } from "../../src/taskpane/deal/readDeal";
import { readGrid } from "../../src/taskpane/grid/readGrid";
import { DEFAULTS, restore, toStored } from "../../src/taskpane/settings";

const version1 = JSON.parse(readFileSync("test/fixtures/settings-v1.json", "utf8"));

test("format version 1 opens whole, and means what it meant", () => {
  const { settings, notice } = restore(version1);
  expect(notice).toBeUndefined();
  expect(settings).toMatchObject({ ...version1.values, deferral: "3", coveredFrom: "24" });
  const { assumptions } = readAssumptions(settings);
  expect(assumptions).toMatchObject({
    periodsPerYear: 4,
    balloon: 0.2,
    allowedShortfall: 0.025,
    residuals: {
      points: [
        [12, 0.8],
        [24, 0.68],
      ],
    },
  });
  expect(readGrid(settings, assumptions).grid.values).toMatchObject({
    term: [36, 48],
    rate: [0.05, 0.07, 0.09],
    depreciation: [0, 0.02],
  });
  expect(readDeal(settings, assumptions).deal).toMatchObject({
    rate: { value: 0.006, unit: "month" },
    depreciation: { value: 0.01, unit: "year" },
  });
});

test.each([
  "newCar",
  "allVehicles",
  "pickup",
  "suv",
  "electric",
  "heavyTruck",
  "construction",
  "farmTractor",
  "industrial",
])("the stored preset %s is still known", (collateral) => {
  const { settings } = restore(toStored({ ...DEFAULTS, collateral }));
  expect(readAssumptions(settings).assumptions.residuals.source).toMatch(
    /Carfax|iSeeCars|Energy Laboratory|Economic Analysis/,
  );
});

test.each([
  ["text"],
  [{}],
  [{ version: 1 }],
  [{ version: "1", values: {} }],
  [{ version: 1, values: { gridTerms: 12 } }],
  [{ version: 1, values: { dealRate: "1", dealRateUnit: "weekly" } }],
  [{ version: 1, values: { collateral: "constructor" } }],
  [{ version: 1, values: { tablePoints: [[12, -1]] } }],
])("damaged settings %j fall back to the defaults, with a notice", (stored) => {
  expect(restore(stored)).toEqual({ settings: DEFAULTS, notice: expect.stringContaining("damaged") });
});

test("a newer release's settings are not written over", () => {
  expect(restore({ version: 3, values: {} })).toMatchObject({ settings: DEFAULTS, isReadOnly: true });
});

test("whatever is stored in a field, the forms read it without failing", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(DEFAULTS)),
      fc.oneof(fc.jsonValue(), fc.double().map(String)),
      (key, value) => {
        const { settings } = restore({ version: 1, values: { [key]: value } });
        const { assumptions } = readAssumptions(settings);
        expect(readGrid(settings, assumptions).problems).toBeDefined();
        const { analysis, problems } = readDeal(settings, assumptions);
        expect(analysis !== undefined).toBe(assumptions !== undefined && Object.keys(problems).length === 0);
      },
    ),
  );
});
