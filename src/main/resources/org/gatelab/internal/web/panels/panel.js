import { Failure } from "../api.js";
import { make, page } from "../dom.js";
import { messages } from "../messages.js";

/** @typedef {(Node | string)[]} Content */

/** A tab whose content the server works out. It asks only while it is shown, one call at a time. */
export class Panel {
  #produce;
  #result;
  #outdated = true;
  #working = false;

  /**
   * @param {string} id
   * @param {() => Promise<Content>} produce
   */
  constructor(id, produce) {
    this.id = id;
    this.#produce = produce;
    this.#result = page.box(`${id}-result`);
  }

  /** Notes that the circuit or a setting has changed. */
  invalidate() {
    this.#outdated = true;
    return this.refresh();
  }

  async refresh() {
    if (this.#working) {
      return;
    }
    this.#working = true;
    try {
      while (this.#outdated && !page.box(this.id).hidden) {
        this.#outdated = false;
        // What is shown meanwhile is of an earlier circuit, so it must not be clicked.
        this.#result.inert = true;
        this.#result.ariaBusy = "true";
        const content = await this.#produce().catch((thrown) =>
          messages(Failure.diagnosticsOf(thrown)),
        );
        this.#result.replaceChildren(...content);
      }
    } finally {
      this.#working = false;
      this.#result.inert = false;
      this.#result.ariaBusy = "false";
    }
  }
}

/**
 * @typedef {object} Row
 * @property {Content} cells
 * @property {() => unknown} [choose] what a click, or Enter, does
 */

/**
 * A table whose rows can be chosen. It is one stop for Tab, and the up and down keys move within it.
 * @param {string[]} headings
 * @param {Row[]} rows
 */
export function grid(headings, rows) {
  const body = make("tbody");
  for (const { cells, choose } of rows) {
    const line = make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));
    if (choose) {
      line.tabIndex = body.querySelector(".choice") ? -1 : 0;
      line.className = "choice";
      line.onclick = choose;
    }
    body.append(line);
  }
  body.onkeydown = (event) => {
    const choices = [...body.querySelectorAll("tr")].filter((line) => line.matches(".choice"));
    const at = choices.findIndex((line) => line.matches(":focus"));
    if (event.key === "Enter") {
      choices[at]?.click();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      choices[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    }
  };
  const head = make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text)));
  return make("table", { className: "grid" }, make("thead", {}, head), body);
}

/** @param {string} text */
export function aside(text) {
  return make("p", { className: "aside" }, text);
}
