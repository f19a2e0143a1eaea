/** The report's rows of cells. It throws if a cell is written twice. */
export function rowsOf({ blocks }) {
  const rows = [];
  for (const { row, column, cells } of blocks) {
    cells.slice(0, cells.length).forEach((line, down) =>
      line.forEach((cell, across) => {
        if (column + across in (rows[row + down] ??= [])) throw new Error(`Twice at ${row + down}, ${column + across}`);
        rows[row + down][column + across] = cell;
      }),
    );
  }
  return Array.from(rows, (row = []) => row);
}
