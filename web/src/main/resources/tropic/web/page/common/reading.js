// Has the server read the file again after each change, and holds its answer.
import { get, post, orElse } from "./api.js";
import { state, save, reset, tell } from "./state.js";

const MOST_UNDOS = 50;

export const reading = { shop: null, settled: Promise.resolve() };

/** Counts the requests, so that only the answer to the last one is taken. */
let latest = 0;

export async function begin(file) {
  const shop = await post("shops", { file });
  if (state.solve) {
    await orElse(() => post(`solves/${state.solve}/stop`), () => {});
  }
  latest++;
  reset();
  state.file = file;
  await take(shop);
  await tell("file");
}

export const restore = () => orElse(async () => take(await get("shops/" + state.shop)), readAgain);

export function readAgain() {
  const ticket = ++latest;
  const { options, edits, layout } = state.source;
  const words = options.map(([name, value]) => (value === true ? name : `${name}=${value}`));
  const done = post("shops", { file: state.file, options: words, edits, layout })
    .then((shop) => ticket === latest && take(shop));
  reading.settled = done.catch(() => {});
  return done;
}

function take(shop) {
  reading.shop = shop;
  state.shop = shop.id;
  // The last line that was read stays, so that a setting at fault can still be changed.
  state.line = shop.line ? { ...shop.line, jobs: [] } : state.line;
  save();
  return tell("shop");
}

/** Lets a function change a copy of the source, and reads by that. */
export function change(apply) {
  state.earlierSources = [...state.earlierSources, state.source].slice(-MOST_UNDOS);
  return amend(apply);
}

/** The same, as a part of the last change. */
export function amend(apply) {
  state.source = structuredClone(state.source);
  apply(state.source);
  state.shop = null;
  save();
  return readAgain();
}

export function undoChange() {
  const earlier = state.earlierSources.pop();
  return amend((source) => Object.assign(source, earlier));
}
