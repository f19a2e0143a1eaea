const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const { version } = require("./package.json");

/** The oldest web view in our floor is Safari 13.1, in Excel 16.40 for Mac. */
const target = "es2019";

/** @type {import("webpack").Configuration} */
module.exports = {
  mode: "production",
  context: __dirname,
  entry: { functions: "./src/functions/functions.ts", taskpane: "./src/taskpane/main.tsx" },
  // Fixed names and no shared chunk: functions.js stands alone, and the manifest names it.
  output: { path: path.join(__dirname, "dist"), filename: "[name].js" },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target, define: { VERSION: JSON.stringify(version) } } },
    ],
  },
  optimization: { minimizer: [new EsbuildPlugin({ target, legalComments: "eof" })] },
  plugins: [new CustomFunctionsMetadataPlugin({ input: "./src/functions/functions.ts", output: "functions.json" })],
  performance: false,
};
