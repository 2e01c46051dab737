/** @import { Player } from "./player.js" */
/** @import { Session } from "./session.js" */
import { make, page, picture } from "./dom.js";

const SMALLEST = 0.8;
const LARGEST = 1;
const SCROLL_BAR = 16;
/** How much room the cursor keeps from the edges when the waveforms scroll, in pixels. */
const LEAD = 60;

/** The timing diagram, with the session's cursor on it. Dragging along it moves the cursor. */
export class Waves {
  #session;
  #frame = page.box("waves");
  #cursor = make("div", { id: "wave-cursor" });
  /** @type {SVGSVGElement[]} */
  #pictures = [];
  #axis = { start: 0, end: 1, left: 0, right: 1 };
  #scale = 1;
  /** @type {Element | null} */
  #style = null;

  /**
   * @param {Session} session
   * @param {Player} player
   */
  constructor(session, player) {
    this.#session = session;
    session.on("timeline", () => this.#draw());
    session.on("cursor", () => this.#follow());
    new ResizeObserver(() => {
      this.#size();
      this.#follow();
    }).observe(this.#frame, { box: "border-box" });
    /** @param {PointerEvent} event */
    const scrub = (event) => {
      const onPlot = event.target instanceof Element && event.target.closest("#wave-plot");
      if (event.buttons === 1 && onPlot) {
        const { start, end, left, right } = this.#axis;
        const x = (event.clientX - onPlot.getBoundingClientRect().left) / this.#scale;
        player.pause();
        session.seekTime(start + ((x - left) / (right - left)) * (end - start));
      }
    };
    this.#frame.onpointerdown = scrub;
    this.#frame.onpointermove = scrub;
  }

  #draw() {
    const timeline = this.#session.timeline;
    if (!timeline) {
      this.#pictures = [];
      this.#frame.replaceChildren();
      return;
    }
    const svg = picture(timeline.waves);
    // A new stylesheet would make the browser restyle the whole schematic, so the first one stays.
    const style = svg.querySelector("style");
    style?.remove();
    this.#style ??= style && document.head.appendChild(style);
    const data = (/** @type {string} */ key) =>
      Number(svg.querySelector(".plot")?.getAttribute(`data-${key}`));
    this.#axis = {
      start: data("start"),
      end: data("end"),
      left: data("left"),
      right: data("right"),
    };
    this.#pictures = [svg, this.#names(svg)];
    this.#size();
    this.#frame.replaceChildren(
      make("div", { id: "wave-names" }, this.#pictures[1]),
      make("div", { id: "wave-plot" }, svg, this.#cursor),
    );
  }

  /**
   * Moves the names into a picture of their own, which stays in sight while the rest scrolls.
   * @param {SVGSVGElement} svg
   */
  #names(svg) {
    const names = /** @type {SVGSVGElement} */ (svg.cloneNode());
    names.viewBox.baseVal.width = this.#axis.left - 6;
    names.append(...svg.querySelectorAll('text[text-anchor="end"]'));
    return names;
  }

  #size() {
    const whole = this.#pictures[0]?.viewBox.baseVal ?? { width: 1, height: 1 };
    const across = (this.#frame.offsetWidth - SCROLL_BAR) / whole.width;
    const down = (this.#frame.offsetHeight - SCROLL_BAR) / whole.height;
    // Where it has to scroll sideways anyway, there is no use in making it smaller.
    this.#scale = Math.max(SMALLEST, Math.min(LARGEST, down, across < SMALLEST ? LARGEST : across));
    for (const svg of this.#pictures) {
      const { width, height } = svg.viewBox.baseVal;
      svg.style.width = `${width * this.#scale}px`;
      svg.style.height = `${height * this.#scale}px`;
    }
  }

  #follow() {
    const { start, end, left, right } = this.#axis;
    const time = this.#session.instant?.time ?? start;
    const step = ((right - left) / (end - start)) * this.#scale;
    const x = left * this.#scale + (time - start) * step;
    this.#cursor.style.left = `${x}px`;
    this.#cursor.style.width = `${step}px`;
    this.#cursor.dataset.time = String(time);
    // Measuring waits for the frame, so that the page is laid out once for each step.
    requestAnimationFrame(() => {
      const frame = this.#frame;
      const least = x + step + LEAD - frame.clientWidth;
      frame.scrollLeft = Math.max(least, Math.min(frame.scrollLeft, x - left * this.#scale - LEAD));
    });
  }
}
