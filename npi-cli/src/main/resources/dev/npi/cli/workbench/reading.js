// Step 2: shows how the file is read, and takes corrections.

/** @import {Option, Reading, Values} from "./types.js" */
import { button, byId, fill, make, message, typed } from "./dom.js";
import { fields, namesIn } from "./fields.js";
import { grid, statusSwitches } from "./grid.js";
import { readingMessage } from "./messages.js";
import { isRole, withCure, withMeaning, withRole } from "./settings.js";
import { changeReading, state } from "./state.js";
import { counted, setting } from "./words.js";

/** These have controls elsewhere, or mean nothing here. */
const NO_FIELD = ["sheet", "ignore", "stdin-name", "threads", "time-unit"];
const FIRST_FIELDS = ["where", "as-of", "nevada", "after-failure", "date-format", "skip-incomplete"];

/** What the fields were made for. They are left alone while that holds, as someone may be typing in one. */
let formFor = "";

/**
 * The last choice of a role. Arrow keys choose each role on the way to the one that is wanted, and those leave no trace.
 * @type {{column: string, from: Reading, before: Values, after: Values} | null}
 */
let choice = null;

/**
 * Fills in the reading of a file that could not even be split into cells, which has only its sheets and its refusal.
 * @param {Partial<Reading> & {sheets: string[], refusal: string | null}} reply
 * @returns {Reading}
 */
export function whole(reply) {
  const parts = (reply.refusal ?? "").split(/(?<= )--([a-z-]+)/).map((text, index) => ({
    text,
    options: index % 2 === 0 ? [] : [{ name: text, values: [], argument: null }],
  }));
  const messages = [{ kind: "refusal", parts, cures: [] }];
  return { input: null, columns: [], rows: [], settings: [], statuses: [], messages, ...reply };
}

/**
 * @param {Reading} reading
 * @param {Option[]} options
 * @param {() => void} onChange
 */
export function showReading(reading, options, onChange) {
  /** @param {Values} values */
  const change = (values) => {
    if (changeReading(values)) {
      onChange();
    }
  };
  /** @type {(column: string, role: string) => void} */
  const onRole = (column, role) => {
    const again = choice?.column === column && choice.after === state.reading ? choice : null;
    const { from, before } = again ?? { from: reading, before: state.reading };
    state.earlier.push(...(again ? [] : [before]));
    state.reading = withRole(before, from, options, column, role);
    choice = { column, from, before, after: state.reading };
    onChange();
  };
  const { input, statuses } = reading;
  fill(
    byId("totals"),
    input && make("strong", {}, `${counted(input.units, "unit")}, ${counted(input.failures)} failed`),
    input && `, ${counted(input.censored)} censored`,
  );
  /** @param {boolean} notes */
  const said = (notes) =>
    reading.messages
      .filter(({ kind }) => (kind === "note") === notes)
      .map((each) =>
        readingMessage(each, options, state.file?.name ?? "", (added, removed) => {
          byId("reading-heading").focus({ preventScroll: true });
          change(withCure(state.reading, options, added, removed));
        }),
      );
  fill(byId("doubts"), ...said(false));
  fill(byId("notes"), ...said(true));
  byId("grid").hidden = reading.columns.length === 0;
  fill(byId("grid"), grid(reading, options, onRole));
  const switches = statusSwitches(statuses, (status, meaning) => {
    change(withMeaning(state.reading, statuses, status, meaning));
    // A second switch may be thrown before the file has been read again.
    status.meaning = meaning === "failed" ? "failed" : "censored";
  });
  fill(byId("statuses"), ...(statuses.length > 0 ? switches : []));
  showSheets(reading, onChange);
  showChanges(change, onChange);
  showForm(reading, options, change);
}

/**
 * Shows why there is no reading at all, with the ways back.
 * @param {string} text
 * @param {string} kind
 * @param {() => void} onChange
 */
export function showNoReading(text, kind, onChange) {
  ["totals", "notes", "statuses"].forEach((id) => fill(byId(id)));
  byId("grid").hidden = true;
  fill(byId("doubts"), message(kind, `${text} `, button({ id: "read-again" }, onChange, "Try again")));
  showChanges((values) => {
    changeReading(values);
    onChange();
  }, onChange);
}

export function clearReading() {
  ["totals", "doubts", "grid", "notes", "statuses", "changes", "reading-form"].forEach((id) => fill(byId(id)));
  byId("sheet-choice").hidden = true;
  formFor = "";
}

/**
 * @param {Reading} reading
 * @param {() => void} onChange
 */
function showSheets({ sheets, settings }, onChange) {
  const used = settings.find(({ name }) => name === "sheet")?.argument ?? state.reading.get("sheet")?.[0] ?? "";
  const select = typed("sheet", HTMLSelectElement);
  byId("sheet-choice").hidden = sheets.length === 0;
  fill(
    select,
    !sheets.includes(used) && make("option", { value: "", disabled: true, selected: true }, used || "Choose one"),
    ...sheets.map((value) => make("option", { value, selected: value === used }, value)),
  );
  select.onchange = () => {
    // Another sheet has other columns.
    changeReading(new Map([["sheet", [select.value]]]));
    onChange();
  };
}

/**
 * @param {(values: Values) => void} change
 * @param {() => void} onChange
 */
function showChanges(change, onChange) {
  const chips = [...state.reading].map(([name, texts]) => {
    const words = setting(name, texts.join(","));
    const remove = () => {
      byId("undo").focus();
      change(new Map([...state.reading].filter(([other]) => other !== name)));
    };
    return button({ className: "chip", ariaLabel: `Remove ${words}` }, remove, `${words} ×`);
  });
  const undo = () => {
    state.reading = state.earlier.pop() ?? new Map();
    if (state.earlier.length === 0) {
      byId("reading-heading").focus({ preventScroll: true });
    }
    onChange();
  };
  fill(
    byId("changes"),
    chips.length > 0 && make("span", { className: "quiet" }, "Your changes"),
    ...chips,
    (chips.length > 0 || state.earlier.length > 0) && button({ id: "undo" }, undo, "Undo"),
  );
}

/**
 * @param {Reading} reading
 * @param {Option[]} options
 * @param {(values: Values) => void} change
 */
function showForm(reading, options, change) {
  const names = namesIn(reading);
  const purpose = () => JSON.stringify([[...state.reading], names.get("column"), names.get("status")]);
  if (formFor === purpose()) {
    return;
  }
  formFor = purpose();
  /** @param {Option} option */
  const rank = ({ name }) => (FIRST_FIELDS.includes(name) ? FIRST_FIELDS.indexOf(name) : FIRST_FIELDS.length);
  const offered = options
    .filter((option) => option.section === "input" && !isRole(option) && !NO_FIELD.includes(option.name))
    .sort((a, b) => rank(a) - rank(b));
  const values = new Map(state.reading);
  const onChange = () => {
    change(new Map(values));
    formFor = purpose();
  };
  fill(byId("reading-form"), ...fields(offered, { id: "reading", values, names, unit: "", eager: false, onChange }));
}
