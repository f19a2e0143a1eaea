import { readFileSync } from "node:fs";
import vm from "node:vm";

const OFFICE_JS = "node_modules/@microsoft/office-js/dist/";

/**
 * The unmodified office.js and the built functions, in a bare context with just enough of a page for office.js to load
 * its own scripts. `globals` must give it a host, or `firstScripts` must.
 */
export async function loadOfficeJs(globals, firstScripts = []) {
  const scripts = [{ src: "file:///office.js" }];
  const run = (file) => vm.runInContext(readFileSync(file, "utf8"), page, { filename: file });
  const timers = [];
  const tracked = (start) => (work, delay) => timers[timers.push(start(work, delay)) - 1];
  function appendChild(script) {
    scripts.push(script);
    setTimeout(() => {
      run(script.src.replace("file:///", OFFICE_JS));
      script.onload();
    });
  }
  const page = vm.createContext({
    ...globals,
    console,
    performance,
    setTimeout: tracked(setTimeout),
    setInterval: tracked(setInterval),
    clearTimeout,
    clearInterval,
    name: "",
    history: {},
    navigator: { userAgent: "" },
    location: { search: "", hash: "", href: "https://localhost/" },
    addEventListener() {},
    document: {
      readyState: "complete",
      body: {},
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag) => (tag === "head" ? [{ appendChild }] : scripts),
    },
  });
  // A property of a context's global object is slow to reach, and the solvers reach for these two all the time.
  vm.runInContext("window = self = top = parent = globalThis", page);
  vm.runInContext("const Math = window.Math, Number = window.Number", page);
  [...firstScripts, `${OFFICE_JS}office.js`, "dist/functions.js"].forEach(run);
  await page.Office.onReady();
  return { page, stop: () => timers.forEach(clearTimeout) };
}
