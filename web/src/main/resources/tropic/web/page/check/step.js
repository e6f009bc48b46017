// Step 2: the user's own cells, and how they are read.
import { call, post, upload } from "../common/api.js";
import { byId, el, fill, hint, on } from "../common/dom.js";
import { begin, reading, undoChange } from "../common/reading.js";
import { listen, state } from "../common/state.js";
import { range, tablesOf } from "./cells.js";
import { drawFindings } from "./findings.js";
import { cursor, drawGrid, moveCursor, shownSheet } from "./grid.js";
import { askForRushOrder } from "./rush.js";
import { drawSettings } from "./settings.js";
import { isTyping } from "./typing.js";

export function showCheck() {
  const { shop } = reading;
  const [jobs] = tablesOf(shop);
  byId("description").textContent = shop.description ?? "Tropic cannot plan with this yet.";
  byId("undo-reading").disabled = state.earlierSources.length === 0;
  byId("rush").disabled = !jobs?.usedRange || !shop.line;
  byId("grid-hint").hidden = shop.sheets.length === 0;
  if (!shownSheet()) {
    Object.assign(cursor, { sheet: (shop.sheets.find(({ name }) => name === jobs?.sheet) ?? shop.sheets[0])?.name, index: 0, column: 0 });
  }
  fill(byId("sheets"), shop.sheets.length > 1 && shop.sheets.map(({ name }, i) =>
    el("button", { id: "sheet-" + i, "aria-pressed": name === cursor.sheet, onclick: () => showSheet(name) }, name)));
  if (shop.sheets.length === 0) {
    drawShop(shop);
  } else if (!isTyping()) {
    drawGrid();
  }
  drawFindings(reveal);
  drawSettings();
}

function showSheet(sheet) {
  Object.assign(cursor, { sheet, index: 0, column: 0 });
  showCheck();
}

function reveal({ sheet, cells }) {
  const { top, left } = range(cells);
  showSheet(sheet);
  moveCursor(shownSheet().rows.findIndex(({ number }) => number >= top), left);
}

/** JSON and benchmark files have no cells of their own, so the first and last jobs stand for them. */
function drawShop({ inspection, error }) {
  const { titles = [], first = [], skipped = 0, last = [] } = inspection?.shopRows ?? {};
  const row = ({ number, cells }) => el("tr", {}, el("th", {}, number || ""), cells.map((text) => el("td", {}, text)));
  fill(byId("row-role"), !error && el("button", { id: "as-table", onclick: makeTable }, "Make it a table that I can edit"));
  fill(byId("pager"));
  fill(byId("grid"), titles.length === 0 ? hint("There are no cells to show.") : el("table", {}, el("tbody", {},
    el("tr", { className: "titles" }, el("th"), titles.map((title) => el("td", {}, title))),
    first.map(row),
    skipped > 0 && el("tr", {}, el("th"), el("td", { colSpan: titles.length, className: "soft" }, `${skipped} more jobs`)),
    last.map(row))));
}

async function makeTable() {
  const plan = await post("plans", { shop: reading.shop.id });
  const workbook = await (await call(`plans/${plan.id}/downloads/shop.xlsx`)).blob();
  await begin(await upload(reading.shop.name.replace(/\.\w+$/, "") + ".xlsx", workbook));
}

listen("shop", () => state.step === "check" && showCheck());
listen("file", () => (cursor.sheet = null)); // before the step is shown
on(byId("undo-reading"), "click", undoChange);
on(window, "keydown", (event) => {
  const isUndo = (event.ctrlKey || event.metaKey) && event.key === "z" && !event.target.closest("input, dialog");
  if (state.step === "check" && isUndo && state.earlierSources.length > 0) {
    event.preventDefault();
    return undoChange();
  }
});
on(byId("rush"), "click", () => askForRushOrder(({ sheet }) => {
  const { cell } = state.source.edits.findLast(({ insert }) => insert);
  reveal(reading.shop.marks.find(({ kind }) => kind === "error") ?? { sheet, cells: cell });
}));
