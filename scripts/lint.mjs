// Checks types, and then runs ESLint on the same program, so that the types are worked out once.
import { ESLint } from "eslint";
import typescript from "typescript";

const { config } = typescript.readConfigFile("tsconfig.json", typescript.sys.readFile);
const { fileNames, options, errors } = typescript.parseJsonConfigFileContent(config, typescript.sys, process.cwd());
const program = typescript.createProgram({ rootNames: fileNames, options, configFileParsingDiagnostics: errors });
const diagnostics = typescript.getPreEmitDiagnostics(program);
const names = { getCanonicalFileName: String, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
process.stdout.write(typescript.formatDiagnostics(diagnostics, names));

const parserOptions = { projectService: false, programs: [program] };
const eslint = new ESLint({ overrideConfig: { files: ["src/**/*.{ts,tsx}"], languageOptions: { parserOptions } } });
const results = await eslint.lintFiles(".");
process.stdout.write(await (await eslint.loadFormatter()).format(results));

if (diagnostics.length > 0 || results.some(({ errorCount }) => errorCount > 0)) process.exitCode = 1;
