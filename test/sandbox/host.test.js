// The other tests rely on the host being strict.
import { withEngine } from "../support/withSandbox";

const open = withEngine();

test("the host rejects what Excel is documented to reject, and reads text as Excel does", async () => {
  const sandbox = await open();
  const frame = sandbox.frame();
  const run = (step) =>
    frame.evaluate(`Excel.run(async (context) => {
      const sheets = context.workbook.worksheets;
      const at = (...position) => sheets.getItem("Examples").getRangeByIndexes(...position);
      const loaded = (${step})({ sheets, at });
      await context.sync();
      return loaded?.toJSON();
    }).catch((error) => error.code)`);

  for (const [step, code] of [
    [({ at }) => void (at(20, 0, 2, 2).values = [[1, 2]]), "InvalidArgument"],
    [({ at }) => void (at(-1, 0, 1, 1).values = [[1]]), "InvalidArgument"],
    [({ at }) => void (at(0, 16_384, 1, 1).values = [[1]]), "InvalidArgument"],
    [({ sheets }) => void sheets.add("a/b"), "InvalidArgument"],
    [({ sheets }) => void sheets.add("x".repeat(32)), "InvalidArgument"],
    [({ sheets }) => void sheets.add("History"), "InvalidArgument"],
    [({ sheets }) => void sheets.add("EXAMPLES"), "ItemAlreadyExists"],
    [({ at }) => void at(20, 0, 1, 1).insert("Down"), "ApiNotFound"],
    [({ at }) => void (at(20, 0, 1, 1).format.rowHeight = 410), "InvalidArgument"],
    [
      ({ sheets, at }) => void sheets.getItem("Examples").pageLayout.setPrintTitleRows(at(0, 0, 1, 3)),
      "InvalidArgument",
    ],
    [({ sheets, at }) => void sheets.getItem("Examples").tables.add(at(1, 0, 3, 2), true), "InvalidArgument"],
    [({ sheets }) => void sheets.add("Unseen").freezePanes.freezeRows(1), "GeneralException"],
    [
      ({ at }) => void (at(20, 0, 1, 1).dataValidation.rule = { custom: { formula: "=MAXLTV(0,0,1)>0" } }),
      "InvalidArgument",
    ],
    [
      ({ at }) => void (at(20, 0, 1, 1).dataValidation.rule = { list: { source: "a,".repeat(128) } }),
      "InvalidArgument",
    ],
    [({ at }) => void at(20, 0, 1, 1).getMergedAreasOrNullObject(), "ApiNotFound"],
    [
      ({ at }) => void (at(20, 0, 1, 1).conditionalFormats.add("Custom").custom.rule.formula = "=CRITRATE(1,0,1)>0"),
      "InvalidArgument",
    ],
    [
      ({ at }) => void (at(20, 0, 200, 1).values = Array(200).fill(["x".repeat(30_000)])),
      "RequestPayloadSizeLimitExceeded",
    ],
    [({ at }) => at(0, 0, 20_000, 40).load("valueTypes"), "ResponsePayloadSizeLimitExceeded"],
  ]) {
    expect([String(step), await run(step)]).toEqual([String(step), code]);
  }

  await run(({ at }) => void (at(20, 0, 1, 6).values = [["=1+1", "-B22", "00123", "1-2", "'00123", null]]));
  await sandbox.read("A21");
  expect(await run(({ at }) => at(20, 0, 1, 6).load("formulas,valueTypes"))).toEqual({
    formulas: [["=1+1", "=-B22", 123, expect.any(Number), "00123", ""]],
    valueTypes: [["Double", "Double", "Double", "Double", "String", "Empty"]],
  });
  expect(await run(({ at }) => at(0, 0, 1_048_576, 1).load("values"))).toEqual({ values: null });
});
