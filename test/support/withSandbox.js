/**
 * Returns a way for each test of a file to get the sandbox, with a fresh workbook, settings and pane. Its sheet is
 * drawn only if asked, because that takes seconds to load and doubles the time of every step.
 */
export function withSandbox({ isDrawn = false } = {}) {
  let sandbox;
  // No error on the page, no breach of its content policy, and no request to the outside.
  afterEach(() => expect(sandbox?.problems.splice(0) ?? []).toEqual([]));
  return async (options) => (sandbox = await (await importOnce("./kept.js")).freshSandbox({ ...options, isDrawn }));
}

/** The same with no page and no pane, for a test of sheets alone. It is many times quicker. */
export function withEngine() {
  let engine;
  afterEach(() => expect(engine?.problems.splice(0) ?? []).toEqual([]));
  return async (options) => (engine = await (await importOnce("./kept.js")).freshEngine(options));
}

/** The address of the cell to the right of a label. */
export function besideLabel(cells, label) {
  const row = cells.findIndex((line) => line.includes(label));
  if (row < 0) throw new Error(`No cell says "${label}"`);
  const column = cells[row].indexOf(label) + 1;
  return { address: `${String.fromCharCode(65 + column)}${row + 1}`, value: cells[row][column] };
}
