const rows = [...document.getElementById("jobs").tBodies[0].rows];
const gantt = new Gantt(document.getElementById("gantt"), document.getElementById("tip"));
gantt.onLight = (job, on) => rows[job]?.classList.toggle("lit", on);
gantt.onPick = (job) => gantt.select(gantt.selected === job ? -1 : job);
gantt.attach();

rows.forEach((row, job) => {
  row.addEventListener("pointerenter", () => gantt.light(job));
  row.addEventListener("pointerleave", () => gantt.light(gantt.selected));
  row.addEventListener("click", () => {
    gantt.onPick(job);
    gantt.jobs[gantt.selected]?.scrollIntoView({ block: "nearest", inline: "center" });
  });
});
const tabs = [...document.querySelectorAll(".tabs button")];
tabs.forEach((tab) => tab.addEventListener("click", () => {
  document.querySelectorAll(".work-list").forEach((list, machine) => {
    list.classList.toggle("shown", tabs[machine] === tab);
    tabs[machine].setAttribute("aria-pressed", tabs[machine] === tab);
  });
}));
