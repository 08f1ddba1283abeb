// Step 1: takes a file, pasted cells or an example.

import { byId, fill, message, typed } from "./dom.js";
import { asFailure, CANCELLED, Failure, upload } from "./server.js";
import { blank, state } from "./state.js";

const PASTED = "pasted.tsv";

let limit = 0;
let latest = 0;

/**
 * @param {number} mostBytes
 * @param {() => void} onChosen
 */
export function offerSources(mostBytes, onChosen) {
  limit = mostBytes;
  byId("limit").textContent = size(limit);
  const picker = typed("file", HTMLInputElement);
  const cells = typed("cells", HTMLTextAreaElement);
  /** @type {(content: Blob | Promise<Blob>, name: string, unsaved: boolean) => Promise<void>} */
  const take = async (content, name, unsaved) => {
    const turn = ++latest;
    try {
      const id = await send(await content, name);
      if (turn === latest) {
        Object.assign(state, blank(), { file: { id, name, unsaved } });
        fill(byId("source-problem"));
        onChosen();
      }
    } catch (error) {
      const failure = asFailure(error);
      complain(failure.status === CANCELLED ? "" : `${name} was not taken. ${failure.message}`);
    }
  };
  /** @param {FileList | null | undefined} files */
  const takeFile = (files) => {
    if (files && files.length > 1) {
      complain("The workbench takes one file at a time. Put the rows in one file, with a column for the group.");
    } else if (files?.[0]) {
      take(files[0], files[0].name, false);
    }
  };

  byId("choose").onclick = () => picker.click();
  picker.onchange = () => {
    takeFile(picker.files);
    picker.value = "";
  };
  byId("paste").onclick = () => {
    unfold("paste", "paste-box", Boolean(byId("paste-box").hidden));
    cells.focus();
  };
  byId("use-cells").onclick = () => take(new Blob([cells.value]), PASTED, true);
  byId("other-data").onclick = () => unfold("other-data", "choices", Boolean(byId("choices").hidden));
  for (const example of byId("examples").querySelectorAll("button")) {
    const content = () => fetch(`examples/${example.value}`).then((response) => response.blob());
    example.onclick = () => take(content(), example.value, true);
  }
  document.onpaste = (event) => {
    const target = event.target;
    const typing =
      target instanceof Element && target !== cells && target.matches("textarea, [type=text], [type=date]");
    // A stray paste must not take the place of data that are in use.
    if (!typing && !byId("choices").hidden) {
      // Excel also offers a picture of the cells, so the text comes first.
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (text.trim().includes("\n")) {
        event.preventDefault();
        take(new Blob([text]), PASTED, true);
      } else {
        takeFile(event.clipboardData?.files);
      }
    }
  };
  acceptDrops(takeFile);
}

export function showSource() {
  byId("chosen").hidden = !state.file;
  byId("file-name").textContent = state.file?.name ?? "";
  unfold("other-data", "choices", !state.file);
  document.title = `${state.file ? `${state.file.name} - ` : ""}NPI workbench`;
}

/**
 * Uploads a file, and returns its id.
 * @param {Blob} content
 * @param {string} name
 */
export function send(content, name) {
  if (content.size > limit) {
    const cure = 'Zip it, or start with "npi open FILE", which has no limit.';
    throw new Failure(0, `It is over the limit of ${size(limit)}. ${cure}`);
  }
  return upload(content, name);
}

/** @param {(files: FileList | undefined) => void} takeFile */
function acceptDrops(takeFile) {
  /** @type {(event: DragEvent, over: boolean) => void} */
  const drag = (event, over) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      document.body.classList.toggle("dragging", over);
    }
  };
  document.ondragover = (event) => drag(event, true);
  document.ondragleave = (event) => drag(event, false);
  document.ondrop = (event) => {
    const taken = event.defaultPrevented;
    drag(event, false);
    takeFile(taken ? undefined : event.dataTransfer?.files);
  };
}

/** @param {string} text */
function complain(text) {
  fill(byId("source-problem"), text && message("refusal", text));
  byId("source").scrollIntoView();
}

/**
 * @param {string} control
 * @param {string} part
 * @param {boolean} open
 */
function unfold(control, part, open) {
  byId(control).ariaExpanded = String(open);
  byId(part).hidden = !open;
}

/** @param {number} bytes */
function size(bytes) {
  return `${bytes / 1e9} GB`;
}
