// Step 4: shows the answer, which is the page that the command writes, and the calls that repeat it.

/** @import {Adviser} from "./advice.js" */
/** @import {Answer} from "./types.js" */
/** @import {Child} from "./dom.js" */
import { withButtons } from "./advice.js";
import { byId, fill, make, message } from "./dom.js";
import { state } from "./state.js";

// The report keeps its own style, apart from ours.
const report = byId("report").attachShadow({ mode: "open" });
const ownStyle = new CSSStyleSheet();
const fitting = new CSSStyleSheet();
report.adoptedStyleSheets = [ownStyle, fitting];

/** @type {Answer["calls"]} */
let calls = {};

export async function prepareAnswer() {
  byId("languages").onchange = showCall;
  byId("copy").onclick = async () => {
    getSelection()?.selectAllChildren(byId("call"));
    byId("copied").textContent = await navigator.clipboard.writeText(byId("call").textContent ?? "").then(
      () => "Copied.",
      () => "It is selected. Copy it with the keyboard.",
    );
  };
  fitting.replaceSync(await (await fetch("report.css")).text());
}

/**
 * @param {Answer} answer
 * @param {Adviser} adviser
 */
export function showAnswer(answer, adviser) {
  const unfolded = [...report.querySelectorAll("details[open] > summary")].map((summary) => summary.textContent);
  // The report's writer has escaped all of the user's text, and the page's policy would run no script in it.
  // eslint-disable-next-line no-restricted-syntax
  const content = make("template", { innerHTML: within(answer.page, "main") }).content;
  ownStyle.replaceSync(within(answer.page, "style"));
  for (const fold of content.querySelectorAll("details")) {
    fold.open ||= unfolded.includes(fold.querySelector("summary")?.textContent ?? "");
  }
  for (const heading of content.querySelectorAll("h1, h2")) {
    heading.ariaLevel = heading.matches("h1") ? "3" : "4";
  }
  for (const sentence of content.querySelectorAll("p, li")) {
    for (const text of [...sentence.childNodes].filter((node) => node instanceof Text)) {
      text.replaceWith(...withButtons(text.data, adviser));
    }
  }
  // What the page holds inside the report's element goes here, before the long list of tables.
  content.insertBefore(make("slot", {}), content.querySelector(".more"));
  report.replaceChildren(content);
  fill(
    byId("remarks"),
    ...answer.remarks.map((text) => make("p", { className: "quiet" }, ...withButtons(text, adviser))),
  );
  fill(byId("answer-problem"));
  byId("spoken").textContent = report.querySelector(".answer p")?.textContent ?? "The answer is shown.";
  byId("save-data").hidden = !state.file?.unsaved;
  calls = answer.calls;
  showCall();
  setShown(true);
  for (const table of report.querySelectorAll(".scroll")) {
    // It may be wider than its column, and must then scroll by keyboard.
    table.setAttribute("tabindex", "0");
  }
}

/**
 * Takes the answer away, as it is no longer that of the settings, and says why.
 * @param {string} kind
 * @param {Child[]} words
 */
export function showNoAnswer(kind, ...words) {
  fill(byId("answer-problem"), words.length > 0 && message(kind, ...words));
  byId("spoken").textContent = "";
  setShown(false);
}

/** @param {boolean} shown */
function setShown(shown) {
  byId("answer").hidden = !shown;
  for (const download of byId("downloads").querySelectorAll("button")) {
    download.disabled = !shown || (["png", "svg"].includes(download.value) && !report.querySelector("svg"));
  }
}

function showCall() {
  const language = byId("languages").querySelector(":checked")?.getAttribute("value") ?? "";
  byId("call").textContent = calls[language] ?? "";
  byId("copied").textContent = "";
}

/**
 * Returns what stands between the tags of a page's one element of some name.
 * @param {string} page
 * @param {string} tag
 */
function within(page, tag) {
  return page.slice(page.indexOf(`<${tag}>`) + tag.length + 2, page.indexOf(`</${tag}>`));
}
