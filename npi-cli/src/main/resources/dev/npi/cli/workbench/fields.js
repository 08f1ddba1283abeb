// Makes a field for any option from its description.

/** @import {Slot} from "./controls.js" */
/** @import {Option, Reading, Values} from "./types.js" */
import { menu, textBox, ticks } from "./controls.js";
import { documentBox } from "./document.js";
import { button, fill, make } from "./dom.js";
import { put } from "./state.js";
import { items, listed, NUMERIC, placeholder, title } from "./words.js";

const MOST_FIXED_ROWS = 15;

/**
 * @typedef {object} Form
 * @property {string} id
 * @property {Values} values It is changed in place.
 * @property {Map<string, string[]>} names What there is to choose from, by kind of value.
 * @property {string} unit What the times are called.
 * @property {boolean} eager
 * @property {() => void} onChange
 */

/** @param {Reading} reading */
export function namesIn(reading) {
  const censored = reading.statuses.filter(({ meaning }) => meaning === "censored");
  return new Map([
    ["column", reading.columns.map(({ name }) => name)],
    ["status", [...new Set(reading.statuses.map(({ value }) => value))]],
    ["censored", [...new Set(censored.map(({ value }) => value))]],
    ["sheet", reading.sheets],
    ["mode", reading.modes ?? []],
    ["group", reading.groups ?? []],
  ]);
}

/**
 * Leaves out the options that name paths.
 * @param {Option[]} options
 * @param {Form} form
 */
export function fields(options, form) {
  return options.filter(({ kind }) => kind !== "file").map((option) => field(option, form));
}

/**
 * @param {Option} option
 * @param {Form} form
 */
function field(option, form) {
  const id = `${form.id}-${option.name}`;
  const label = title(option);
  const given = form.values.get(option.name) ?? [];
  /** @param {string[]} texts */
  const setAll = (texts) => {
    put(form.values, option.name, texts);
    form.onChange();
  };
  const words = option.help
    .replaceAll(/--([a-z][a-z-]*)/g, (_, name) => `“${title({ ...option, name })}”`)
    .replace(" Repeatable.", "");
  const help = make("p", { className: "quiet", id: `${id}-help` }, words);
  const box = make("div", { className: "field", id: `field-${id}` });
  if (option.kind === "flag") {
    const tick = make("input", { type: "checkbox", id, checked: given.length > 0 });
    tick.onchange = () => setAll(tick.checked ? [""] : []);
    box.append(make("label", { className: "tick name" }, tick, label), help);
  } else {
    const aside = [option.kind === "time" && form.unit, option.required && "needed"].filter(Boolean).join(", ");
    const name = make("label", { className: "name", htmlFor: id }, label);
    name.append(make("span", { className: "quiet" }, aside && ` (${aside})`));
    /** @type {Slot} */
    const slot = { id, label, value: given.join(","), set: (value) => setAll(value ? [value] : []) };
    box.append(name, help);
    if (option.kind === "document") {
      box.append(...documentBox(option, form, slot));
    } else if (option.key || (option.repeats && !option.list)) {
      box.append(...rows(option, form, id, given, setAll));
    } else {
      box.append(...withEcho(option, control(option, form, slot, option.list)));
    }
  }
  box.querySelector("input, select, textarea")?.setAttribute("aria-describedby", help.id);
  return box;
}

/**
 * @param {Option} option
 * @param {Form} form
 * @param {Slot} slot
 * @param {boolean} several
 */
function control(option, form, slot, several) {
  const names = option.choices.length > 0 ? option.choices : (form.names.get(option.kind) ?? []);
  if (names.length > 0) {
    return several ? ticks(slot, names, form.eager) : menu(slot, names, `(${option.default ?? "not set"})`);
  }
  if (option.kind === "date") {
    // While its year is being typed, a date passes through 0002, 0020 and 0202.
    const set = (/** @type {string} */ date) => date.startsWith("0") || slot.set(date);
    return textBox({ ...slot, set }, false, { type: "date", max: "9999-12-31" });
  }
  // A label such as "A,B" or "WxH" is the only guide to the shape of a value.
  const shaped = option.kind === "text" && !option.label.endsWith("...") && /[^A-Z]/.test(option.label);
  const paired = placeholder(option.kind === "text" ? "value" : option.kind);
  const hint = option.key ? paired : shaped ? option.label : several && "one, or a list";
  return textBox(slot, form.eager, { placeholder: option.default ?? (hint || "") });
}

/**
 * "1,000" and "2,5" are lists of two, which someone who means one number must be told.
 * @param {Option} option
 * @param {HTMLElement} box
 */
function withEcho(option, box) {
  if (!(box instanceof HTMLInputElement && option.list)) {
    return [box];
  }
  const echo = make("p", { className: "quiet", role: "status" });
  const tell = () => {
    const values = items(box.value);
    echo.textContent = /\d,\d/.test(box.value) ? `Taken as ${values.length} values: ${values.join(" and ")}.` : "";
  };
  box.addEventListener("input", tell);
  tell();
  return [box, echo];
}

/**
 * Returns a row for each time that an option is given. If it gives a number to names of the data, each has its row.
 * @param {Option} option
 * @param {Form} form
 * @param {string} id
 * @param {string[]} given
 * @param {(texts: string[]) => void} setAll
 */
function rows(option, form, id, given, setAll) {
  const label = title(option);
  const keys = form.names.get(option.key ?? "") ?? [];
  const fixed = option.repeats && NUMERIC.includes(option.kind) && keys.length > 0 && keys.length <= MOST_FIXED_ROWS;
  const pairs = given.map((text) => {
    const sign = option.key ? text.indexOf("=", 1) : -1;
    return { key: text.slice(0, Math.max(sign, 0)).replaceAll("\\,", ","), value: text.slice(sign + 1) };
  });
  const missing = fixed ? keys.filter((key) => !pairs.some((pair) => pair.key === key)) : pairs.length > 0 ? [] : [""];
  pairs.push(...missing.map((key) => ({ key, value: "" })));
  pairs.sort((a, b) => (fixed ? keys.indexOf(a.key) - keys.indexOf(b.key) : 0));
  const tell = () => {
    const whole = pairs.filter(({ key, value }) => value && (key || !option.key));
    setAll(whole.map(({ key, value }) => (option.key ? `${listed([key])}=${value}` : value)));
  };
  const list = make("div", { className: "pairs" });
  /** @type {(pair: {key: string, value: string}, index: number) => HTMLElement} */
  const row = (pair, index) => {
    /** @type {(part: "key" | "value", words: string) => Slot} */
    const slot = (part, words) => ({
      id: `${id}-${part}-${index}`,
      label: `${label}: ${words}`,
      value: pair[part],
      set: (text) => {
        pair[part] = text;
        tell();
      },
    });
    const keySlot = slot("key", `${option.key === "text" ? "name" : option.key} ${index + 1}`);
    const hint = { placeholder: placeholder(option.key ?? "") };
    const key = keys.length > 0 ? menu(keySlot, keys, `(${option.key})`) : textBox(keySlot, form.eager, hint);
    const value = control(option, form, slot("value", fixed ? pair.key : `value ${index + 1}`), option.list);
    const remove = () => {
      pairs.splice(index, 1, ...(pairs.length > 1 ? [] : [{ key: "", value: "" }]));
      tell();
      redraw();
    };
    const cross = !fixed && button({ ariaLabel: `${label}: remove row ${index + 1}` }, remove, "×");
    return make("div", { className: "pair" }, fixed ? make("span", {}, pair.key) : option.key && key, value, cross);
  };
  const redraw = () => {
    fill(list, ...pairs.map(row));
    const first = list.lastElementChild?.querySelector("input, select");
    if (first instanceof HTMLElement && list.isConnected) {
      first.focus();
    }
  };
  redraw();
  const add = () => {
    pairs.push({ key: "", value: "" });
    redraw();
  };
  const more = button({ className: "link", ariaLabel: `${label}: add another` }, add, "Add another");
  return option.repeats && !fixed ? [list, more] : [list];
}
