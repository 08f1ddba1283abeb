// Turns the options that a sentence names into buttons, so that nobody has to know how the command spells them.

/** @import {Option} from "./types.js" */
import { button } from "./dom.js";
import { items, NUMERIC, title } from "./words.js";

/** What stands in quotes is the user's own text. */
const MENTION = /"[^"]*"|--table (?<table>[\w-]+) --format csv|(?<![\w-])--(?<name>[a-z][a-z0-9-]*)/g;
/** One word of a shell, without the punctuation of the sentence. */
const ARGUMENT = /^ (?:'((?:[^']|'\\'')*)'(?![\\'])|(\S*?,\.{3}|\S*[^\s.,;:)]))/;

/**
 * @typedef {object} Adviser
 * @property {Option[]} options
 * @property {Map<string, string[]>} names The data's names, by kind of value.
 * @property {import("./types.js").Values} given
 * @property {(option: Option, value: string) => void} follow
 * @property {(table: string) => void} download
 */

/**
 * Returns a text in which each option is a button. It sets the value that is advised, or else leads to the field.
 * @param {string} text
 * @param {Adviser} adviser
 */
export function withButtons(text, adviser) {
  /** @type {(Node | string)[]} */
  const parts = [];
  let from = 0;
  for (const found of text.matchAll(MENTION)) {
    const { table, name } = found.groups ?? {};
    const option = adviser.options.find((each) => each.name === name);
    if (found.index < from || !(table || option)) {
      continue;
    }
    parts.push(text.slice(from, found.index));
    from = found.index + found[0].length;
    const [spelled = "", quoted, bare = ""] = ARGUMENT.exec(text.slice(from)) ?? [];
    const value = quoted?.replaceAll("'\\''", "'") ?? bare;
    if (!option) {
      parts.push(button({ className: "cure" }, () => adviser.download(table ?? ""), "Download as CSV"));
    } else if (isAdvice(option, value, adviser)) {
      parts.push(button({ className: "cure" }, () => adviser.follow(option, value), `${title(option)}: ${value}`));
      from += spelled.length;
    } else {
      parts.push(mention(option.name, title(option)));
      // In "--at T", the letter only stands for a value.
      from += [option.label, option.label.replace(",...", "")].includes(value) ? spelled.length : 0;
    }
  }
  return [...parts, text.slice(from)];
}

/**
 * @param {string} name
 * @param {string} words
 */
export function mention(name, words) {
  return button({ className: "link" }, () => reveal(name), words);
}

/**
 * The word after an option may just carry on the sentence, or quote what is already set.
 * @param {Option} option
 * @param {string} word
 * @param {Adviser} adviser
 */
function isAdvice(option, word, { names, given }) {
  const values = items(word);
  const present = (given.get(option.name) ?? []).flatMap(items);
  /** @type {(value: string, kind: string) => boolean} */
  const isOfKind = (value, kind) =>
    NUMERIC.includes(kind)
      ? /^\d/.test(value) && Number.isFinite(Number(value))
      : kind === "date"
        ? /^\d{4}-\d\d-\d\d$/.test(value)
        : [...option.choices, ...(names.get(kind) ?? [])].includes(value);
  // Of a pair, the name decides.
  const fits = option.key
    ? /.=/.test(word) && !word.endsWith("...") && isOfKind(word.replace(/=.*/, ""), option.key)
    : values.every((value) => isOfKind(value, option.kind));
  return fits && values.some((value) => !present.includes(value));
}

/**
 * Moves the focus to where an option is set: its field, the values of the status, or else the roles of the columns.
 * @param {string} name
 */
function reveal(name) {
  const places = [
    `#field-asked-${name}`,
    /^(censored|failed)$/.test(name) && "#statuses",
    `#field-reading-${name}`,
    "#grid",
  ];
  const control = places
    .map((place) => place && document.querySelector(`${place} :is(input, select, textarea, button):not([hidden])`))
    .find(Boolean);
  if (control instanceof HTMLElement) {
    control.closest("details")?.setAttribute("open", "");
    control.focus();
  }
}
