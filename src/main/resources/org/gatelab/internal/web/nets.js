import { SYMBOLS } from "./session.js";

/** The parts of a schematic that show nets. Only those that change are touched. */
export class Nets {
  #svg;
  /** @type {Map<number, {groups: Element[], value: number}>} */
  #nets = new Map();
  /** The nets that have each mark. @type {Map<string, number[]>} */
  #marked = new Map();

  /** @param {SVGSVGElement} svg a schematic in which every net is X */
  constructor(svg) {
    this.#svg = svg;
    for (const group of svg.querySelectorAll("[data-net]")) {
      const net = Number(group.getAttribute("data-net"));
      const entry = this.#nets.get(net) ?? { groups: [], value: SYMBOLS.indexOf("x") };
      entry.groups.push(group);
      this.#nets.set(net, entry);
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
    for (const [net, entry] of this.#nets) {
      if (entry.value !== values[net]) {
        const symbol = SYMBOLS[values[net]];
        for (const group of entry.groups) {
          group.classList.replace(`v${SYMBOLS[entry.value]}`, `v${symbol}`);
          group.querySelector(".value")?.replaceChildren(symbol);
        }
        entry.value = values[net];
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
      for (const group of this.#nets.get(net)?.groups ?? []) {
        group.classList.toggle(mark, on);
      }
    }
  }
}
