/** @import { Circuit, Place } from "./types.js" */
/** @import { Session } from "./session.js" */
import { Code, Failure } from "./api.js";
import { button, download, make, page, picture } from "./dom.js";
import { messages } from "./messages.js";
import { Nets, netsOf } from "./nets.js";
import { focusField } from "./ports.js";
import { Refresher } from "./refresher.js";
import { splice } from "./session.js";
import { Viewport } from "./viewport.js";

const ZOOM = 1.3;
const MAX_CONES = 5000;
const CONE = "cone:";

/**
 * @typedef {object} Drawing
 * @property {string} svg
 * @property {string[]} parts the names of those in the picture
 * @property {string[]} path the names of the parts that lead to the one shown
 * @property {boolean} hasDrawing whether its author has drawn it
 */

/**
 * What a click makes of an input. A bidirectional one goes through 0, 1 and z.
 * @param {string} value
 * @param {boolean} bidirectional
 */
function next(value, bidirectional) {
  if (bidirectional) {
    return value === "0" ? "1" : value === "1" ? "z" : "0";
  }
  return value === "1" ? "0" : "1";
}

/** The picture of the circuit: which piece of it is shown, and what a click on it does. */
export class Schematic {
  viewport = new Viewport(page.box("view"));
  /**
   * Hears the net or the bus that was clicked, with the numbers of a bus's bits if it has any.
   * @type {(nets: number[], range: string) => void}
   */
  onNet = () => {};
  #session;
  #show = page.select("show");
  /** The names of the parts that lead to the one shown. @type {string[]} */
  #path = [];
  /** @type {{circuit: Circuit, svg: SVGSVGElement, nets: Nets, parts: string[], path: string[]} | null} */
  #drawn = null;
  /** Names what is shown. While it stays the same, as after an edit, so do the zoom and the pan. */
  #subject = "";
  #opened = 0;
  /** The place whose symbol is marked. @type {Place | null} */
  #marked = null;
  /** Whether the next picture is to be of the part in which that symbol lies. */
  #seeking = false;
  #drawing = new Refresher(page.box("view"), () => this.#fetch());

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    session.on("circuit", () => this.#changed());
    session.on("cursor", () => this.#paint());
    this.#show.onchange = () => this.#open([]);
    page.input("critical").onchange = () => this.#drawing.invalidate();
    page.input("auto-layout").onchange = () => this.#drawing.invalidate();
    addEventListener("point", (event) => event instanceof CustomEvent && this.mark(event.detail));
    page.button("zoom-in").onclick = () => this.viewport.zoom(ZOOM);
    page.button("zoom-out").onclick = () => this.viewport.zoom(1 / ZOOM);
    page.button("fit").onclick = () => this.viewport.fit();
    page.button("export").onclick = () => this.#export();
    const view = page.box("view");
    view.onclick = (event) => this.#activate(event);
    view.onkeydown = (event) => (event.key === "Enter" ? this.#activate(event) : undefined);
  }

  leavePart() {
    return this.#path.length > 0 ? this.#open(this.#path.slice(0, -1)) : undefined;
  }

  /** @param {number[]} nets */
  highlight(nets) {
    this.#drawn?.nets.mark("traced", nets);
  }

  /**
   * Marks the symbol that is written at a place, and opens the part in which it lies.
   * @param {Place | null} place null clears the mark
   */
  mark(place) {
    if (!place && !this.#marked) {
      return undefined;
    }
    this.#marked = place;
    this.#seeking = place !== null;
    this.#show.value = place ? "" : this.#show.value;
    return this.#drawing.invalidate();
  }

  #changed() {
    this.#marked = null;
    const circuit = this.#session.circuit;
    const isEdit = this.#opened === this.#session.opened;
    const chosen = isEdit ? this.#show.value : "";
    this.#opened = this.#session.opened;
    const outputs = circuit?.outputs.flatMap((port) => port.bits).slice(0, MAX_CONES) ?? [];
    this.#show.replaceChildren(
      new Option("Show the circuit", ""),
      ...(circuit?.hasParts ? [new Option("Show all gates, flat", "flat")] : []),
      ...outputs.map((name) => new Option(`Show what feeds ${name}`, CONE + name)),
    );
    this.#show.value = chosen;
    this.#show.selectedIndex = Math.max(0, this.#show.selectedIndex);
    if (!isEdit) {
      page.input("auto-layout").checked = false;
      this.#drawn = null;
      page.box("view").replaceChildren(make("p", { className: "waiting" }, "Drawing…"));
    }
    return this.#open(isEdit ? this.#path : []);
  }

  /** @param {string[]} path */
  #open(path) {
    this.#seeking = false;
    this.#enter(path);
    return this.#drawing.invalidate();
  }

  /** @param {string[]} path */
  #enter(path) {
    this.#path = path;
    const names = [this.#session.circuit?.name ?? "", ...path];
    const crumbs = names.map((name, depth) =>
      depth === path.length
        ? make("strong", {}, name)
        : button(name, () => this.#open(path.slice(0, depth)), "link"),
    );
    page.box("crumbs").replaceChildren(...crumbs);
  }

  async #fetch() {
    const circuit = this.#session.circuit;
    const choice = this.#show.value;
    try {
      /** @type {Drawing} */
      const drawing = await this.#session.ask("draw", {
        part: this.#path,
        flatten: choice === "flat",
        cone: choice.startsWith(CONE) ? choice.slice(CONE.length) : "",
        criticalPath: page.input("critical").checked,
        autoLayout: page.input("auto-layout").checked,
        seek: this.#seeking,
        ...this.#marked,
      });
      if (circuit && !this.#drawing.outdated) {
        page.box("layout-choice").hidden = !drawing.hasDrawing || choice !== "";
        if (this.#seeking) {
          this.#enter(drawing.path);
        }
        this.#install(circuit, picture(drawing.svg), drawing.parts);
      }
    } catch (thrown) {
      const diagnostics = Failure.diagnosticsOf(thrown);
      if (Failure.is(thrown, Code.NO_SUCH_PART) && !this.#drawing.outdated) {
        await this.leavePart();
      } else if (!this.#drawing.outdated) {
        this.#drawn = null;
        // The way back from a layout that was refused must stay open.
        page.box("layout-choice").hidden = !page.input("auto-layout").checked;
        page.box("view").replaceChildren(make("div", {}, ...messages(diagnostics)));
      }
    }
  }

  /**
   * @param {Circuit} circuit
   * @param {SVGSVGElement} svg
   * @param {string[]} parts
   */
  #install(circuit, svg, parts) {
    const inputs = circuit.inputs.flatMap((port) => port.bits);
    const atTop = this.#path.length === 0;
    for (const control of svg.querySelectorAll(atTop ? "[data-input], .part" : ".part")) {
      const input = control.getAttribute("data-input");
      control.setAttribute("tabindex", "0");
      control.role = "button";
      control.ariaLabel = input
        ? `Toggle ${inputs[Number(input)]}`
        : `Open ${parts[Number(control.getAttribute("data-part"))]}`;
    }
    // As an image it would hide its buttons from a screen reader.
    svg.role = "group";
    const hadFocus = page.box("view").contains(document.activeElement);
    const look = svg.getAttribute("class");
    const subject = JSON.stringify([this.#opened, this.#path, this.#show.value, look]);
    this.#drawn = { circuit, svg, nets: new Nets(svg), parts, path: this.#path };
    this.#paint();
    this.viewport.show(svg, subject === this.#subject);
    this.#subject = subject;
    const frame = this.#seeking && svg.querySelector(".marked");
    this.#seeking = false;
    if (frame) {
      this.viewport.centre(frame);
    }
    if (hadFocus) {
      page.box("view").focus();
    }
  }

  /** The picture, unless it is of an earlier text, whose nets have other numbers. */
  get #current() {
    return this.#drawn?.circuit === this.#session.circuit ? this.#drawn : null;
  }

  #paint() {
    const { values, instant, atEnd } = this.#session;
    this.#current?.nets.paint(values);
    this.#current?.nets.mark("changed", atEnd ? [] : (instant?.changes.map((c) => c >> 2) ?? []));
  }

  /** @param {MouseEvent | KeyboardEvent} event */
  #activate(event) {
    const drawn = this.#current;
    const target =
      event.target instanceof Element && event.target.closest("[data-net], [data-nets], .part");
    if (!drawn || !(target instanceof SVGElement)) {
      return undefined;
    }
    // The picture may still be the one that an earlier click is leaving.
    const { input, inputBus, part, range } = target.dataset;
    if (part) {
      return this.#open([...drawn.path, drawn.parts[Number(part)]]);
    }
    if (!(input || inputBus) || drawn.path.length > 0) {
      return this.onNet(netsOf(target), range ?? "");
    }
    const bit = Number(input ?? inputBus);
    const port = drawn.circuit.inputs.findLast(({ offset }) => offset <= bit);
    if (inputBus) {
      event.preventDefault();
      return focusField(bit);
    }
    return this.#session.apply((row) =>
      splice(row, bit, event.shiftKey ? "x" : next(row[bit], port?.bidirectional ?? false)),
    );
  }

  #export() {
    if (this.#drawn) {
      download(`${this.#drawn.circuit.name}.svg`, this.#drawn.nets.snapshot());
    }
  }
}
