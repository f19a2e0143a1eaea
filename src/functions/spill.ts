import { Failure } from "../cells/cell";
import { type Results, toRows } from "../cells/results";

function excelError({ code, message }: Failure): CustomFunctions.Error {
  const carriesMessage = code === "#VALUE!" || code === "#N/A";
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, carriesMessage ? message : undefined);
}

function cellsOf(results: Results): unknown[][] {
  // Making an error is slow, so cells with the same failure share one.
  const errors = new Map<Failure, CustomFunctions.Error>();
  return toRows(results, (result) => {
    if (!(result instanceof Failure)) return result;
    // Only a thrown error shows its message in Excel.
    if (results.height * results.width === 1) throw excelError(result);
    let error = errors.get(result);
    if (!error) errors.set(result, (error = excelError(result)));
    return error;
  });
}

/** Runs a formula and gives its failures to Excel as errors. */
export function spill(calculate: () => Results): unknown[][] {
  try {
    return cellsOf(calculate());
  } catch (error) {
    throw error instanceof Failure ? excelError(error) : error;
  }
}
