/** @import { Diagnostic } from "./types.js" */
import { page } from "./dom.js";
import { message } from "./messages.js";

/** @type {typeof import("ace-builds")} */
const ace = Reflect.get(window, "ace");

/** The text of the open circuit, with its mistakes marked on their lines. */
export class Editor {
  /** Hears each edit by the user. @type {(text: string) => void} */
  onEdit = () => {};
  #ace;
  #fileName = "";
  /** @type {number[]} */
  #markers = [];

  constructor() {
    ace.config.set("basePath", "ace");
    this.#ace = ace.edit("editor", {
      showPrintMargin: false,
      showFoldWidgets: false,
      fontSize: 13,
      enableKeyboardAccessibility: true,
    });
    this.#ace.on("change", () => this.onEdit(this.#ace.getValue()));
    new ResizeObserver(() => this.#ace.resize()).observe(page.box("editor"));
  }

  /**
   * Shows another text, with an empty history, so that undo never brings back a different file.
   * @param {string} fileName
   * @param {string} text
   */
  open(fileName, text) {
    const session = new ace.EditSession(text);
    session.setUndoManager(new ace.UndoManager());
    session.setOptions({ useWorker: false, tabSize: 2, wrap: true });
    this.#markers = [];
    this.#ace.setSession(session);
    this.rename(fileName);
  }

  /** @param {string} fileName */
  rename(fileName) {
    this.#fileName = fileName;
    const mode = /\.jsonc?$/i.test(fileName)
      ? "json5"
      : /\.(s?v|v[gh])$/i.test(fileName)
        ? "verilog"
        : "text";
    this.#ace.session.setMode(`ace/mode/${mode}`);
  }

  /** @param {Diagnostic[]} diagnostics */
  mark(diagnostics) {
    const session = this.#ace.session;
    const isOwn = (/** @type {Diagnostic} */ d) => d.file === this.#fileName && d.line > 0;
    const own = diagnostics.filter(isOwn);
    for (const marker of this.#markers) {
      session.removeMarker(marker);
    }
    this.#markers = own.map(({ line, severity }) =>
      session.addMarker(new ace.Range(line - 1, 0, line - 1, 1), `marked ${severity}`, "fullLine"),
    );
    // Ace puts an annotation's text into its tooltip as markup, after escaping it.
    session.setAnnotations(
      own.map((d) => ({
        row: d.line - 1,
        text: d.message,
        type: d.severity === "note" ? "info" : d.severity,
      })),
    );
    const list = diagnostics.map((d) => message(d, isOwn(d) ? () => this.#visit(d) : undefined));
    page.box("mistakes").replaceChildren(...list);
  }

  /** @param {Diagnostic} diagnostic */
  #visit({ line, column }) {
    this.#ace.gotoLine(line, Math.max(0, column - 1), false);
    this.#ace.focus();
  }
}
