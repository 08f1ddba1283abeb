// The changes that a user can make to a reading. Each returns new settings.

/** @import {Option, Reading, Setting, Status, Values} from "./types.js" */
import { put } from "./state.js";
import { items, listed } from "./words.js";

const CODING = ["censored", "failed", "uncensored"];
const CODED = ["status", "mode"];
/** Each way to give lifetimes takes the place of the others. */
const CLOCKS = [["time"], ["start", "end"], ["lower", "upper"]];

/** @param {Option} option */
export function isRole(option) {
  return option.section === "input" && option.kind === "column" && !option.repeats;
}

/**
 * Gives a column a role, or none if that is blank.
 * @param {Values} before
 * @param {Reading} reading
 * @param {Option[]} options
 * @param {string} column
 * @param {string} role
 */
export function withRole(before, reading, options, column, role) {
  const values = new Map(before);
  const old = reading.columns.find((each) => each.name === column)?.role ?? "";
  const rivals = CLOCKS.some((clock) => clock.includes(role)) ? CLOCKS.filter((clock) => !clock.includes(role)) : [];
  for (const { name } of options.filter(isRole)) {
    if (values.get(name)?.[0] === column || rivals.flat().includes(name)) {
      values.delete(name);
    }
  }
  const ignored = (values.get("ignore") ?? []).flatMap(items).filter((name) => name !== column);
  const unused = role ? ignored : [...ignored, column];
  put(values, "ignore", unused.length > 0 ? [listed(unused)] : []);
  if (role) {
    values.set(role, [column]);
  }
  // What was said of the values of one column does not hold for another.
  const coded = reading.statuses[0]?.column;
  if (column === coded ? !CODED.includes(role) : role === "status" || (!coded && CODED.includes(role) && !old)) {
    CODING.forEach((name) => values.delete(name));
  }
  return values;
}

/**
 * Says what one value of the status means. Values that are still open are taken to mean the opposite.
 * @param {Values} before
 * @param {Status[]} statuses
 * @param {Status} changed
 * @param {string} meaning
 */
export function withMeaning(before, statuses, changed, meaning) {
  const values = new Map(before);
  CODING.forEach((name) => values.delete(name));
  /** @param {string} wanted */
  const meant = (wanted) => [
    ...new Set(
      statuses
        .filter((status) => (status.value === changed.value ? meaning : status.meaning) === wanted)
        .map((status) => status.value),
    ),
  ];
  if (meant("censored").length > 0) {
    values.set("censored", [listed(meant("censored"))]);
  } else if (statuses.every((status) => status.meaning)) {
    values.set("uncensored", [""]);
  } else {
    values.set("failed", [listed(meant("failed"))]);
  }
  return values;
}

/**
 * Applies a cure.
 * @param {Values} before
 * @param {Option[]} options
 * @param {Setting[]} added
 * @param {Setting[]} removed
 */
export function withCure(before, options, added, removed) {
  const values = new Map(before);
  removed.forEach(({ name }) => values.delete(name));
  if (added.some(({ name }) => CODING.includes(name))) {
    CODING.forEach((name) => values.delete(name));
  }
  for (const { name, argument } of added) {
    const kept = options.find((option) => option.name === name)?.repeats ? (values.get(name) ?? []) : [];
    values.set(name, [...new Set([...kept, argument ?? ""])]);
  }
  return values;
}
