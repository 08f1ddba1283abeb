// What the page calls things. An option that is not listed is called by its own name.

/** The kinds of value that are numbers. */
export const NUMERIC = ["number", "time", "count"];

/** The roles of a column, under the headings of their menu. */
export const ROLES = new Map([
  ["Usual", { time: "Lifetime", status: "Status", mode: "Failure mode", group: "Group" }],
  ["Dates", { start: "Start date", end: "End date", "censored-time": "Last seen working" }],
  [
    "Counts",
    {
      count: "Number of units",
      failures: "Number failed",
      withdrawn: "Number censored",
      survivors: "Number left",
      tested: "Number inspected",
    },
  ],
  ["Logs and inspections", { id: "Unit's id", entry: "Age at entry", lower: "Working at age", upper: "Failed by age" }],
  ["Subsets", { by: "Answer for each" }],
]);

/** @type {Map<string, string>} */
const SHARED = new Map([
  ...[...ROLES.values()].flatMap((roles) => Object.entries(roles)),
  ...Object.entries({
    "after-failure": "After a failure",
    "as-of": "Closing date",
    chart: "Chart to show",
    endpoint: "Columns of each mode",
    ignore: "Not used",
    label: "Rename",
    nevada: "Warranty chart",
    "skip-incomplete": "Skip incomplete rows",
    "time-unit": "Unit of time",
    uncensored: "All units failed",
    where: "Only rows with",
  }),
]);

/**
 * Says what goes in an empty box, where the command's help has only a letter or a word in capitals.
 * @param {string} kind
 */
export function placeholder(kind) {
  return { text: "name", status: "value", censored: "value", count: "number" }[kind] ?? kind;
}

/** @param {string} name */
export function plain(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll(/[-_]/g, " ");
}

/**
 * Names one of the options that every question has.
 * @param {string} name
 */
export function sharedTitle(name) {
  return SHARED.get(name) ?? plain(name);
}

/** @param {import("./types.js").Option} option */
export function title(option) {
  return option.section === "question" ? plain(option.name) : sharedTitle(option.name);
}

/**
 * Words a setting of the reading, as in "Lifetime: Hours".
 * @param {string} name
 * @param {string | null} value
 */
export function setting(name, value) {
  return sharedTitle(name) + (value ? `: ${items(value).join(", ").replace("=", " = ")}` : "");
}

/**
 * @param {number} count
 * @param {string} [noun]
 */
export function counted(count, noun) {
  return count.toLocaleString("en") + (noun ? ` ${noun}${count === 1 ? "" : "s"}` : "");
}

/**
 * Splits a list as the command does.
 * @param {string} list
 */
export function items(list) {
  return list
    .split(/(?<!\\),/)
    .map((item) => item.trim().replaceAll("\\,", ","))
    .filter(Boolean);
}

/**
 * Joins names into a list of the command. A space keeps a last backslash from escaping the comma after it.
 * @param {string[]} names
 */
export function listed(names) {
  return names.map((name) => name.replaceAll(",", "\\,").replace(/\\$/, "\\ ")).join(",");
}
