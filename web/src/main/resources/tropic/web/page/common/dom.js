// Small helpers for building the page. Text goes in as text nodes only, so a name is never markup.
export const byId = (id) => document.getElementById(id);

/** Makes an element. A property named onclick or the like is a listener, and one with a dash an attribute. */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...present(children));
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) {
      on(element, name.slice(2), value);
    } else if (name.includes("-") || name === "list" || name === "role") {
      element.setAttribute(name, value);
    } else {
      element[name] = value;
    }
  }
  return element;
}

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** Replaces an element's content, and gives the focus back to the control with the same id. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement.id : "";
  element.replaceChildren(...present(children));
  if (focused) {
    byId(focused)?.focus({ preventScroll: true });
  }
}

/** A menu of [value, label] pairs. */
export function menu(choices, value, properties) {
  const options = choices.map(([each, label]) => el("option", { value: each }, label));
  return el("select", { ...properties, value }, options);
}

export const field = (label, control) => el("label", { className: "field" }, el("span", {}, label), control);
export const checkbox = (label, properties) => el("label", { className: "tick" }, el("input", { type: "checkbox", ...properties }), label);
export const hint = (...text) => el("p", { className: "soft" }, text);
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const on = (target, type, listener) => target.addEventListener(type, guarded(listener));

/** The same function, whose failure is shown to the user. */
export function guarded(action) {
  return async (...values) => {
    try {
      return await action(...values);
    } catch (error) {
      if (!error.mend) {
        console.error(error);
      }
      const close = el("button", { onclick: closeAlert }, "Close");
      fill(byId("alert"), el("p", {}, el("b", {}, error.message), " ", error.mend ?? "Reload the page."), close);
      byId("alert").hidden = false;
    }
  };
}

export function closeAlert() {
  byId("alert").hidden = true;
}

addEventListener("keydown", (event) => event.key === "Escape" && closeAlert());
