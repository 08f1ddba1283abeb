// Shows the command's messages, with buttons where they spell options.

/** @import {Cure, Message, Option, Setting} from "./types.js" */
import { button, make } from "./dom.js";
import { counted, setting, sharedTitle, title } from "./words.js";

/** @typedef {(added: Setting[], removed: Setting[]) => void} OnCure */

const HEADINGS = new Map([
  ["refusal", "This cannot be read yet. "],
  ["warning", "Please check this. "],
]);
/** The grid says this better. */
const COLUMN_LISTS = / (?:The columns are|Columns taken:) (?:[^".]|"[^"]*")*\./g;
const LAST_SENTENCE = /^(.*\.) ((?:[^".]|"[^"]*")*)$/s;
/** What stands in quotes is the user's own text. */
const MENTION = /"[^"]*"|(?<![\w-])--([a-z][a-z0-9-]*)/g;

/**
 * Shows a message about the reading. Each sentence that has a cure gets a line of its own.
 * @param {Message} message
 * @param {Option[]} options
 * @param {string} file
 * @param {OnCure} onCure
 */
export function readingMessage(message, options, file, onCure) {
  const heading = HEADINGS.get(message.kind);
  let line = make("p", {}, heading && make("strong", {}, heading));
  const box = make("div", { className: heading ? `message ${message.kind}` : "" }, line);
  /** @param {Setting} given */
  const isWhole = (given) => given.argument !== null || options.some((o) => o.name === given.name && o.kind === "flag");
  /** @type {Cure | undefined} */
  let cure;
  message.parts.forEach((part, index) => {
    if (part.options.length === 0) {
      let text = (index === 0 ? withoutFile(part.text, file) : part.text).replace(COLUMN_LISTS, "");
      text = cure ? text.replace(/^ \([^()]* failed[^()]*\)/, "") : text;
      const [, ending, opening] = (heading && message.parts[index + 1] && LAST_SENTENCE.exec(text)) || [];
      // A full stop would dangle after a button.
      const dangles = line.lastElementChild?.matches(".cure") && line.lastChild === line.lastElementChild;
      line.append((ending ?? text).replace(dangles ? /^\./ : /^/, ""));
      if (opening !== undefined) {
        line = box.appendChild(make("p", {}, opening));
      }
      return;
    }
    cure = message.cures.find((tried) => tried.text === part.text);
    const words = part.options.map(({ name, argument }) => setting(name, argument)).join("; ");
    const removed = cure?.without ?? [];
    const gives = cure && `${counted(cure.units, "unit")}, ${counted(cure.failures)} failed`;
    const outcome = gives && make("small", {}, ` ${gives}${cure?.whole ? "" : " in the first rows"}`);
    const given = /(?:[Ll]eave out|without|[Rr]emove) $/.test(message.parts[index - 1]?.text ?? "");
    if (given && !cure) {
      line.append(button({ className: "cure" }, () => onCure([], part.options), words));
    } else if (part.options.every(isWhole)) {
      line.append(
        button({ className: heading ? "cure" : "link" }, () => onCure(part.options, removed), words, outcome),
      );
    } else {
      line.append(...part.options.flatMap(({ name }, at) => [at > 0 ? " and " : "", mention(name, sharedTitle(name))]));
    }
  });
  return box;
}

/**
 * Returns a text in which each option that has a field is a link to it.
 * @param {string} text
 * @param {Option[]} options
 */
export function withLinks(text, options) {
  /** @type {(Node | string)[]} */
  const parts = [];
  let from = 0;
  for (const found of text.matchAll(MENTION)) {
    const option = options.find(({ name }) => name === found[1]);
    if (option) {
      parts.push(text.slice(from, found.index), mention(option.name, title(option)));
      from = found.index + found[0].length;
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
    .map((place) => place && document.querySelector(`${place} :is(input, select, textarea, button)`))
    .find(Boolean);
  if (control instanceof HTMLElement) {
    control.closest("details")?.setAttribute("open", "");
    control.focus();
  }
}

/**
 * @param {string} text
 * @param {string} file
 */
function withoutFile(text, file) {
  const rest = text.startsWith(file) ? text.slice(file.length).replace(/^[,:] /, "") : text;
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}
