// Jest loads every module anew for each test file. What is too slow for that is loaded here, once for each worker.
const { TestEnvironment } = require("jest-environment-node");
const release = require("./release.cjs");

// Jest ends a worker by no longer listening to its parent.
process.on("removeListener", (event) => event === "message" && release());

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.importOnce = (file) => import(file);
  }

  /** A test that failed may have left the page in any state. */
  async handleTestEvent({ name, test }) {
    if (name === "test_done" && test.errors.length > 0) await release();
  }
};
