// Step 3: offers the questions, and makes the form of the one that is chosen.

/** @import {Analysis, Description, Option, Reading} from "./types.js" */
import { byId, fill, make } from "./dom.js";
import { fields, namesIn } from "./fields.js";
import { asked, state } from "./state.js";
import { counted } from "./words.js";

/** The shared options, beside those of pictures, that change how an answer is shown. */
const LOOKS = ["chart", "time-unit"];

/**
 * @param {Description} description
 * @param {Reading} reading
 * @param {(pointed: boolean) => void} onChoice Told whether the choice was made with a pointer.
 */
export function showQuestions(description, reading, onChoice) {
  const questions = (reading.questions ?? [])
    .flatMap(({ name, unsuited }) =>
      description.analyses.filter((each) => each.name === name).map((analysis) => ({ ...analysis, unsuited })),
    )
    .sort((a, b) => demands(a) - demands(b));
  const cards = questions
    .filter(({ unsuited }) => !unsuited)
    .map(({ name, summary }) => {
      const choice = make("input", { type: "radio", name: "question", id: `question-${name}` });
      choice.checked = name === state.question;
      choice.onchange = () => {
        state.question = name;
        onChoice(!choice.matches(":focus-visible"));
      };
      return make("label", {}, choice, summary);
    });
  fill(byId("questions"), ...cards);
  const others = [...new Set(questions.flatMap(({ unsuited }) => unsuited ?? []))].flatMap((reason) => [
    make("dt", {}, reason),
    make("dd", {}, ...questions.map(({ summary, unsuited }) => unsuited === reason && make("span", {}, `${summary} `))),
  ]);
  const cure = "If a column has groups or failure modes, give it that role in step 2.";
  const spare = reading.columns.some(({ used, role }) => !used || role === "by");
  const count = questions.length - cards.length;
  const heading = `${counted(count, "other question")} ${count === 1 ? "does" : "do"} not suit these data. Why not?`;
  const why = [make("summary", { id: "why-not" }, heading), make("dl", {}, ...others), spare && make("p", {}, cure)];
  fill(byId("unsuited"), ...why);
  byId("unsuited").hidden = count === 0;
}

/**
 * The less a question asks of the data, the more people have it, and the sooner it is offered.
 * @param {Analysis} analysis
 */
function demands(analysis) {
  return Number(analysis.uses_modes) + Number(analysis.uses_groups) - Number(analysis.takes_histories);
}

/**
 * Returns the chosen analysis, if it suits the data as they are now read.
 * @param {Description} description
 * @param {Reading | null} reading
 */
export function chosen(description, reading) {
  const suits = reading?.questions?.some(({ name, unsuited }) => name === state.question && !unsuited);
  return suits ? description.analyses.find(({ name }) => name === state.question) : undefined;
}

/**
 * Returns an analysis's options, and the shared ones whose names it has not taken.
 * @param {Description} description
 * @param {Analysis} analysis
 */
export function optionsOf(description, analysis) {
  const own = analysis.options;
  return [...own, ...description.options.filter(({ name }) => !own.some((option) => option.name === name))];
}

/**
 * @param {Description} description
 * @param {Analysis} analysis
 * @param {Reading} reading
 * @param {() => void} onChange
 */
export function showForm(description, analysis, reading, onChange) {
  const names = namesIn(reading).set("chart", analysis.charts).set("table", analysis.tables);
  // Of a header such as "Age at removal (hours)", the unit is enough.
  const unit = (reading.time_label ?? "").replace(/^.*[([](.+)[)\]]$|^time$/i, "$1");
  const form = { id: "asked", values: asked(), names, unit, eager: true, onChange };
  /** @param {Option[]} options */
  const group = (options) => options.length > 0 && make("div", { className: "form" }, ...fields(options, form));
  /** @type {(words: string, options: Option[]) => HTMLElement | false} */
  const fold = (words, options) =>
    options.length > 0 &&
    make(
      "details",
      { open: options.some(({ name }) => form.values.has(name)) },
      make("summary", {}, words),
      group(options),
    );
  /** @param {Option} option */
  const rank = ({ required, kind, key }) => (required ? 0 : key ? 3 : kind === "time" ? 1 : 2);
  const own = analysis.options
    .filter(({ name, kind, required }) => required || form.values.has(name) || names.get(kind)?.length !== 0)
    .sort((a, b) => rank(a) - rank(b));
  const looks = optionsOf(description, analysis)
    .filter(({ section, name }) => section === "pictures" || (section !== "question" && LOOKS.includes(name)))
    .filter(({ kind }) => kind !== "chart" || analysis.charts.length > 1)
    .map((option) => (option.kind === "chart" ? { ...option, help: "The one chart to show and to download." } : option))
    .map((option) => (option.name === "time-unit" ? asOneUnit(option) : option))
    .sort((a, b) => Number(a.rare) - Number(b.rare));
  fill(
    byId("form"),
    group(own.filter(({ rare, required }) => required || !rare)),
    fold(
      "More options",
      own.filter(({ rare, required }) => rare && !required),
    ),
    fold("Chart and labels", looks),
  );
}

/** @param {Option} option */
function asOneUnit(option) {
  return { ...option, repeats: false, label: "UNIT", help: "What the times are in, such as hours. It converts none." };
}
