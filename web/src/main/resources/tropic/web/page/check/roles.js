// The menus that say what a column or a row holds.
import { el, menu } from "../common/dom.js";
import { add, drop, list } from "../common/options.js";
import { change } from "../common/reading.js";
import { state } from "../common/state.js";
import { ROLES, ROW_ROLES } from "../common/words.js";
import { holds, range, recordAt } from "./cells.js";

const OF_PERIODS = ["from", "to", "date", "end-date", "machine-name"];
const OF_CALENDAR = {
  hours: ["days", "date", "end-date", "from", "to", "break-from", "break-to", "break", "valid-from", "valid-to", "machine-name"],
  closed: OF_PERIODS, extra: OF_PERIODS, calendar: ["start", "unit", "unbroken"],
};
const OF_JOBS = Object.keys(ROLES).slice(0, Object.keys(ROLES).indexOf("days"));
const PER_MACHINE = ["setup", "removal", "min-lag", "max-lag"];
const UNITS = { seconds: "s", minutes: "min", hours: "h", days: "days" };

function unitsFor(role) {
  const plain = Object.entries(UNITS);
  const counted = plain.slice(0, 3).flatMap(([unit, short]) => [
    [unit + "/piece", short + " a piece"], [unit + "/lot", short + " an order"], ["pieces/" + unit, "pieces a " + short],
  ]);
  return [["", "no unit"], ...plain, ...(role === "time" ? counted : [])];
}

/** The option that gives a column a meaning. */
export function setColumn(source, table, { at, title, role, unit, machine }) {
  const named = table.scope + title;
  drop(source, (name, value) => (name === "--ignore" && value === list([named])) || (name === "--column" && title && value.startsWith(named + "=")));
  add(source, ["--column", `${table.scope}@${at}=${role}${unit && `(${unit})`}${machine && ":" + machine}`]);
}

export function columnMenus(table, column) {
  const { at, title, role, unit, machine } = column;
  const name = title || (table.turned ? "row " : "column ") + at;
  const choose = (what, choices, value, meaning) =>
    menu(choices.some(([each]) => each === value) ? choices : [...choices, [value, value]], value, {
      id: `${what}-${at}`,
      className: what,
      "aria-label": `The ${what} of ${name}`,
      onchange: ({ target }) => change((source) => setColumn(source, table, { ...column, ...meaning(target.value) })),
    });
  const roles = [...(OF_CALENDAR[table.kind] ?? OF_JOBS), "ignore"];
  const label = (each) => (each === "name" && table.kind === "products" ? "Product" : ROLES[each]);
  const machines = [["", "all machines"], ...(state.line?.machines ?? []).map((each) => [each, each])];
  return el("div", { className: "menus" },
    choose("role", roles.filter((each) => each !== "product" || table.kind !== "products").map((each) => [each, label(each)]), role,
      (value) => ({ role: value, unit: "", machine: "" })),
    (role === "time" || PER_MACHINE.includes(role)) && choose("unit", unitsFor(role), unit, (value) => ({ unit: value })),
    [...PER_MACHINE, "efficiency", "load-size"].includes(role) && table.rows !== "operations" && choose("machine", machines, machine, (value) => ({ machine: value })));
}

export function rowMenu(table, row, column) {
  const special = table.specialRows.find(({ cells }) => holds(range(cells), row, column));
  const roles = Object.entries(ROW_ROLES).slice(0, OF_CALENDAR[table.kind] ? 2 : undefined);
  return menu(roles, special?.role ?? "job", {
    id: "role-of-row",
    onchange: ({ target }) => change((source) => add(source, ["--row", `${table.scope}${recordAt(table, row, column)}=${target.value}`])),
  });
}
