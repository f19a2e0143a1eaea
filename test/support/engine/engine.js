// The sandbox with no page and no pane: Univer's engine, the sandbox's host, the real office.js and the built functions.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import vm from "node:vm";
import { build } from "esbuild";
import { loadOfficeJs } from "../officeJs.js";
import { resetWorkbook, workbookActions } from "../workbook.js";

/** Univer defines each field of each value through a slow helper, and pauses before it calculates. */
const quicken = {
  name: "quicken",
  setup: ({ onLoad }) =>
    onLoad({ filter: /engine-formula.*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(/^(\s*)_defineProperty\(this, "(\w+)", /gm, "$1this.$2 = (")
        .replace("CALCULATION_DEBOUNCE_TIME = 10", "CALCULATION_DEBOUNCE_TIME = 0"),
    })),
};

async function loadHost(console) {
  const { outputFiles } = await build({
    entryPoints: ["test/support/engine/host.js"],
    alias: { "@univerjs/preset-sheets-core": "./test/support/engine/univer.js" },
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [quicken],
    write: false,
  });
  const module = {};
  vm.compileFunction(outputFiles[0].text, ["module", "require", "console"])(
    module,
    createRequire(import.meta.url),
    console,
  );
  return module.exports;
}

export async function openEngine() {
  const problems = [];
  const error = (...parts) => problems.push(parts.join(" "));
  const { univer, univerAPI, sandbox, connect, start } = await loadHost({ ...console, error });
  const window = { univerAPI, sandbox };
  const frame = {};
  let office;
  async function loadFrame(excelApi) {
    office?.stop();
    const parent = { sandbox: { connect: () => connect(excelApi) } };
    office = { excelApi, ...(await loadOfficeJs(parent, ["build/sandbox/frame.js"])) };
    frame.contentWindow = office.page;
    while (!office.page.OfficeExtension.CommonUtility._doApiNotSupportedCheck) await new Promise(setImmediate);
  }
  await loadFrame("1.12");
  start(JSON.parse(readFileSync("dist/functions.json", "utf8")).functions, frame);

  /** As a page would: a function goes as its text, and only data comes back. */
  async function evaluate(work, argument) {
    const code = typeof work === "string" ? work : `(${work})(argument)`;
    const run = vm.compileFunction(`return ${code}`, ["window", "argument"]);
    return structuredClone(await run(window, structuredClone(argument)));
  }
  return {
    ...workbookActions(evaluate),
    problems,
    frame: () => ({ evaluate: async (code) => vm.runInContext(code, office.page) }),
    async reset({ excelApi = "1.12" } = {}) {
      if (excelApi !== office.excelApi) await loadFrame(excelApi);
      await evaluate(resetWorkbook);
    },
    stop() {
      office.stop();
      univer.dispose();
    },
  };
}
