// Runs in the pane's frame before office.js, and gives it a host.
import { IN_UNDO_GROUP } from "./host/undo";
import type { Sandbox } from "./sandbox";

type Batch = (context: { _requestFlagModifier: number }) => unknown;
interface OfficeJs {
  OfficeExtension?: { CommonUtility?: object };
  Excel?: { run?: (...args: unknown[]) => unknown };
}

function passOnUndoGroups(excel: NonNullable<OfficeJs["Excel"]>): void {
  const { run } = excel;
  excel.run = (...args) => {
    const [options, batch] = args as [Excel.RunOptions, Batch];
    if (!options.mergeUndoGroup) return run?.(...args);
    const flagged: Batch = (context) => {
      context._requestFlagModifier |= IN_UNDO_GROUP;
      return batch(context);
    };
    return run?.(options, flagged);
  };
}

const { sandbox } = window.parent as { sandbox?: Sandbox };
if (sandbox) {
  Object.defineProperty(window, "external", { value: sandbox.connect() });
  const timer = setInterval(() => {
    const { OfficeExtension: extension, Excel: excel } = window as OfficeJs;
    if (!extension?.CommonUtility || !excel?.run) return;
    // Makes office.js reject any call that is newer than the requirement set which the host declares.
    Object.assign(extension.CommonUtility, { _doApiNotSupportedCheck: true });
    passOnUndoGroups(excel);
    clearInterval(timer);
  }, 5);
}
