// The grid's keys, and typing into a cell. They are those of a spreadsheet.
import { byId, el, guarded, on } from "../common/dom.js";
import { textAt } from "./cells.js";
import { edit, textEdit } from "./edits.js";
import { cursor, cursorCell, drawGrid, moveCursor, shownSheet } from "./grid.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-10, 0], PageDown: [10, 0], Home: [0, -Infinity], End: [0, Infinity] };

let editor = null;

export const isTyping = () => editor !== null;

const write = guarded((row, column, text) => {
  if (text.trim() !== textAt(row, column)) {
    row.cells[column] = text.trim();
    return edit((source) => source.edits.push(textEdit(cursor.sheet, row.number, column, text)));
  }
});

/** With a text, that replaces the cell's content. */
function beginTyping(text) {
  const { index, column } = cursor;
  const row = shownSheet().rows[index];
  const finish = (keep, step) => {
    if (editor) {
      const input = editor;
      editor = null;
      if (keep) {
        write(row, column, input.value);
      }
      input.parentNode.textContent = textAt(row, column);
      if (step) {
        drawGrid(); // an answer may have come during the typing
        moveCursor(index + step[0], column + step[1]);
      }
    }
  };
  editor = el("input", {
    value: text ?? textAt(row, column),
    "aria-label": "The cell's content",
    onblur: () => finish(true),
    onkeydown: (event) => {
      event.stopPropagation();
      const step = { Enter: [1, 0], Tab: [0, event.shiftKey ? -1 : 1], Escape: [0, 0], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
      if (step && !event.isComposing) {
        event.preventDefault();
        finish(event.key !== "Escape", step);
      }
    },
  });
  cursorCell().append(editor);
  editor.focus();
}

const isCell = ({ target }) => target.id.startsWith("cell-");

on(byId("grid"), "click", (event) => isCell(event) && moveCursor(...event.target.id.split("-").slice(1).map(Number)));
on(byId("grid"), "dblclick", (event) => isCell(event) && beginTyping());
on(byId("grid"), "keydown", (event) => {
  const { key } = event;
  if (!isCell(event) || event.metaKey || (event.ctrlKey && !event.altKey)) {
    return;
  } else if (STEPS[key]) {
    moveCursor(cursor.index + STEPS[key][0], cursor.column + STEPS[key][1]);
  } else if (key === "Enter" || key === "F2") {
    beginTyping();
  } else if (key === "Delete" || key === "Backspace") {
    write(shownSheet().rows[cursor.index], cursor.column, "");
  } else if (key.length === 1) {
    beginTyping(key);
  } else {
    return;
  }
  event.preventDefault();
});
