// Places in a sheet. Rows count from 1 and columns from 0, as the server's do.
export const letters = (column) => (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
export const columnOf = (text) => [...text].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;

/** A cell's text. A workbook's dates come with a T before the time, which people do not write. */
export const textAt = (row, column) => (row.cells[column] ?? "").replace(/^(\d{4}-\d\d-\d\d)T(?=\d\d:)/, "$1 ");

/** Reads B2:Z33. What is left out has no limit, as in B2 and 7:9. */
export function range(text) {
  const [, left, top, right, bottom] = text.toUpperCase().match(/^([A-Z]*)(\d*):?([A-Z]*)(\d*)$/) ?? ["", "", "", "", ""];
  return { top: Number(top || 1), left: Math.max(0, columnOf(left)), bottom: Number(bottom || Infinity), right: right ? columnOf(right) : Infinity };
}

export const holds = ({ top, left, bottom, right }, row, column) => row >= top && row <= bottom && column >= left && column <= right;

/** The tables that were found, each with its kind, and the prefix that its options need. */
export function tablesOf({ inspection }) {
  const found = inspection?.columns ? [["jobs", inspection], ...Object.entries(inspection.tables)] : [];
  return found.map(([kind, table]) => ({
    ...table,
    kind,
    scope: kind === "jobs" ? "" : kind + ":",
    // In a table with a row for each machine, the roles belong to rows, and a job is a column.
    turned: table.rows.endsWith("machines"),
    used: range(table.usedRange || table.range),
  }));
}

/** How --row names the job, or the special row, at a cell. */
export const recordAt = (table, row, column) => (table.turned ? column + 1 : row);
