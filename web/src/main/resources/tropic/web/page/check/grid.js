// Draws a sheet's own cells, with the roles above them and the marks on them.
import { byId, el, fill } from "../common/dom.js";
import { reading } from "../common/reading.js";
import { holds, letters, range, tablesOf, textAt } from "./cells.js";
import { columnMenus, rowMenu } from "./roles.js";

const CELLS_A_PAGE = 12_000;
const MOST_COLUMNS = 1_100;
const NUMBER = /^[-+]?[\d.,:\s]+$/;

/** The cell that has the keyboard: its sheet's name, its row's index in that sheet, and its column. */
export const cursor = { sheet: null, index: 0, column: 0 };

export const shownSheet = () => reading.shop.sheets.find(({ name }) => name === cursor.sheet);
export const widthOf = ({ rows }) => Math.min(MOST_COLUMNS, rows.reduce((width, { cells }) => Math.max(width, cells.length), 1));
export const cursorCell = () => byId(`cell-${cursor.index}-${cursor.column}`);
const shownTable = () => tablesOf(reading.shop).find(({ sheet }) => sheet === cursor.sheet);

export function drawGrid() {
  const sheet = shownSheet();
  const table = shownTable();
  const width = widthOf(sheet);
  cursor.index = Math.max(0, Math.min(cursor.index, sheet.rows.length - 1));
  cursor.column = Math.min(cursor.column, width - 1);
  const size = Math.ceil(CELLS_A_PAGE / width);
  const first = cursor.index - (cursor.index % size);
  const columns = [...Array(width).keys()];
  const marks = reading.shop.marks.filter((mark) => mark.sheet === sheet.name).map((mark) => ({ ...mark, ...range(mark.cells) }));
  const titles = new Set(table && !table.turned ? sheet.rows.filter(({ number }) => number >= table.used.top).slice(0, table.headerRows) : []);
  const menus = (at) => table?.columns.filter((column) => column.at === at).map((column) => columnMenus(table, column));
  // The row of titles scrolls away, so the head repeats it.
  const heading = (at) => [at, table?.columns.find((column) => column.at === at)?.title].filter(Boolean).join(" · ");

  const drawRow = (row, i) => {
    const own = marks.filter(({ top, bottom }) => row.number >= top && row.number <= bottom);
    return el("tr", { className: titles.has(row) ? "titles" : "" },
      el("th", { scope: "row" }, el("span", {}, row.number), menus(String(row.number))),
      columns.map((column) => drawCell(textAt(row, column), `cell-${first + i}-${column}`, own.filter((mark) => holds(mark, row.number, column)))));
  };
  fill(byId("grid"), el("table", { role: "grid", "aria-label": "Your cells. Arrow keys move, and Enter edits." },
    el("thead", {}, el("tr", {}, el("td"), columns.map((column) => el("th", { scope: "col" }, el("span", {}, heading(letters(column))), menus(letters(column)))))),
    el("tbody", {}, sheet.rows.slice(first, first + size).map(drawRow))));
  drawPager(sheet, first, size);
  markCursor();
}

function drawCell(text, id, marks) {
  const cell = el("td", { id, tabIndex: -1 }, text);
  cell.className = [NUMBER.test(text) ? "number" : "", ...marks.map(({ kind }) => kind)].join(" ");
  if (marks.length > 0) {
    cell.title = [text, ...marks.map((mark) => (mark.kind === "left-out" ? "Left out: " : "") + mark.text)].join("\n").trim();
    cell.ariaInvalid = marks.some(({ kind }) => kind === "error");
  }
  return cell;
}

function drawPager({ rows, omittedRows }, first, size) {
  const turn = (id, label, index) => el("button", { id, disabled: index < 0 || index >= rows.length, onclick: () => moveCursor(index, cursor.column) }, label);
  fill(byId("pager"),
    rows.length > size && [turn("page-back", "Earlier rows", first - size), turn("page-on", "Later rows", first + size)],
    omittedRows > 0 && ` ${omittedRows} more rows are read, but not shown.`);
}

function markCursor() {
  byId("grid").querySelector('[tabindex="0"]')?.setAttribute("tabindex", -1);
  cursorCell()?.setAttribute("tabindex", 0);
  const table = shownTable();
  const row = shownSheet().rows[cursor.index]?.number;
  const isRecord = table && holds(table.used, row, cursor.column) && !cursorCell().closest(".titles");
  fill(byId("row-role"), isRecord && el("label", {},
    table.turned ? `Column ${letters(cursor.column)} is ` : `Row ${row} is `, rowMenu(table, row, cursor.column)));
}

export function moveCursor(index, column) {
  const sheet = shownSheet();
  cursor.index = Math.max(0, Math.min(index, sheet.rows.length - 1));
  cursor.column = Math.max(0, Math.min(column, widthOf(sheet) - 1));
  cursorCell() ? markCursor() : drawGrid();
  cursorCell().focus({ preventScroll: true });
  cursorCell().scrollIntoView({ block: "nearest", inline: "nearest" });
}
