import { SYMBOLS } from "./session.js";
import { hexText, wordClass, wordText } from "./words.js";

/**
 * The nets that a group of a schematic shows: one, or those of a bus from the most significant.
 * @param {Element} group
 */
export function netsOf(group) {
  const listed = group.getAttribute("data-net") ?? group.getAttribute("data-nets") ?? "";
  return listed.split(" ").map(Number);
}

/**
 * Shows a word in a group: as text, or on the segments of a display.
 * @param {Element} group
 * @param {string} word
 */
function write(group, word) {
  const text = group.querySelector(".value");
  const prefix = text?.getAttribute("data-hex") ?? null;
  text?.replaceChildren(prefix === null ? wordText(word) : prefix + hexText(word));
  for (const segment of group.querySelectorAll("[data-digits]")) {
    const digits = segment.getAttribute("data-digits") ?? "";
    segment.classList.toggle("lit", digits.includes(hexText(word)));
  }
}

/** The parts of a schematic that show nets. Only those that change are touched. */
export class Nets {
  #svg;
  /** @type {{group: Element, nets: number[], word: string}[]} */
  #shown = [];
  /** The groups that show each net, alone or in a bus. @type {Map<number, Element[]>} */
  #groups = new Map();
  /** The nets that have each mark. @type {Map<string, number[]>} */
  #marked = new Map();

  /** @param {SVGSVGElement} svg a schematic in which every net is X */
  constructor(svg) {
    this.#svg = svg;
    for (const group of svg.querySelectorAll("[data-net], [data-nets]")) {
      const nets = netsOf(group);
      this.#shown.push({ group, nets, word: "x".repeat(nets.length) });
      for (const net of nets) {
        const groups = this.#groups.get(net) ?? [];
        groups.push(group);
        this.#groups.set(net, groups);
      }
    }
    // A wide copy under each wire is easy to hit, and glows when the net is marked.
    for (const wire of svg.querySelectorAll(".wire")) {
      const halo = /** @type {Element} */ (wire.cloneNode());
      halo.setAttribute("class", "halo");
      wire.before(halo);
    }
  }

  /** @param {Uint8Array} values */
  paint(values) {
    for (const shown of this.#shown) {
      const word = shown.nets.map((net) => SYMBOLS[values[net]]).join("");
      if (word !== shown.word) {
        shown.group.classList.replace(wordClass(shown.word), wordClass(word));
        write(shown.group, word);
        shown.word = word;
      }
    }
  }

  /**
   * Gives a class to these nets, and takes it from all others.
   * @param {string} mark
   * @param {number[]} nets
   */
  mark(mark, nets) {
    this.#toggle(mark, false);
    this.#marked.set(mark, nets);
    this.#toggle(mark, true);
  }

  /** The picture with its present values, as a file that needs nothing of this page. */
  snapshot() {
    const copy = /** @type {SVGSVGElement} */ (this.#svg.cloneNode(true));
    copy.removeAttribute("style");
    for (const halo of copy.querySelectorAll(".halo")) {
      halo.remove();
    }
    return new XMLSerializer().serializeToString(copy);
  }

  /**
   * @param {string} mark
   * @param {boolean} on
   */
  #toggle(mark, on) {
    for (const net of this.#marked.get(mark) ?? []) {
      for (const group of this.#groups.get(net) ?? []) {
        group.classList.toggle(mark, on);
      }
    }
  }
}
