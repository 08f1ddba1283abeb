// All that the user has chosen. It lasts as long as the tab, so a reload loses nothing.

/** @import {Values} from "./types.js" */

const STORE = `npi${location.hash}`;

/**
 * @typedef {object} State
 * @property {{id: string, name: string, unsaved: boolean} | null} file
 * @property {Values} reading
 * @property {Values[]} earlier The readings that Undo goes back to.
 * @property {string} question
 * @property {Map<string, Values>} asked The options of each question.
 * @property {Map<string, string>} documents The names of the files that were sent for options, by id.
 */

/** @type {State} */
export const state = {
  ...blank(),
  ...JSON.parse(sessionStorage.getItem(STORE) ?? "{}", (_, value) => (value?.pairs ? new Map(value.pairs) : value)),
};

/** @returns {State} */
export function blank() {
  return { file: null, reading: new Map(), earlier: [], question: "", asked: new Map(), documents: new Map() };
}

export function remember() {
  try {
    sessionStorage.setItem(
      STORE,
      JSON.stringify(state, (_, value) => (value instanceof Map ? { pairs: [...value] } : value)),
    );
  } catch {
    // It is too large to keep, and an older state would mislead.
    sessionStorage.removeItem(STORE);
  }
}

/**
 * Takes other settings for the reading, in a step that Undo can take back. Returns whether they differ.
 * @param {Values} values
 */
export function changeReading(values) {
  const differ = JSON.stringify([...values]) !== JSON.stringify([...state.reading]);
  if (differ) {
    state.earlier.push(state.reading);
    state.reading = values;
  }
  return differ;
}

/** Returns the options of the present question. */
export function asked() {
  const values = state.asked.get(state.question) ?? new Map();
  state.asked.set(state.question, values);
  return /** @type {Values} */ (values);
}

/**
 * Sets an option, or removes it if it has no values.
 * @param {Values} values
 * @param {string} name
 * @param {string[]} texts
 */
export function put(values, name, texts) {
  if (texts.length > 0) {
    values.set(name, texts);
  } else {
    values.delete(name);
  }
}
