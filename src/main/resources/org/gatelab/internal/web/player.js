/** @import { Session } from "./session.js" */
import { count, page } from "./dom.js";

/** Play, pause and single steps, and the words that say where the cursor is. */
export class Player {
  #session;
  #timer = 0;
  #speed = page.select("speed");

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    page.button("play").onclick = () => this.toggle();
    page.button("back").onclick = () => this.step(-1);
    page.button("forward").onclick = () => this.step(1);
    page.button("to-start").onclick = () => this.toStart();
    page.button("to-end").onclick = () => this.step(Number.POSITIVE_INFINITY);
    page.button("restart").onclick = () => session.replay();
    session.on("applied", () => this.#play());
    session.on("circuit", () => this.pause());
    session.on("cursor", () => this.#describe());
  }

  toggle() {
    if (this.#timer) {
      this.pause();
      return;
    }
    if (this.#session.atEnd) {
      this.toStart();
    }
    this.#play();
  }

  pause() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    page.button("play").textContent = "Play";
  }

  /** @param {number} instants */
  step(instants) {
    this.pause();
    this.#session.seek(this.#session.cursor + instants);
  }

  /** Goes to the start of the row, and from there to the start of the one before. */
  toStart() {
    const session = this.#session;
    const before = session.timeline?.instants[Math.max(0, session.cursor - 1)];
    this.pause();
    session.seek(session.startOf(before?.row ?? 1));
  }

  #play() {
    const session = this.#session;
    const wait = Number(this.#speed.value);
    this.pause();
    if (wait === 0) {
      session.seek(Number.POSITIVE_INFINITY);
    } else if (!session.atEnd) {
      page.button("play").textContent = "Pause";
      // The phase before a clock edge is often empty, and waiting there would look like a lag.
      const idle = session.instant?.changes.length === 0;
      this.#timer = setTimeout(
        () => {
          session.seek(session.cursor + 1);
          this.#play();
        },
        idle ? 0 : wait,
      );
    }
  }

  #describe() {
    const { timeline, instant, cursor } = this.#session;
    const position = page.box("position");
    if (!timeline || !instant) {
      position.textContent = "";
      return;
    }
    const figures = timeline.figures[instant.row - timeline.instants[0].row];
    const rests = figures && timeline.instants[cursor + 1]?.row !== instant.row;
    const state = rests
      ? [
          `At rest: ${count(figures.steps, "step")}`,
          count(figures.events, "event"),
          count(figures.glitches, "glitch", "glitches"),
        ].join(", ")
      : `${count(instant.step, "step")} since the inputs were set`;
    position.textContent = `Row ${instant.row}, step ${instant.time}\n${state}`;
  }
}
