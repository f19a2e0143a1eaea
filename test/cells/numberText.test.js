import fc from "fast-check";
import { parseNumber } from "../../src/cells/numberText";
import { RANGES } from "../../src/core/ranges";

test.each([
  ["rate", "6.9%", 0.069],
  ["rate", "6,9\u202f%", 0.069],
  ["rate", "1,250", 1.25],
  ["rate", ".5", 0.5],
  ["rate", "5.", 5],
  ["rate", "−1%", -0.01],
  ["rate", "2E-2", 0.02],
  ["rate", "８５％", 0.85],
  ["cost", "1,250", 1250],
  ["cost", "1.250", 1250],
  ["cost", "0.125", 0.125],
  ["cost", "1234.567", 1234.567],
  ["cost", "1,234.567", 1234.567],
  ["cost", "1.234.567,8", 1234567.8],
  ["cost", "20\u00a0000,50 €", 20000.5],
  ["cost", "20'000", 20000],
  ["cost", "12,34,567", 1234567],
  ["cost", "-$5", -5],
  ["cost", "£ 1,5", 1.5],
  ["cost", "1.250E+4", 12500],
  ["term", "1,200", 1200],
  ["term", "60.000", 60],
  ["period", "20.403", 20.403],
  ["period", "1.500", 1.5],
])("as a %s, %s is %f", (range, text, value) => {
  expect(parseNumber(text, RANGES[range])).toBe(value);
});

test.each([
  "",
  "%",
  "$",
  ".",
  "n/a",
  "1 2",
  "1,2,3",
  "1.2.3",
  "1,234.5,6",
  "12/5",
  "0x10",
  "1e999",
  "Infinity",
  "--1",
  "$5%",
  "(5)",
  "5²",
  "1-2",
])("%j is no number", (text) => {
  expect(parseNumber(text, RANGES.cost)).toBeNaN();
});

test("any amount reads back from the way that six locales write it", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE");
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2e9 }), locales, fc.constantFrom(0, 2), (cents, locale, decimals) => {
      const amount = decimals === 0 ? cents : cents / 100;
      expect(parseNumber(amount.toLocaleString(locale, { minimumFractionDigits: decimals }), RANGES.cost)).toBe(amount);
    }),
  );
});
