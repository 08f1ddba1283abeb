// The shapes of what the server sends. The manual has those of `describe` and `inspect`.

/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} section
 * @property {string} kind
 * @property {string | null} key The kind of what stands before the equals sign, if its values are pairs.
 * @property {string[]} choices
 * @property {boolean} repeats
 * @property {boolean} list
 * @property {string | null} default
 * @property {boolean} required
 * @property {boolean} rare
 * @property {string} label
 * @property {string} help
 */

/**
 * @typedef {object} Analysis
 * @property {string} name
 * @property {string} summary
 * @property {string} example
 * @property {boolean} uses_modes
 * @property {boolean} uses_groups
 * @property {boolean} takes_histories
 * @property {Option[]} options
 * @property {string[]} tables
 * @property {string[]} charts
 */

/** @typedef {{analyses: Analysis[], options: Option[]}} Description */
/** @typedef {{describe: Description, file: string | null, limit: number}} Greeting */

/** @typedef {{name: string, values: string[], argument: string | null}} Setting */
/** @typedef {{header: string, name: string, used: boolean, role: string | null, meaning: string}} Column */
/** @typedef {{column: string, value: string, meaning: "failed" | "censored" | null, rows: number}} Status */
/** @typedef {{text: string, without: Setting[], units: number, failures: number, whole: boolean}} Cure */
/** @typedef {{kind: string, parts: {text: string, options: Setting[]}[], cures: Cure[]}} Message */

/**
 * @typedef {object} Reading
 * @property {{units: number, failures: number, censored: number} | null} input Null if the file is refused.
 * @property {Column[]} columns
 * @property {string[][]} rows
 * @property {Setting[]} settings
 * @property {Status[]} statuses
 * @property {Message[]} messages
 * @property {string[]} sheets
 * @property {string[]} [modes]
 * @property {string[]} [groups]
 * @property {string} [time_label]
 * @property {{name: string, unsuited: string | null}[]} [questions]
 */

/** @typedef {{page: string, remarks: string[], calls: Record<string, string>}} Answer */

/**
 * Options by name, each with its values as they would be typed after it. A flag has one that is blank.
 * @typedef {Map<string, string[]>} Values
 */

export {};
