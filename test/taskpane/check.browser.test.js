import { withSandbox } from "../support/withSandbox";

const open = withSandbox();
const ALL = [
  "Bare function names",
  "The 400 cells of Table 1",
  "A spill with an error in it",
  "How a blank arrives",
  "Text stays text",
  "SEQUENCE as an argument",
  "Two calls in a formula",
  'The formats "all" and "none"',
  "A spill inside IF",
  "A bad input on a sheet with one check",
  "An argument of 10,001 cells",
  "A chart over spilled cells",
];

async function check(sandbox, faults) {
  await sandbox.page.evaluate(() =>
    Object.keys(window.sandbox.faults).forEach((name) => delete window.sandbox.faults[name]),
  );
  await sandbox.setFaults(faults);
  await sandbox.press("Run the check");
  const report = await sandbox.pane.getByRole("textbox", { name: "For a bug report" }).inputValue();
  const named = (verdict) => [...report.matchAll(new RegExp(`^${verdict} (.*?):`, "gm"))].map(([, name]) => name);
  expect(await sandbox.sheetNames()).toEqual(["Examples", "Secret borrowers"]);
  return { report, passed: named("PASS"), failed: named("FAIL") };
}

test("the check passes on a sound host, can fail in each of its parts, and always removes its sheet", async () => {
  const sandbox = await open();
  await sandbox.addSheet("Secret borrowers", [["Secret"]]);
  await sandbox.button("Check this Excel").click();
  await sandbox.pane.getByText("clears Excel's Undo").waitFor();
  expect((await sandbox.undo()).losses).toEqual([]);
  const { report, passed } = await check(sandbox, {});
  expect(passed).toEqual(ALL);
  expect(report).toMatch(
    /^Above Water \d+\.\d+\.\d+\nExcel on PC, version .*\nExcelApi 1\.12, CustomFunctionsRuntime 1\.3/,
  );
  expect(report).not.toContain("Secret");
  await sandbox.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await sandbox.button("Copy report").click();
  await sandbox.pane.getByText("Copied.").waitFor();
  expect(await sandbox.page.evaluate(() => navigator.clipboard.readText())).toBe(report);

  expect(await check(sandbox, { blank: 0 })).toMatchObject({
    failed: [],
    report: expect.stringContaining("arrives as 0"),
  });
  expect(await check(sandbox, { blank: "", localErrors: true })).toMatchObject({
    failed: [],
    report: expect.stringContaining("#WERT!"),
  });
  for (const [faults, failed] of [
    [{ unknownFunctions: true }, [0, 1, 2, 3, 5, 6, 8, 10, 11]],
    [{ spillDrift: 0.00001 }, [1, 2, 5, 8, 10, 11]],
    [{ errorFailsSpill: true }, [2]],
    [{ blank: 1 }, [3]],
    [{ ignoresApostrophe: true }, [4, 9]],
    [{ flattensComputedArrays: true }, [5, 8]],
    [{ secondCallFails: true }, [6]],
    [{ plainFormats: true }, [7]],
    [{ blindCharts: true }, [11]],
    [{ failAt: { name: "SetValues" } }, [11]],
  ]) {
    expect([faults, (await check(sandbox, faults)).failed]).toEqual([faults, failed.map((index) => ALL[index])]);
  }
});

test("an Excel below the floor gets a sentence", async () => {
  const sandbox = await open({ query: "?excelApi=1.11" });
  expect(await sandbox.pane.getByRole("main").innerText()).toContain("This Excel is too old for Above Water");
});
