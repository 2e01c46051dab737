/** @import { CauseCard } from "./cause.js" */
/** @import { Documents } from "./documents.js" */
/** @import { Schematic } from "./schematic.js" */
import { page } from "./dom.js";

const PAN = 60;

/** The keys that stand for a button, by the button's id. @type {Record<string, string>} */
const BUTTONS = {
  " ": "play",
  ArrowLeft: "back",
  ArrowRight: "forward",
  Home: "to-start",
  End: "to-end",
  c: "pulse",
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  0: "fit",
  "?": "show-keys",
};

/** @type {Record<string, [number, number]>} */
const PANS = {
  ArrowLeft: [PAN, 0],
  ArrowRight: [-PAN, 0],
  ArrowUp: [0, PAN],
  ArrowDown: [0, -PAN],
};

/**
 * The page's shortcuts. They leave alone any key that the focused control has a use for.
 * @param {Documents} documents
 * @param {Schematic} schematic
 * @param {CauseCard} cause
 */
export function listenToKeys(documents, schematic, cause) {
  page.button("show-keys").onclick = () => page.dialog("keys").showModal();

  // A list that keeps the focus would take C and the arrows as another choice.
  for (const list of ["gallery", "show", "speed"].map(page.select)) {
    let byPointer = false;
    list.addEventListener("pointerdown", () => {
      byPointer = true;
    });
    list.addEventListener("blur", () => {
      byPointer = false;
    });
    list.addEventListener("change", () => byPointer && page.box("view").focus());
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => unknown) | undefined}
   */
  const actionOf = (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const within = (/** @type {string} */ selector) =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (event.defaultPrevented || event.altKey || within("dialog")) {
      return undefined;
    }
    if (event.ctrlKey || event.metaKey) {
      return key === "s" ? () => documents.save() : undefined;
    }
    if (key === "Escape") {
      return () => {
        cause.close();
        return schematic.mark(null);
      };
    }
    const typing = within("input:not([type=checkbox]), textarea, select, #editor");
    if (typing || (key === " " && within("button, input, summary"))) {
      return undefined;
    }
    if (event.shiftKey && key in PANS) {
      return () => schematic.viewport.pan(...PANS[key]);
    }
    if (key === "Backspace") {
      return () => schematic.leavePart();
    }
    if (key === "w") {
      return () => page.input("why-net").focus();
    }
    return key in BUTTONS ? () => document.getElementById(BUTTONS[key])?.click() : undefined;
  };

  addEventListener("keydown", (event) => {
    // A browser's autofill sends this event without a key.
    const action = event.key ? actionOf(event) : undefined;
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
