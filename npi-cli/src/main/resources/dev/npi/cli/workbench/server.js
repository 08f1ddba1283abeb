// Talks to the server, and shows the progress of whatever takes a while.

/** @import {Values} from "./types.js" */
import { byId, typed } from "./dom.js";

export const CANCELLED = 409;
export const REFUSED = 422;

const KEY = `Bearer ${location.hash.slice(1)}`;
const GONE = "The workbench is not answering. If it has stopped, start it again.";
const QUIET_MS = 500;
const POLL_MS = 200;

/** @typedef {{started: number, cancel: () => void, report: () => Promise<[string, number]>}} Task */

/** @type {Set<Task>} */
const tasks = new Set();

export class Failure extends Error {
  /**
   * @param {number} status
   * @param {string} text
   */
  constructor(status, text) {
    super(text);
    this.status = status;
  }
}

/** @param {unknown} error */
export function asFailure(error) {
  return error instanceof Failure ? error : new Failure(0, `Something went wrong: ${error}.`);
}

/**
 * @param {string} name
 * @param {Record<string, string>} [fields]
 * @param {URLSearchParams} [body]
 */
export async function call(name, fields, body) {
  const response = await fetch(`api/${name}?${new URLSearchParams(fields)}`, {
    method: "POST",
    headers: { Authorization: KEY },
    body,
  }).catch(() => Promise.reject(new Failure(0, GONE)));
  if (!response.ok) {
    throw new Failure(response.status, await response.text());
  }
  return response;
}

/**
 * Reads a file, or answers a question.
 * @param {Record<string, string>} fields
 * @param {Values} options
 */
export function run(fields, options) {
  const id = { run: crypto.randomUUID() };
  const body = new URLSearchParams([...options].flatMap(([name, texts]) => texts.map((text) => [name, text])));
  return watch(
    call("run", { ...fields, ...id }, body),
    () => call("cancel", id).catch(() => null),
    async () => {
      const percent = Number(await (await call("progress", id)).text());
      return percent >= 0 && percent < 100 ? ["Reading the file", percent] : ["Working", -1];
    },
  );
}

/**
 * Sends a file, and returns its id.
 * @param {Blob} content
 * @param {string} name
 */
export function upload(content, name) {
  // Unlike fetch, this tells how much has been sent.
  const request = new XMLHttpRequest();
  let percent = 0;
  request.upload.onprogress = (event) => (percent = Math.floor((100 * event.loaded) / event.total));
  /** @type {Promise<string>} */
  const sent = new Promise((resolve, reject) => {
    request.onload = () =>
      request.status === 200
        ? resolve(request.responseText)
        : reject(new Failure(request.status, request.responseText));
    request.onabort = () => reject(new Failure(CANCELLED, "It was cancelled."));
    request.onerror = () => reject(new Failure(0, `It could not be opened, or is a folder. Or else: ${GONE}`));
  });
  request.open("POST", `api/upload?${new URLSearchParams({ name })}`);
  request.setRequestHeader("Authorization", KEY);
  request.send(content);
  return watch(
    sent,
    () => request.abort(),
    async () => ["Opening the file", percent],
  );
}

/**
 * Cancels what has been going on for at least so long.
 * @param {number} milliseconds
 */
export function cancel(milliseconds) {
  [...tasks].filter((task) => performance.now() - task.started >= milliseconds).forEach((task) => task.cancel());
}

/**
 * @template T
 * @param {Promise<T>} work
 * @param {Task["cancel"]} stop
 * @param {Task["report"]} report Returns what is being done, and the percentage done or -1.
 */
async function watch(work, stop, report) {
  const task = { started: performance.now(), cancel: stop, report };
  tasks.add(task);
  setTimeout(() => show(task), QUIET_MS);
  try {
    return await work;
  } finally {
    tasks.delete(task);
    byId("activity").hidden ||= tasks.size === 0;
  }
}

/** @param {Task} task */
async function show(task) {
  const news = [...tasks][0] === task ? await task.report().catch(() => null) : null;
  if (!tasks.has(task)) {
    return;
  }
  if (news) {
    const [doing, percent] = news;
    const bar = typed("progress", HTMLProgressElement);
    if (percent < 0) {
      bar.removeAttribute("value");
    } else {
      bar.value = percent;
    }
    byId("activity").hidden = false;
    // A screen reader would say it again each time that it is set.
    if (byId("doing").textContent !== doing) {
      byId("doing").textContent = doing;
    }
  }
  setTimeout(() => show(task), POLL_MS);
}
