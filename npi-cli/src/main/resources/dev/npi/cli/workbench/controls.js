// The controls from which fields are made. Each has its first value, and tells of each new one.

import { make } from "./dom.js";
import { items, listed } from "./words.js";

const MOST_TICKS = 40;

/**
 * @typedef {object} Slot
 * @property {string} id
 * @property {string} label
 * @property {string} value As it would be typed after the option.
 * @property {(value: string) => void} set
 */

/**
 * @param {Slot} slot
 * @param {boolean} eager Whether to tell of each keystroke, and not only of the finished text.
 * @param {Partial<HTMLInputElement>} [properties]
 */
export function textBox({ id, label, value, set }, eager, properties) {
  const box = make("input", { type: "text", id, ariaLabel: label, value, autocomplete: "off", ...properties });
  box.spellcheck = false;
  box.addEventListener(eager ? "input" : "change", () => set(box.value.trim()));
  return box;
}

/**
 * A menu of names. A value that the data no longer have stays in it, so that nothing is set unseen.
 * @param {Slot} slot
 * @param {string[]} names
 * @param {string} none What it shows if nothing is chosen.
 */
export function menu({ id, label, value, set }, names, none) {
  const choices = [...new Set(["", ...names, value])].map((name) =>
    make("option", { value: name, selected: name === value }, name || none),
  );
  const select = make("select", { id, ariaLabel: label }, ...choices);
  select.onchange = () => set(select.value);
  return select;
}

/**
 * A box to tick for each name. They are listed in the order in which they were ticked.
 * @param {Slot} slot
 * @param {string[]} names
 * @param {boolean} eager
 */
export function ticks(slot, names, eager) {
  if (names.length > MOST_TICKS) {
    return textBox(slot, eager, { placeholder: `such as ${listed(names.slice(0, 2))}` });
  }
  const ticked = new Set(items(slot.value));
  const boxes = [...new Set([...names, ...ticked])].map((name, index) => {
    const box = make("input", { type: "checkbox", id: `${slot.id}-${index}`, value: name, checked: ticked.has(name) });
    box.onchange = () => {
      ticked[box.checked ? "add" : "delete"](name);
      slot.set(listed([...ticked]));
    };
    return make("label", { className: "tick" }, box, name);
  });
  return make("div", { className: "ticks", role: "group", ariaLabel: slot.label }, ...boxes);
}
