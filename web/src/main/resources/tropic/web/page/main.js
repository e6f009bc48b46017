// Starts the page, and moves between its steps.
import { get } from "./common/api.js";
import { byId, on, guarded, closeAlert } from "./common/dom.js";
import { state, save, listen } from "./common/state.js";
import { reading, restore, begin } from "./common/reading.js";
import "./data/step.js";
import { showCheck } from "./check/step.js";
import { showLine } from "./line/step.js";
import { showPlan } from "./plan/step.js";
import { solve } from "./plan/solve.js";
import { showTake } from "./take/step.js";

const canPlan = () => Boolean(reading.shop && !reading.shop.error);
const steps = {
  data: { open: () => true, show: () => {} },
  check: { open: () => Boolean(reading.shop), show: showCheck },
  line: { open: () => Boolean(reading.shop && state.line), show: showLine },
  plan: { open: canPlan, show: showPlan },
  take: { open: canPlan, show: showTake },
};

async function go(step) {
  await reading.settled;
  if (!steps[step].open()) {
    return false;
  }
  state.step = step;
  save();
  // Each step is an entry in the browser's history, so that Back does not leave the page.
  if (history.state !== step) {
    history.state ? history.pushState(step, "") : history.replaceState(step, "");
  }
  document.querySelector("dialog[open]")?.close();
  for (const name in steps) {
    byId(name).hidden = name !== step;
    byId("to-" + name).setAttribute("aria-current", name === step && "step");
  }
  byId(step).querySelector("h1").focus();
  await steps[step].show();
  return true;
}

listen("shop", () => {
  for (const button of document.querySelectorAll("[data-step]")) {
    button.disabled = !steps[button.dataset.step].open();
  }
  byId("check-next").disabled = byId("line-solve").disabled = !canPlan();
  byId("file-name").textContent = reading.shop.name;
  document.title = reading.shop.name + " · Tropic";
});
listen("file", () => go("check"));
on(window, "popstate", async ({ state: step }) => (step && (await go(step))) || history.replaceState(state.step, ""));

for (const button of document.querySelectorAll("[data-step]")) {
  on(button, "click", () => {
    closeAlert();
    return go(button.dataset.step);
  });
}
on(byId("line-solve"), "click", async () => {
  if (await go("plan")) {
    byId("solve").focus();
    await solve();
  }
});

guarded(async () => {
  const given = new URLSearchParams(location.search).get("file");
  try {
    if (state.file) {
      await restore();
    } else if (given) {
      return await begin(given);
    } else {
      await get("openapi.json"); // shows a wrong token now, and not after the first upload
    }
  } catch (error) {
    await go("data");
    throw error;
  }
  (await go(state.step)) || (await go("check")) || (await go("data"));
})();
