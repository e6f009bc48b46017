// A list of rows that the user can add to and take from. Each complete row is one value of an option.
import { el, fill, menu } from "../common/dom.js";
import { set } from "../common/options.js";
import { change } from "../common/reading.js";
import { state } from "../common/state.js";

/** Splits Machine=REST, as --hours and --closed take it. */
export function machineAndRest(value) {
  const sign = value.lastIndexOf("=");
  return [value.slice(0, Math.max(0, sign)), value.slice(sign + 1)];
}

/** An input that keeps one key of a row. */
export const input = (row, key, type, label) =>
  el("input", { type, value: row[key], "aria-label": label, oninput: ({ target }) => (row[key] = target.value) });

/** `text` gives a row's value without its machine, or nothing while the row is not complete. */
export function rowEditor({ option, noun, rows, newRow, controls, text }) {
  const store = () => change((source) => set(source, option, ...rows.filter(text).map((row) => (row.machine && row.machine + "=") + text(row))));
  const machines = [["", "All machines"], ...state.line.machines.map((name) => [name, name])];
  const list = el("div", { onchange: store });
  const draw = () => fill(list, rows.map((row, i) => el("div", { className: "row", role: "group", "aria-label": `${noun} ${i + 1}` },
    menu(machines, row.machine, { "aria-label": "Machine", onchange: ({ target }) => (row.machine = target.value) }),
    controls(row),
    el("button", { className: "remove", "aria-label": "Remove this " + noun, title: "Remove", onclick: () => update(() => rows.splice(i, 1), () => more) }, "×"))));
  const update = (apply, focused) => {
    apply();
    draw();
    focused().focus();
    return store();
  };
  const more = el("button", { id: "add" + option, onclick: () => update(() => rows.push(newRow()), () => list.lastChild.firstChild) }, "Add a " + noun);
  draw();
  return [list, more];
}
