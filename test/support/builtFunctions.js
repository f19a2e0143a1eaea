import { readFileSync } from "node:fs";

/** Like office.js's own, it is a real Error, so making one costs as much. */
export class CellError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/** Loads dist/functions.js with nothing but CustomFunctions. Returns a caller that passes arguments as Excel does. */
export function loadBuiltFunctions() {
  const implementations = new Map();
  const runtime = { Error: CellError, associate: (id, implementation) => implementations.set(id, implementation) };
  new Function("CustomFunctions", readFileSync("dist/functions.js", "utf8"))(runtime);
  const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8"));

  return (name, ...args) => {
    const { parameters } = functions.find((candidate) => candidate.name === name);
    const passed = parameters.map((_, i) =>
      args[i] == null || Array.isArray(args[i]) ? (args[i] ?? null) : [[args[i]]],
    );
    return implementations.get(name)(...passed, { functionName: name });
  };
}
