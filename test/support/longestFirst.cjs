// Jest orders files by the times of its last run, or else by size. A fresh clone has no times, and size misleads.
const { default: Sequencer } = require("@jest/test-sequencer");

const LONGEST_FIRST = [/editing\./, /page\.browser/, /package\.test/, /taskpane.*browser/, /browser/, /cli/, /./];
const rank = ({ path }) => LONGEST_FIRST.findIndex((pattern) => pattern.test(path));

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
};
