// The selected job. It is kept by name, so it stays selected as it moves.
import { save, state, tell } from "../common/state.js";
import { shown } from "./history.js";

export const selectedPosition = () => shown.plan?.jobs.findIndex(({ name }) => name === state.selected) ?? -1;

/** -1 selects none. */
export function select(position) {
  state.selected = shown.plan?.jobs[position]?.name ?? null;
  save();
  return tell("selection");
}
