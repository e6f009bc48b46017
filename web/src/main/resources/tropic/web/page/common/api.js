// Calls to the server. Its openapi.json describes them.
export const token = new URLSearchParams(location.search).get("token") ?? "";

export class Refusal extends Error {
  constructor(status, { problem, mend }) {
    super(problem);
    Object.assign(this, { status, mend });
  }
}

export async function call(path, options = {}) {
  let response;
  try {
    response = await fetch("/api/" + path, { ...options, headers: { Authorization: "Bearer " + token } });
  } catch {
    throw new Refusal(0, { problem: "Tropic does not answer.", mend: "If it was stopped, start it again with: tropic serve" });
  }
  if (!response.ok) {
    throw new Refusal(response.status, await response.json());
  }
  return response;
}

export const get = async (path) => (await call(path)).json();
export const post = async (path, body) => (await call(path, { method: "POST", body: JSON.stringify(body) })).json();
export const events = (path) => new EventSource(`/api/${path}?token=${encodeURIComponent(token)}`);

/** Sends a file, and returns its id. */
export async function upload(name, content) {
  const response = await call("files?name=" + encodeURIComponent(name), { method: "POST", body: content });
  return (await response.json()).id;
}

/** The first answer or, if the server has let go of what that needs, the second. */
export async function orElse(first, second) {
  try {
    return await first();
  } catch (error) {
    if (error.status !== 404) {
      throw error;
    }
    return second();
  }
}
