// Takes the place of the sandbox's script, in a page that shows the pane and leaves the sheet undrawn.
import { implementationIn } from "../../../src/sandbox/customFunctions";
import { until } from "../../../src/sandbox/waiting";
import { sandbox, start, univerAPI } from "./host";

(async () => {
  const frame = document.querySelector("iframe");
  const { functions } = await (await fetch("functions.json")).json();
  window.sandbox = sandbox;
  frame.src = "taskpane.html";
  await until(() => implementationIn(frame, functions[0].id));
  start(functions, frame);
  window.univerAPI = univerAPI;
})();
