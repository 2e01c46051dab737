/** @import { Drafts, Entry } from "./drafts.js" */
/** @import { Gallery } from "./types.js" */
import { button, make, page } from "./dom.js";

/** The files in which the open circuit's modules are looked for. The browser remembers them. */
export class Libraries {
  onChange = () => {};
  /** The files of the served folder that the user has added. @type {string[]} */
  names = [];
  #drafts;
  #select = page.select("add-library");

  /** @param {Drafts} drafts */
  constructor(drafts) {
    this.#drafts = drafts;
  }

  /**
   * Lists the libraries of a document, and offers the folder's other files.
   * @param {Entry} entry
   * @param {Gallery} offers
   */
  show(entry, offers) {
    const change = (/** @type {string[]} */ names) => {
      this.names = names;
      this.#drafts.setLibraries(entry, names);
      this.show(entry, offers);
      this.#select.focus();
      this.onChange();
    };
    const added = this.names.map((name) => {
      const remove = button(`${name} ×`, () => change(this.names.filter((own) => own !== name)));
      remove.ariaLabel = `Remove the library ${name}`;
      return remove;
    });
    const fixed = offers.libraries.map((name) =>
      make("span", { title: "The lab was started with this library" }, name),
    );
    page.box("libraries").replaceChildren(...added, ...fixed);
    const taken = entry.kind === "file" ? [...this.names, entry.name] : this.names;
    const others = offers.files.filter((name) => !taken.includes(name));
    this.#select.replaceChildren(new Option("Add…", ""), ...others.map((n) => new Option(n, n)));
    this.#select.onchange = () => change([...this.names, this.#select.value]);
  }
}
