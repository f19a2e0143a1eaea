import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** The files of ours that `file` imports, for their types too. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName }) => [".ts", ".tsx", "/index.ts"].map((ending) => join(dirname(file), fileName + ending)))
    .filter(existsSync);
}

function circlesFrom(files, importsOf) {
  const circles = [];
  const visited = new Set();
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  }
  for (const file of files) visit(file, []);
  return circles;
}

test("a circle is found, and two paths to one file are none", () => {
  const imports = { a: ["b", "c"], b: ["c"], c: ["d"], d: ["b"] };
  expect(circlesFrom(["a"], (file) => imports[file])).toEqual(["b → c → d → b"]);
});

test("no file of the source imports itself, through any others", () => {
  const files = readdirSync("src", { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join("src", file));
  expect(importsOf("src/core/balance.ts")).toContain(join("src/core/model.ts"));
  expect(circlesFrom(files, importsOf)).toEqual([]);
});
