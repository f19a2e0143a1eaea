import { readFileSync } from "node:fs";

/** Like office.js's own, it is a real Error, so making one costs as much. */
export class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** The library's assumptions as a cell function's options. */
export const asOptions = (assumptions) =>
  Object.entries(assumptions).map(([key, value]) => [key.replace(/[A-Z]/g, " $&"), value]);

/** Loads dist/functions.js with nothing but CustomFunctions. Returns a caller that passes arguments as Excel does. */
export function loadBuiltFunctions() {
  const implementations = new Map();
  const runtime = { Error: CellError, associate: (id, implementation) => implementations.set(id, implementation) };
  // Jest makes a global slow to reach. The benchmarks run the file as Excel does.
  const names = process.env.JEST_WORKER_ID ? ["CustomFunctions", "Math", "Number"] : ["CustomFunctions"];
  new Function(...names, readFileSync("dist/functions.js", "utf8"))(runtime, Math, Number);
  const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8"));

  return (name, ...args) => {
    const { parameters } = functions.find((candidate) => candidate.name === name);
    const passed = parameters.map((_, i) =>
      args[i] == null || Array.isArray(args[i]) ? (args[i] ?? null) : [[args[i]]],
    );
    return implementations.get(name)(...passed, { functionName: name });
  };
}
