// Keeps the reading and the answer up to date with the settings, by one run at a time.

/** @import {Analysis, Answer, Description, Reading} from "./types.js" */
import { showAnswer, showNoAnswer } from "./answer.js";
import { button, byId, fill, message, save } from "./dom.js";
import { mention, withLinks } from "./messages.js";
import { chosen, optionsOf, showForm, showQuestions } from "./questions.js";
import { clearReading, showNoReading, showReading, whole } from "./reading.js";
import { asFailure, cancel, CANCELLED, REFUSED, run } from "./server.js";
import { showSource } from "./source.js";
import { asked, remember, state } from "./state.js";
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

  /** @param {string} extension */
  async download(extension) {
    const analysis = chosen(this.#description, this.#reading);
    if (!analysis || !state.file) {
      return;
    }
    const options = new Map([...state.reading, ...asked()]);
    if (extension === "pdf") {
      options.set("chart", ["report"]);
    }
    const name = `${state.file.name.replace(/.*[/\\]/, "").replace(/(\.\w+)?(\.gz|\.zip)?$/, "")}-${analysis.name}`;
    try {
      const response = await run({ file: state.file.id, analysis: analysis.name, extension }, options);
      save(await response.blob(), `${name}.${extension}`);
      fill(byId("answer-problem"));
    } catch (error) {
      const why = withLinks(asFailure(error).message, optionsOf(this.#description, analysis));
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
    const options = optionsOf(this.#description, analysis);
    if (this.#due.answer) {
      return;
    }
    if (!(result instanceof Error)) {
      showAnswer(result, options);
    } else if (result.status === REFUSED) {
      // With nothing filled in, a refusal only says what the question needs.
      showNoAnswer(asked().size > 0 ? "refusal" : "hint", ...withLinks(result.message, options));
    } else {
      const again = button({ id: "ask-again" }, this.#ask, "Try again");
      showNoAnswer(result.status === CANCELLED ? "hint" : "refusal", `${result.message} `, again);
    }
  }

  /**
   * Says what stands in the way of a run, if anything does.
   * @param {Analysis} analysis
   */
  #canAsk(analysis) {
    const taken = analysis.options.find(({ name }) => state.reading.has(name));
    const missing = analysis.options.filter(
      ({ name, required }) => required && !asked().has(name) && !asked().has(`${name}-file`),
    );
    if (taken) {
      const setting = sharedTitle(taken.name);
      showNoAnswer("refusal", `This question cannot take the reading's setting "${setting}". Remove it in step 2.`);
    } else if (missing.length > 0) {
      const links = missing.flatMap((option, at) => [at > 0 && " and ", mention(option.name, title(option))]);
      showNoAnswer("hint", "To get an answer, fill in ", ...links, ".");
    }
    return !taken && missing.length === 0;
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
