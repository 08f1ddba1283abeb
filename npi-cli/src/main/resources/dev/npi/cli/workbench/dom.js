// Builds elements. Strings always become text, and never markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[T]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children. If one of them had the focus, it goes to the new one of the same id.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : "";
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  if (focused) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
}

/** @param {string} id */
export function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${type.name} called ${id}.`);
  }
  return element;
}

/**
 * @param {Partial<HTMLButtonElement>} properties
 * @param {() => unknown} onclick
 * @param {Child[]} children
 */
export function button(properties, onclick, ...children) {
  return make("button", { ...properties, type: "button", onclick }, ...children);
}

/**
 * @param {string} kind "refusal", "warning" or "hint"
 * @param {Child[]} children
 */
export function message(kind, ...children) {
  return make("div", { className: `message ${kind}` }, make("p", {}, ...children));
}

/**
 * Has the browser save a file.
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const link = make("a", { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
