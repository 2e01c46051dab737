/** @import { Drafts, Entry } from "./drafts.js" */
/** @import { Gallery } from "./types.js" */
import { atWidth, make, page } from "./dom.js";

/** The list of circuits at the top of the page, with the width of a built-in design. */
export class GalleryList {
  /** @type {(entry: Entry) => void} */
  onChoice = () => {};
  #select = page.select("gallery");
  #width = page.input("width");
  /** @type {Entry[]} */
  #entries = [];
  #drafts;
  offers;

  /**
   * @param {Gallery} offers
   * @param {Drafts} drafts
   */
  constructor(offers, drafts) {
    this.offers = offers;
    this.#drafts = drafts;
    this.#select.onchange = () => this.#choose();
    this.#width.onchange = () => this.#choose();
  }

  /**
   * Lists everything, with this entry chosen.
   * @param {Entry} open
   */
  show(open) {
    const [name, bits] = open.kind === "design" ? open.name.split(":") : [open.name];
    const hasWidth = Boolean(bits) && this.#design(name)?.maxBits !== 1;
    this.#width.value = hasWidth ? bits : this.#width.value;
    page.box("width-label").hidden = !hasWidth;
    const drafts = this.#drafts.entries();
    const named = (/** @type {Entry["kind"]} */ kind) =>
      [...drafts, open].filter((entry) => entry.kind === kind).map((entry) => entry.name);
    /** @type {[string, Entry["kind"], string[]][]} */
    const groups = [
      ["Built-in designs", "design", this.offers.designs.map((design) => design.name)],
      ["Components", "design", this.offers.components.map((component) => component.name)],
      ["Shipped circuits", "shipped", this.offers.shipped],
      ["This folder", "file", [...this.offers.files, ...named("file")]],
      ["Opened in this browser", "dropped", named("dropped")],
    ];
    this.#entries = [];
    this.#select.replaceChildren();
    for (const [label, kind, names] of groups.filter((group) => group[2].length > 0)) {
      const options = [...new Set(names)].map((each) => {
        this.#entries.push({ kind, name: each });
        const own = drafts.filter((draft) => draft.kind === kind && isOf(draft, each));
        const widths = own.map((draft) => draft.name.split(":")[1]).join(", ");
        const mark = kind === "design" ? ` (edited at ${widths} bits)` : " (edited)";
        const edited = kind !== "dropped" && own.length > 0;
        return new Option(edited ? each + mark : each, `${kind}/${each}`);
      });
      this.#select.append(make("optgroup", { label }, ...options));
    }
    this.#select.value = `${open.kind}/${name}`;
  }

  #choose() {
    const entry = this.#entries[this.#select.selectedIndex];
    const design = this.#design(entry.name);
    if (entry.kind !== "design" || !design) {
      return this.onChoice(entry);
    }
    return this.onChoice({ kind: "design", name: atWidth(design, this.#width) });
  }

  /** @param {string} name */
  #design(name) {
    return [...this.offers.designs, ...this.offers.components].find((each) => each.name === name);
  }
}

/**
 * Whether a draft belongs to this name in the list. A design is listed without its width.
 * @param {Entry} draft
 * @param {string} name
 */
function isOf(draft, name) {
  return (draft.kind === "design" ? draft.name.split(":")[0] : draft.name) === name;
}
