// The page's words for roles and options.

export const ROLES = {
  name: "Job's name", time: "Work time", quantity: "Quantity", due: "Due date", release: "Earliest start",
  weight: "Importance", product: "Product", family: "Family", setup: "Setup", removal: "Clearing up",
  "min-lag": "Least wait after", "max-lag": "Longest wait after", "transfer-batch": "Transfer batch", after: "Comes after",
  yield: "Yield", efficiency: "Efficiency", "load-size": "Pieces a load",
  "machine-name": "Machine", step: "Step", stage: "Stage", machines: "Number of machines", info: "Just a note", days: "Days", from: "From", to: "To", start: "Start",
  date: "Date", "end-date": "End date", "break-from": "Break from", "break-to": "Break to", break: "Break", "valid-from": "Valid from", "valid-to": "Valid to",
  unit: "Unit", unbroken: "Must not pause", ignore: "Leave out",
};

export const ROW_ROLES = {
  job: "part of the table", ignore: "left out", available: "when machines are first free",
  blocking: "the blocking rules", buffer: "the buffers", efficiency: "the machines' efficiencies",
  machines: "the numbers of equal machines", stage: "the machines' stages", overtaking: "whether jobs may pass",
};

/** The options that have a few values: a question, and its answers. */
export const CHOICES = {
  "--rows": ["Each row is", { jobs: "a job", machines: "a machine" }],
  "--unit": ["Times with no unit are", { min: "minutes", h: "hours", s: "seconds" }],
  "--empty": ["An empty time means", { zero: "no work", skip: "the job skips it" }],
  "--decimal": ["The decimal mark is", { point: "a point", comma: "a comma" }],
  "--dates": ["In a date, the first number is", { "day-first": "the day", "month-first": "the month" }],
  "--midnight": ["A due date at 00:00 is", { start: "the start of that day", end: "the end of that day" }],
  "--hidden-rows": ["Hidden rows are", { keep: "read", skip: "left out" }],
  "--clock": ["Hours such as 9-5 are on", { 12: "the 12-hour clock", 24: "the 24-hour clock" }],
};

const SHEETS = { products: "products", details: "more columns", hours: "working hours", closed: "holidays", extra: "extra hours", calendar: "the start", changeovers: "changeovers" };

/** Where the page has what an option does. */
export const PLACES = {
  "--column": "the menu above the column", "--ignore": "the menu above the column", "--machines": "the menus above the columns",
  "--row": "the menu under the table", "--start": "step 3", "--hours": "step 3", "--closed": "step 3", "--unbroken": "step 3",
  "--blocking": "step 3", "--buffer": "step 3", "--products": "a sheet called Products", "--details": "a sheet called Details",
  "--changeovers": "a sheet called Changeovers", "--extra-hours": "step 3",
  "--machines-at": "step 3", "--stage": "step 3", "--overtaking": "step 3",
};

/** What an option says, in a few words; nothing if it is not one that the page can set. */
export function describe([name, value]) {
  const [, subject, role] = String(value).match(/^(?:\w+:(?=@|\d))?(.*)=([^=]*)$/s) ?? [];
  const [, kind, rest] = role?.match(/^([a-z-]*)(.*)$/s) ?? [];
  const sheet = SHEETS[name.match(/^--(\w+)-sheet$/)?.[1]];
  if (CHOICES[name]) {
    return CHOICES[name][1][value] && `${CHOICES[name][0]} ${CHOICES[name][1][value]}`;
  } else if (name === "--per-piece") {
    return "Times are for one piece";
  } else if (name === "--overtaking") {
    return "Jobs may pass each other";
  } else if (value === true) {
    return undefined;
  }
  return sheet ? `Sheet ${value} holds ${sheet}` : {
    "--column": ROLES[kind] && `${subject.replace(/^@(?=\d)/, "Row ").replace(/^@/, "Column ")}: ${ROLES[kind].toLowerCase()} ${rest.replace(":", " on ")}`.trim(),
    "--row": kind === "ignore" ? `Leave out row ${subject}` : ROW_ROLES[kind] && `Row ${subject} is ${ROW_ROLES[kind]}`,
    "--ignore": `Leave out ${value}`,
    "--keep": `Plan only rows whose ${subject} is ${role}`,
    "--drop": `Leave out rows whose ${subject} is ${role}`,
    "--machines": `The machines are ${value}`,
    "--machines-at": `${subject} has ${role} machines`,
    "--stage": `A job takes one of ${role}`,
    "--sheet": `Read the sheet ${value}`,
    "--range": `The table is at ${value}`,
    "--header-rows": `Rows of titles: ${value}`,
    "--instance": `Instance ${value}`,
  }[name];
}
