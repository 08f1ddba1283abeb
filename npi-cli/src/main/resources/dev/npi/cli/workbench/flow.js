// Keeps the reading and the answer up to date with the settings, by one run at a time.

/** @import {Adviser} from "./advice.js" */
/** @import {Analysis, Answer, Description, Reading} from "./types.js" */
import { mention, withButtons } from "./advice.js";
import { showAnswer, showNoAnswer } from "./answer.js";
import { button, byId, fill, message, save } from "./dom.js";
import { namesIn } from "./fields.js";
import { chosen, optionsOf, showForm, showQuestions } from "./questions.js";
import { clearReading, showNoReading, showReading, whole } from "./reading.js";
import { asFailure, cancel, CANCELLED, REFUSED, run } from "./server.js";
import { isRole, withCure, withRole } from "./settings.js";
import { showSource } from "./source.js";
import { asked, changeReading, remember, state } from "./state.js";
import { sharedTitle, title } from "./words.js";

const TYPING_MS = 300;
/** Cancelling loses the worker's warmth and all that it has read, so a short run is left to end. */
const WORTH_CANCELLING_MS = 2000;

export class Flow {
  /** @type {Reading | null} */
  #reading = null;
  #due = { reading: false, answer: false };
  #working = false;
  #pause = 0;
  #description;

  /** @param {Description} description */
  constructor(description) {
    this.#description = description;
  }

  /** Starts afresh with the file of the state. */
  open() {
    this.#reading = null;
    showSource();
    clearReading();
    this.#showSteps();
    if (state.file) {
      byId("reading-heading").focus();
      this.#read();
    }
  }

  /**
   * @param {string} extension
   * @param {string} [table]
   */
  async download(extension, table) {
    const analysis = chosen(this.#description, this.#reading);
    if (!analysis || !state.file) {
      return;
    }
    const options = new Map([...state.reading, ...asked()]);
    if (extension === "pdf") {
      options.set("chart", ["report"]);
    } else if (table) {
      options.set("table", [table]).delete("chart");
    }
    const name = `${state.file.name.replace(/.*[/\\]/, "").replace(/(\.\w+)?(\.gz|\.zip)?$/, "")}-${table ?? analysis.name}`;
    try {
      const response = await run({ file: state.file.id, analysis: analysis.name, extension }, options);
      save(await response.blob(), `${name}.${extension}`);
      fill(byId("answer-problem"));
    } catch (error) {
      const why = withButtons(asFailure(error).message, this.#adviser(analysis));
      fill(byId("answer-problem"), message("refusal", "Nothing was downloaded. ", ...why));
    }
  }

  #read = () => {
    cancel(WORTH_CANCELLING_MS);
    this.#due = { reading: true, answer: true };
    this.#work();
  };

  #ask = () => {
    this.#due.answer = true;
    this.#work();
  };

  #askSoon = () => {
    const typing = document.activeElement?.matches("textarea, [type=text]");
    clearTimeout(this.#pause);
    this.#pause = setTimeout(
      () => {
        this.#pause = 0;
        this.#ask();
      },
      typing ? TYPING_MS : 0,
    );
    this.#showBusy();
  };

  async #work() {
    remember();
    this.#showBusy();
    if (this.#working) {
      return;
    }
    this.#working = true;
    try {
      while (this.#due.reading || this.#due.answer) {
        await (this.#due.reading ? this.#runReading() : this.#runAnswer());
      }
    } finally {
      this.#working = false;
      this.#showBusy();
    }
  }

  async #runReading() {
    this.#due.reading = false;
    /** @type {Reading | import("./server.js").Failure} */
    const result = await run({ file: state.file?.id ?? "" }, state.reading)
      .then((response) => response.json())
      .then(whole)
      .catch(asFailure);
    if (this.#due.reading) {
      return;
    }
    if (result instanceof Error) {
      this.#reading = null;
      showNoReading(result.message, result.status === CANCELLED ? "hint" : "refusal", this.#read);
    } else {
      this.#reading = result;
      showReading(result, this.#description.options, this.#read);
      showQuestions(this.#description, result, (pointed) => {
        showNoAnswer("hint");
        this.#showSteps();
        this.#ask();
        if (pointed) {
          const still = matchMedia("(prefers-reduced-motion)").matches;
          byId("answering").scrollIntoView({ behavior: still ? "auto" : "smooth" });
        }
      });
    }
    byId("reading").ariaBusy = "false";
    this.#showSteps();
  }

  async #runAnswer() {
    this.#due.answer = false;
    const analysis = chosen(this.#description, this.#reading);
    if (!analysis || !state.file || !this.#canAsk(analysis)) {
      return;
    }
    /** @type {Answer | import("./server.js").Failure} */
    const result = await run({ file: state.file.id, analysis: analysis.name }, new Map([...state.reading, ...asked()]))
      .then((response) => response.json())
      .catch(asFailure);
    if (this.#due.answer) {
      return;
    }
    if (!(result instanceof Error)) {
      showAnswer(result, this.#adviser(analysis));
    } else if (result.status === REFUSED) {
      this.#showRefusal(analysis, result.message);
    } else {
      const again = button({ id: "ask-again" }, this.#ask, "Try again");
      showNoAnswer(result.status === CANCELLED ? "hint" : "refusal", `${result.message} `, again);
    }
  }

  /**
   * An analysis may have taken the name of an option of the reading for one of its own.
   * @param {Analysis} analysis
   */
  #canAsk(analysis) {
    const taken = analysis.options.find(({ name }) => state.reading.has(name));
    if (taken) {
      const setting = sharedTitle(taken.name);
      showNoAnswer("refusal", `This question cannot take the reading's setting "${setting}". Remove it in step 2.`);
    }
    return !taken;
  }

  /**
   * Only the analysis knows whether another option stands in for one that it needs, so it is asked first.
   * @param {Analysis} analysis
   * @param {string} refusal
   */
  #showRefusal(analysis, refusal) {
    const missing = analysis.options.filter(
      ({ name, required }) => required && !asked().has(name) && !asked().has(`${name}-file`),
    );
    if (missing.length > 0 && asked().size === 0) {
      const links = missing.flatMap((option, at) => [at > 0 && " and ", mention(option.name, title(option))]);
      showNoAnswer("hint", "To get an answer, fill in ", ...links, ".");
    } else {
      // A form that is not yet filled in is no mistake.
      const early = asked().size === 0 || missing.some(({ name }) => refusal.includes(`--${name}`));
      showNoAnswer(early ? "hint" : "refusal", ...withButtons(refusal, this.#adviser(analysis)));
    }
  }

  /**
   * @param {Analysis} analysis
   * @returns {Adviser}
   */
  #adviser(analysis) {
    const reading = this.#reading;
    const shared = this.#description.options;
    return {
      options: optionsOf(this.#description, analysis),
      names: reading ? namesIn(reading).set("chart", analysis.charts) : new Map(),
      given: new Map([...state.reading, ...asked()]),
      download: (table) => this.download("csv", table),
      follow: (option, value) => {
        byId("answer-heading").focus({ preventScroll: true });
        if (option.section === "input" && reading) {
          changeReading(
            isRole(option)
              ? withRole(state.reading, reading, shared, value, option.name)
              : withCure(state.reading, shared, [{ name: option.name, values: [], argument: value }], []),
          );
          this.#read();
        } else {
          asked().set(option.name, [...(option.key && option.repeats ? (asked().get(option.name) ?? []) : []), value]);
          this.#showSteps();
          this.#ask();
        }
      },
    };
  }

  #showSteps() {
    const analysis = chosen(this.#description, this.#reading);
    byId("reading").hidden = !state.file;
    byId("asking").hidden = !this.#reading?.input;
    byId("answering").hidden = !analysis;
    if (analysis && this.#reading) {
      showForm(this.#description, analysis, this.#reading, this.#askSoon);
    } else {
      showNoAnswer("hint");
    }
  }

  #showBusy() {
    byId("reading").ariaBusy = String(this.#due.reading || (this.#working && byId("reading").ariaBusy === "true"));
    byId("result").ariaBusy = String(this.#working || this.#due.answer || this.#pause > 0);
  }
}
