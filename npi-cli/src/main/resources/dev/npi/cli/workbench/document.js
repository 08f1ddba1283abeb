// The field for a long text, such as a system's structure.

/** @import {Slot} from "./controls.js" */
/** @import {Form} from "./fields.js" */
/** @import {Option} from "./types.js" */
import { button, make } from "./dom.js";
import { asFailure } from "./server.js";
import { send } from "./source.js";
import { put, state } from "./state.js";

const MOST_NAMES = 15;

/**
 * Returns a box for a long text, and the means to take a file in its place.
 * @param {Option} option
 * @param {Form} form
 * @param {Slot} slot
 */
export function documentBox(option, form, { id, value, set }) {
  const name = `${option.name}-file`;
  const box = make("textarea", { id, value, rows: 6, spellcheck: false });
  box.oninput = () => set(box.value.trim());
  const picker = make("input", { type: "file", hidden: true, id: `${id}-file` });
  const problem = make("p", { className: "quiet", role: "alert" });
  const toggle = button({}, () => (form.values.has(name) ? use([]) : picker.click()));
  const show = () => {
    const file = state.documents.get(form.values.get(name)?.[0] ?? "");
    box.hidden = file !== undefined;
    toggle.textContent = file === undefined ? "Or choose a file" : `${file} ×`;
    toggle.ariaLabel = file === undefined ? null : `Remove ${file}`;
  };
  /** @param {string[]} ids */
  const use = (ids) => {
    put(form.values, name, ids);
    show();
    set(ids.length > 0 ? "" : box.value.trim());
  };
  /** @param {File | undefined} file */
  const take = async (file) => {
    problem.textContent = "";
    try {
      if (file) {
        const sent = await send(file, file.name);
        state.documents.set(sent, file.name);
        use([sent]);
      }
    } catch (error) {
      problem.textContent = asFailure(error).message;
    }
  };
  picker.onchange = () => {
    take(picker.files?.[0]);
    picker.value = "";
  };
  // Anywhere else, a dropped file would take the place of the data.
  box.ondrop = (event) => {
    if (event.dataTransfer?.files[0]) {
      event.preventDefault();
      take(event.dataTransfer.files[0]);
    }
  };
  show();
  const named = ["group", "mode"].flatMap((kind) => {
    const names = form.names.get(kind) ?? [];
    const some = names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? " and more" : "");
    return names.length > 1 ? [make("p", { className: "quiet" }, `The data's ${kind}s are ${some}.`)] : [];
  });
  return [...named, box, picker, toggle, problem];
}
