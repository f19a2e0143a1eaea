import { withSandbox } from "../support/withSandbox";

const open = withSandbox();
const ALL = [
  "Bare function names",
  "The 400 cells of Table 1",
  "A spill with an error in it",
  "How a blank arrives",
  "Text stays text",
  "A chart over spilled cells",
];

async function check(sandbox, faults) {
  await sandbox.page.evaluate(() =>
    Object.keys(window.sandbox.faults).forEach((name) => delete window.sandbox.faults[name]),
  );
  await sandbox.setFaults(faults);
  await sandbox.press("Check this Excel");
  const report = await sandbox.pane.getByRole("textbox", { name: "For a bug report" }).inputValue();
  const named = (verdict) => [...report.matchAll(new RegExp(`^${verdict} (.*?):`, "gm"))].map(([, name]) => name);
  expect(await sandbox.sheetNames()).toEqual(["Examples", "Secret borrowers"]);
  return { report, passed: named("PASS"), failed: named("FAIL") };
}

test("the check passes on a sound host, can fail in each of its parts, and always removes its sheet", async () => {
  const sandbox = await open();
  await sandbox.addSheet("Secret borrowers", [["Secret"]]);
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
  expect((await check(sandbox, { blank: "" })).failed).toEqual([]);
  for (const [faults, failed] of [
    [{ unknownFunctions: true }, ALL.toSpliced(4, 1)],
    [{ spillDrift: 0.00001 }, [ALL[1], ALL[2], ALL[5]]],
    [{ errorFailsSpill: true }, [ALL[2]]],
    [{ blank: 1 }, [ALL[3]]],
    [{ ignoresApostrophe: true }, [ALL[4]]],
    [{ blindCharts: true }, [ALL[5]]],
    [{ failAt: { name: "SetValues" } }, [ALL[5]]],
  ]) {
    expect([faults, (await check(sandbox, faults)).failed]).toEqual([faults, failed]);
  }
});

test("an Excel below the floor gets a sentence", async () => {
  const sandbox = await open({ query: "?excelApi=1.11" });
  expect(await sandbox.pane.getByRole("main").innerText()).toContain("This Excel is too old for Above Water");
});
