// Starts the page, and ends it.

/** @import {Greeting} from "./types.js" */
import { prepareAnswer } from "./answer.js";
import { byId, fill, message, save } from "./dom.js";
import { Flow } from "./flow.js";
import { asFailure, call, cancel } from "./server.js";
import { offerSources } from "./source.js";
import { state } from "./state.js";

const HEARTBEAT_MS = 60_000;

/** @param {unknown} error */
function complain(error) {
  fill(byId("notice"), message("refusal", asFailure(error).message));
}

async function start() {
  /** @type {Greeting} */
  const greeting = await (await call("start")).json();
  await prepareAnswer();
  const flow = new Flow(greeting.describe);
  offerSources(greeting.limit, () => flow.open());
  for (const download of byId("downloads").querySelectorAll("button")) {
    download.onclick = () => flow.download(download.value);
  }
  byId("save-data").onclick = () => saveData().catch(complain);
  byId("cancel").onclick = () => cancel(0);
  document.onkeydown = (event) => {
    if (event.key === "Escape" && !byId("activity").hidden) {
      cancel(0);
    }
  };
  // A workbench that no page has called on for long takes itself to be forgotten.
  const heartbeat = setInterval(() => call("progress").then(() => fill(byId("notice")), complain), HEARTBEAT_MS);
  byId("quit").onclick = async () => {
    clearInterval(heartbeat);
    await call("quit").catch(() => null);
    sessionStorage.clear();
    byId("steps").hidden = byId("quit").hidden = true;
    fill(
      byId("notice"),
      message("hint", "The workbench has stopped, and has removed its copies of your data. You can close this tab."),
    );
  };
  state.file ??= greeting.file === null ? null : { id: "1", name: greeting.file, unsaved: false };
  byId("steps").hidden = false;
  flow.open();
}

async function saveData() {
  if (state.file) {
    save(await (await call("data", { file: state.file.id })).blob(), state.file.name);
  }
}

// Pasting the address of a new workbench on the same port changes only the key.
addEventListener("hashchange", () => location.reload());
start().catch((error) => {
  byId("quit").hidden = true;
  complain(error);
});
