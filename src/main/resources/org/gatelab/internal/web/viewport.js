const LARGEST_FIT = 2;
const READABLE = 0.5;
const MARGIN = 12;
/** The bar of buttons floats over this much of the top. */
const BAR = 34;
const DRAG_FROM = 4;

/** Pans and zooms a picture inside a frame. Until the user moves it, it is kept fitted. */
export class Viewport {
  #frame;
  /** @type {SVGSVGElement | null} */
  #svg = null;
  #scale = 1;
  #x = 0;
  #y = 0;
  #fitted = true;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    new ResizeObserver(() => this.#refresh()).observe(frame);
    frame.addEventListener("pointerdown", (event) => this.#drag(event));
    frame.addEventListener("focusin", (event) => this.#reveal(event.target));
    frame.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        const box = frame.getBoundingClientRect();
        const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
        this.zoom(Math.exp(-pixels / 500), event.clientX - box.left, event.clientY - box.top);
      },
      { passive: false },
    );
  }

  /**
   * @param {SVGSVGElement} svg
   * @param {boolean} keepPlace whether it is a new state of the picture before
   */
  show(svg, keepPlace) {
    this.#svg = svg;
    this.#fitted ||= !keepPlace;
    this.#frame.replaceChildren(svg);
    this.#refresh();
  }

  fit() {
    this.#fitted = true;
    this.#refresh();
  }

  /**
   * Zooms about a point of the frame, by default its middle.
   * @param {number} factor
   */
  zoom(factor, x = this.#frame.clientWidth / 2, y = this.#frame.clientHeight / 2) {
    const change = Math.max(0.02, Math.min(8, this.#scale * factor)) / this.#scale;
    this.#scale *= change;
    this.pan((this.#x - x) * (change - 1), (this.#y - y) * (change - 1));
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.#fitted = false;
    this.#x += right;
    this.#y += down;
    this.#refresh();
  }

  #refresh() {
    const { clientWidth, clientHeight } = this.#frame;
    if (!this.#svg || clientWidth <= 2 * MARGIN || clientHeight <= BAR + MARGIN) {
      return;
    }
    if (this.#fitted) {
      const { width, height } = this.#svg.viewBox.baseVal;
      this.#scale = Math.min(
        LARGEST_FIT,
        (clientWidth - 2 * MARGIN) / width,
        (clientHeight - BAR - MARGIN) / height,
      );
      this.#x = (clientWidth - width * this.#scale) / 2;
      this.#y = (clientHeight + BAR - height * this.#scale) / 2;
    }
    this.#svg.style.transform = `translate(${this.#x}px, ${this.#y}px) scale(${this.#scale})`;
  }

  /** @param {PointerEvent} start */
  #drag(start) {
    const frame = this.#frame;
    let last = start;
    frame.onpointermove = (event) => {
      const right = event.clientX - last.clientX;
      const down = event.clientY - last.clientY;
      if (event.buttons === 0) {
        frame.onpointermove = null;
      } else if (last !== start || Math.hypot(right, down) >= DRAG_FROM) {
        // The capture also keeps the end of a drag from clicking what lies under it.
        frame.setPointerCapture(event.pointerId);
        this.pan(right, down);
        last = event;
      }
    };
  }

  /**
   * Brings what the keyboard has reached into the frame.
   * @param {EventTarget | null} target
   */
  #reveal(target) {
    if (target instanceof Element && target.matches(":focus-visible")) {
      const box = target.getBoundingClientRect();
      const frame = this.#frame.getBoundingClientRect();
      const right = Math.max(0, frame.left - box.left) + Math.min(0, frame.right - box.right);
      const down = Math.max(0, frame.top + BAR - box.top) + Math.min(0, frame.bottom - box.bottom);
      if (right !== 0 || down !== 0) {
        this.pan(right, down);
      }
    }
  }

  /**
   * Brings a symbol to the middle at a size that can be read, unless all is in sight at such a size.
   * @param {Element} symbol
   */
  centre(symbol) {
    if (this.#fitted && this.#scale >= READABLE) {
      return;
    }
    this.zoom(Math.max(1, READABLE / this.#scale));
    const box = symbol.getBoundingClientRect();
    const frame = this.#frame.getBoundingClientRect();
    this.pan(
      (frame.left + frame.right - box.left - box.right) / 2,
      (frame.top + frame.bottom - box.top - box.bottom) / 2,
    );
  }
}
