import { withSandbox } from "../support/withSandbox";

const open = withSandbox();

test("a grid at the selected cell holds the same figures as one on a sheet of its own", async () => {
  const sandbox = await open({ query: "?excelApi=1.20" });
  const numbers = async () =>
    (await sandbox.read("A1:T130", "getDisplayValues")).flat().filter((text) => /^(all|none|[\d.]+%)$/.test(text));
  await sandbox.press("Insert grid");
  const onItsOwn = await numbers();
  expect(onItsOwn.length).toBeGreaterThan(400);

  await sandbox.addSheet("Mine", [["my title"]]);
  await sandbox.select("B3");
  await sandbox.fill({ "Put it": "At the selected cell" });
  expect(await sandbox.press("Insert grid")).toMatch(/The grid is in B3:[A-Z]+\d+\.$/);
  expect(await numbers()).toEqual(onItsOwn);
  expect(await sandbox.read("A1")).toEqual([["my title"]]);
});
