// Shows the messages about a reading, with a button for each cure and what it gives.

/** @import {Cure, Message, Option, Setting} from "./types.js" */
import { mention } from "./advice.js";
import { button, make } from "./dom.js";
import { counted, setting, sharedTitle } from "./words.js";

/** @typedef {(added: Setting[], removed: Setting[]) => void} OnCure */

const HEADINGS = new Map([
  ["refusal", "This cannot be read yet. "],
  ["warning", "Please check this. "],
]);
/** The grid says this better. */
const COLUMN_LISTS = / (?:The columns are|Columns taken:) (?:[^".]|"[^"]*")*\./g;
const NAMES_COLUMNS = /^ names any (other )?column/;
const LAST_SENTENCE = /^(.*\.) ((?:[^".]|"[^"]*")*)$/s;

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
  // A closing sentence on how options name columns is of no use beside the menus.
  const menus = message.parts.findIndex((_, index) => NAMES_COLUMNS.test(message.parts[index + 1]?.text ?? ""));
  message.parts.slice(0, menus < 0 ? undefined : menus).forEach((part, index) => {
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
  line.append(menus < 0 ? "" : "The menus above the columns can give any of them a role.");
  return box;
}

/**
 * @param {string} text
 * @param {string} file
 */
function withoutFile(text, file) {
  const rest = text.startsWith(file) ? text.slice(file.length).replace(/^[,:] /, "") : text;
  return rest.charAt(0).toUpperCase() + rest.slice(1);
}
