// The first rows of the file, with a menu of roles above each column, and the values of the status.

/** @import {Column, Option, Reading, Status} from "./types.js" */
import { make } from "./dom.js";
import { isRole } from "./settings.js";
import { counted, plain, ROLES } from "./words.js";

const ROWS = 6;
const MOST_COLUMNS = 300;
const MOST_STATUSES = 60;
/** So many columns fit on a tablet. */
const IN_VIEW = 6;

/** The places of the columns that are shown first. */
let leading = /** @type {number[]} */ ([]);

/**
 * @param {Reading} reading
 * @param {Option[]} options
 * @param {(column: string, role: string) => void} onRole
 */
export function grid(reading, options, onRole) {
  const roles = options.filter(isRole).map(({ name }) => name);
  const all = reading.columns.map((column, index) => ({ column, index, className: column.used ? "used" : "" }));
  // A column must not move from under the menu that is in use.
  if (!document.activeElement?.matches("#grid select")) {
    const used = all.filter(({ column }) => column.used).map(({ index }) => index);
    leading = used.some((index) => index >= IN_VIEW) ? used : [];
  }
  const columns = [
    ...all.filter(({ index }) => leading.includes(index)),
    ...all.filter(({ column, index }) => !leading.includes(index) && (column.used || index < MOST_COLUMNS)),
  ];
  /** @type {(column: Column, index: number) => boolean} */
  const isNumeric = ({ name }, index) =>
    reading.statuses.every((status) => status.column !== name) &&
    reading.rows.slice(0, ROWS).every((row) => /^-?[\d.,]*$/.test(row[index] ?? ""));
  const menus = columns.map(({ column, index, className }) =>
    make("td", { className }, menu(column, `role-${index}`, roles, onRole)),
  );
  const headers = columns.map(({ column, index, className }) =>
    make(
      "th",
      { className: className + (isNumeric(column, index) ? " number" : ""), scope: "col" },
      column.header || `Column ${index + 1}`,
    ),
  );
  const rows = reading.rows.slice(0, ROWS).map((row) => {
    const cells = columns.map(({ column, index, className }) => {
      const text = row[index] ?? "";
      const statuses = reading.statuses.filter((status) => status.column === column.name);
      const meaning = statuses.find((status) => status.value === (text || "(blank)"))?.meaning;
      const tag = meaning && meaning !== text.toLowerCase() && make("span", { className: `tag ${meaning}` }, meaning);
      return make("td", { className: className + (isNumeric(column, index) ? " number" : "") }, text, tag);
    });
    return make("tr", {}, ...cells);
  });
  const head = make("thead", {}, make("tr", { className: "roles" }, ...menus), make("tr", {}, ...headers));
  const moved = columns.some(({ index }, place) => index !== place);
  const caption = [
    "These are the first rows.",
    moved && ` Of the ${counted(all.length)} columns, those in use come first.`,
    columns.length < all.length && ` Only ${columns.length} columns are shown.`,
  ];
  return make("table", {}, make("caption", { className: "quiet" }, ...caption), head, make("tbody", {}, ...rows));
}

/**
 * @param {Status[]} statuses
 * @param {(status: Status, meaning: string) => void} onMeaning
 */
export function statusSwitches(statuses, onMeaning) {
  const columns = [...new Set(statuses.map(({ column }) => column))];
  const inOrder = [...statuses].sort((a, b) => a.value.localeCompare(b.value, "en", { numeric: true }));
  const switches = inOrder.slice(0, MOST_STATUSES).map((status, index) => {
    const sides = ["failed", "censored"].map((meaning) => {
      const id = `status-${index}-${meaning}`;
      const checked = status.meaning === meaning;
      const onchange = () => onMeaning(status, meaning);
      const side = make("input", { type: "radio", name: `status-${index}`, id, checked, onchange });
      return make("label", { className: meaning }, side, plain(meaning));
    });
    const value = columns.length > 1 ? `${status.column}: ${status.value}` : status.value;
    return make(
      "div",
      { className: "status" },
      make("strong", {}, `“${value}”`),
      make("span", { className: "quiet" }, `in ${counted(status.rows, "row")}`),
      make("div", { className: "switch", role: "radiogroup", ariaLabel: `What ${value} means` }, ...sides),
    );
  });
  const more = statuses.length - switches.length;
  return [
    make("h3", {}, `What each value of ${columns.map((column) => `“${column}”`).join(" and ")} means`),
    make("p", { className: "quiet" }, "Censored means not failed when last seen: still running, or taken out."),
    make("div", { className: "row" }, ...switches),
    more > 0 && make("p", { className: "quiet" }, `There are ${counted(more)} more, which the options below can set.`),
  ];
}

/**
 * @param {Column} column
 * @param {string} id
 * @param {string[]} roles
 * @param {(column: string, role: string) => void} onRole
 */
function menu(column, id, roles, onRole) {
  const role = column.role === "ignore" || column.role === null ? "" : column.role;
  /** @type {(value: string, words: string) => HTMLOptionElement} */
  const choice = (value, words) => make("option", { value, selected: value === role }, words);
  const known = [...ROLES.values()].flatMap(Object.keys);
  // The columns of a warranty chart, for one, have roles that no menu gives.
  const others = [...new Set([...roles, role])].filter((name) => name && !known.includes(name));
  const select = make(
    "select",
    { id, ariaLabel: `Role of ${column.header || `column ${column.name}`}`, title: plain(column.meaning) },
    choice("", "Not used"),
    ...[...ROLES].map(([label, named]) => {
      const offered = Object.entries(named).filter(([name]) => roles.includes(name));
      return make("optgroup", { label }, ...offered.map(([name, words]) => choice(name, words)));
    }),
    ...others.map((name) => Object.assign(choice(name, plain(name)), { disabled: !roles.includes(name) })),
  );
  select.onchange = () => onRole(column.name, select.value);
  return select;
}
