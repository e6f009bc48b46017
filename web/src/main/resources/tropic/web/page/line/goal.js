// What the plan is judged by, and how long a search may take.
import { byId, el, fill, hint, menu } from "../common/dom.js";
import { save, state } from "../common/state.js";

/** In the order in which planners tend to want them. */
const GOALS = {
  "weighted-tardiness": ["The least delay, by importance", "A delay counts more for an important job."],
  tardiness: ["The least delay in total", "Adds up how late the late jobs are."],
  "late-jobs": ["The fewest late jobs", "One job may wait long, to save the others."],
  "weighted-completion": ["Important jobs done soonest", "Takes no account of due dates."],
  "total-completion": ["Jobs done soonest, on average", "Takes no account of due dates."],
  makespan: ["The earliest end of all work", "The line is free again soonest."],
};
const LIMITS = [[5, "5 seconds"], [30, "30 seconds"], [120, "2 minutes"], [600, "10 minutes"]];

const offered = () => Object.keys(GOALS).filter((name) => state.line.objectives.includes(name));

/** The goal, as the API takes it. */
export function goal() {
  const objective = offered().includes(state.objective) ? state.objective : offered()[0];
  return { objective, then: objective === "late-jobs" ? offered()[0] : undefined, timeLimit: state.timeLimit };
}

function keep(values) {
  Object.assign(state, values);
  save();
}

export function drawGoal() {
  fill(byId("goal"),
    el("div", { role: "radiogroup", "aria-labelledby": "goal-title" }, offered().map((name) => el("label", { className: "tick" },
      el("input", { id: "goal-" + name, type: "radio", name: "goal", checked: name === goal().objective, onchange: () => keep({ objective: name }) }),
      el("span", {}, GOALS[name][0], " ", el("small", { className: "soft" }, GOALS[name][1]))))),
    !offered().includes("tardiness") && hint("To plan for the least delay, mark a column as “Due date” in step 2."),
    el("label", { className: "row" }, "Search for up to",
      menu(LIMITS, state.timeLimit, { id: "time-limit", onchange: ({ target }) => keep({ timeLimit: Number(target.value) }) }),
      el("small", { className: "soft" }, "It ends sooner if it proves the best order.")));
}
