import fc from "fast-check";
import { Bytes } from "../../../src/cli/screen/bytes";

function written(write) {
  const bytes = new Bytes();
  write(bytes);
  return Buffer.from(bytes.take()).toString();
}
const textOf = (value) => written((bytes) => bytes.number(value));

test.each([
  0.0687,
  -25565.38,
  0.1 + 0.2,
  1 / 3,
  0.9999999999999999,
  999.9999999999999,
  0.009999999999999998,
  0.01,
  0.5,
  2 ** -19,
  0.000001,
  1.0000000000000002,
  1.5e-7,
  1234567890.12,
  9007199254740991,
  -1,
  NaN,
])("%d is written as JavaScript writes it", (value) => expect(textOf(value)).toBe(String(value)));

test("so is any figure, whether typed or worked out", () => {
  const digits = fc.noBias(fc.bigInt({ min: -(10n ** 15n), max: 10n ** 15n }));
  fc.assert(
    fc.property(digits, fc.integer({ min: -22, max: -4 }), (whole, power) => {
      const typed = Number(`${whole}e${power}`);
      for (const value of [typed, typed * Math.PI, typed / 7]) expect(textOf(value)).toBe(String(value));
    }),
  );
});

test("it grows to hold any text", () => {
  const long = "Société 東京 ".repeat(20_000);
  const text = written((bytes) => [bytes.ascii("a,"), bytes.text(long), bytes.number(2.5)]);
  expect(text === `a,${long}2.5`).toBe(true);
});
