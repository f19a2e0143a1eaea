import { EDITING, errorCode, PlainError, plainMessage } from "./errors";
import { supports } from "./host";

type Step<T> = (context: Excel.RequestContext) => Promise<T>;

/** Runs a step that removes our own work. Returns a sentence for the user if that did not happen at once. */
export async function cleanUp(step: Step<void>, leftover: string): Promise<string | undefined> {
  try {
    await Excel.run(step);
    return undefined;
  } catch (error) {
    if (errorCode(error) !== EDITING) return `Please delete ${leftover}: Excel did not let us remove it.`;
    // The user has been told what to look for, should this fail too.
    Excel.run({ delayForCellEdit: true }, step).catch(() => undefined);
    return `When the editing ends, ${leftover} will be removed.`;
  }
}

/**
 * Changes the workbook as one step of Undo, where Excel can. Nothing promises that a failed batch is undone, so
 * `change` says how to undo its work before it starts on it.
 */
export async function transaction<T>(
  change: (
    context: Excel.RequestContext,
    onFailure: (undo: Step<void> | undefined, leftover: string) => void,
  ) => Promise<T>,
): Promise<T> {
  let undo: Step<void> | undefined;
  let leftover = "";
  const options = supports("ExcelApi", "1.20") ? { mergeUndoGroup: true } : {};
  try {
    return await Excel.run(options, (context) =>
      change(context, (step, description) => {
        undo = step;
        leftover = description;
      }),
    );
  } catch (error) {
    const outcome = undo && (await cleanUp(undo, leftover));
    throw new PlainError(`${plainMessage(error)} ${outcome ?? "The workbook is as it was."}`);
  }
}
