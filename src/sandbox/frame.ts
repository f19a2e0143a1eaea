// Runs in the pane's frame before office.js, and gives it a host.
import type { Sandbox } from "./main";

const { sandbox } = window.parent as { sandbox?: Sandbox };
if (sandbox) {
  Object.defineProperty(window, "external", { value: sandbox.connect() });
  // Makes office.js reject any call that is newer than the requirement set which the host declares.
  const timer = setInterval(() => {
    const utility = (window as { OfficeExtension?: { CommonUtility?: object } }).OfficeExtension?.CommonUtility;
    if (!utility) return;
    Object.assign(utility, { _doApiNotSupportedCheck: true });
    clearInterval(timer);
  }, 5);
}
