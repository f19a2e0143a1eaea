import { createRoot } from "react-dom/client";
import { connect } from "../excel/host";
import { App } from "./App";
import { Themed } from "./Themed";

const REFUSALS = {
  "too old":
    "This Excel is too old for Above Water. It needs Excel on the web, version 2008 on Windows or 16.40 on Mac, or later.",
  "not Excel":
    "This page is the Above Water task pane. It works only inside Excel, with a connection to load Office.js.",
};

void connect().then((state) =>
  createRoot(document.getElementById("pane") as HTMLElement).render(
    <Themed>{state === "ready" ? <App /> : <main style={{ padding: 16 }}>{REFUSALS[state]}</main>}</Themed>,
  ),
);
