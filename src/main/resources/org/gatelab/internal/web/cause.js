/** @import { Player } from "./player.js" */
/** @import { Schematic } from "./schematic.js" */
/** @import { Session } from "./session.js" */
import { Failure } from "./api.js";
import { button, make, page } from "./dom.js";
import { messages } from "./messages.js";
import { SYMBOLS } from "./session.js";

const MAX_OFFERED_BITS = 64;

/**
 * @typedef {object} Explanation
 * @property {number} net
 * @property {string} name
 * @property {string} value
 * @property {string} unknown where its X comes from, if it is X
 * @property {string} drivers who drives it, if it is a shared net
 * @property {string} wayOut how to be rid of that X, if it is from power-up
 * @property {{net: number, time: number, change: string, reason: string}[]} links the last first
 * @property {string} rest why the links stop short of the beginning, if they do
 */

/** The card that follows a net's last change back to where it began. */
export class CauseCard {
  #card = page.box("cause");
  #session;
  #player;
  #schematic;
  /** Counts questions and closings, so that a late answer is dropped. */
  #turn = 0;

  /**
   * @param {Session} session
   * @param {Player} player
   * @param {Schematic} schematic
   */
  constructor(session, player, schematic) {
    this.#session = session;
    this.#player = player;
    this.#schematic = schematic;
    schematic.onNet = (nets, range) => this.#explainBus(nets, range);
    session.on("circuit", () => this.close());
    session.on("applied", () => this.close());
    // The card lies over the panels, where it would hide a mistake or a verdict.
    page.box("side").addEventListener("focusin", () => this.close());
    page.box("why").onsubmit = (event) => {
      event.preventDefault();
      const name = page.input("why-net").value.trim();
      return name ? this.#explain({ name }) : undefined;
    };
  }

  close() {
    this.#turn++;
    this.#card.hidden = true;
    this.#schematic.highlight([]);
  }

  /**
   * Explains one bit of a bus, and offers the others. An X comes first, and then the latest change.
   * @param {number[]} nets
   * @param {string} range the numbers of its first and its last bit, or empty
   * @param {number} [chosen]
   * @returns {Promise<void>}
   */
  #explainBus(nets, range, chosen) {
    const { values, timeline, cursor } = this.#session;
    const changes = timeline?.instants.slice(0, cursor + 1).flatMap((at) => at.changes) ?? [];
    const own = new Set(nets);
    const net =
      chosen ??
      nets.find((each) => SYMBOLS[values[each]] === "x") ??
      changes.map((change) => change >> 2).findLast((each) => own.has(each)) ??
      nets[0];
    if (nets.length === 1) {
      return this.#explain({ net });
    }
    const [left, right] = range ? range.split(":").map(Number) : [nets.length - 1, 0];
    const bits = nets.slice(0, MAX_OFFERED_BITS).map((each, i) => {
      const label = String(left >= right ? left - i : left + i);
      return each === net
        ? make("strong", {}, label)
        : button(label, () => this.#explainBus(nets, range, each), "link");
    });
    return this.#explain({ net }, make("p", { className: "bits" }, "Bit", ...bits));
  }

  /**
   * @param {{net: number} | {name: string}} which
   * @param {Node | string} [choice] the other bits of its bus
   */
  async #explain(which, choice = "") {
    const { rows, instant } = this.#session;
    const time = instant?.time ?? 0;
    const turn = ++this.#turn;
    this.#player.pause();
    try {
      /** @type {Explanation} */
      const found = await this.#session.ask("cause", { ...which, rows, time });
      if (turn === this.#turn) {
        this.#fill(`${found.name} is ${found.value} at step ${time}`, [
          choice,
          ...this.#story(found),
        ]);
        this.#schematic.highlight([found.net, ...found.links.map((link) => link.net)]);
      }
    } catch (thrown) {
      const diagnostics = Failure.diagnosticsOf(thrown);
      if (turn === this.#turn) {
        this.#fill("No explanation", messages(diagnostics));
        this.#schematic.highlight([]);
      }
    }
  }

  /** @param {Explanation} found */
  #story(found) {
    const session = this.#session;
    const earliest = session.timeline?.instants[0].time ?? 0;
    const links = found.links.map(({ time, change, reason }) =>
      make(
        "li",
        {},
        time < earliest
          ? `Step ${time}`
          : button(`Step ${time}`, () => session.seekTime(time), "link"),
        ": ",
        make("strong", {}, change),
        ` ${reason}.`,
      ),
    );
    const label = () =>
      session.watched.includes(found.name) ? "Remove its waveform" : "Add its waveform";
    const watch = button(label(), async () => {
      await session.toggleWatch(found.name);
      watch.textContent = label();
    });
    const ports = [...(session.circuit?.inputs ?? []), ...(session.circuit?.outputs ?? [])];
    return [
      found.drivers ? make("p", {}, found.drivers) : "",
      found.unknown ? make("p", {}, `It is X because ${found.unknown}.`) : "",
      found.wayOut ? make("p", {}, `To be rid of it, ${found.wayOut}.`) : "",
      links.length > 0
        ? make("ol", {}, ...links)
        : make("p", {}, "It has not changed since power-up."),
      found.rest ? make("p", {}, found.rest) : "",
      ports.some((port) => port.nets.includes(found.net)) ? "" : watch,
    ];
  }

  /**
   * @param {string} title
   * @param {(Node | string)[]} content
   */
  #fill(title, content) {
    const close = button("Close", () => this.close());
    this.#card.replaceChildren(make("header", {}, make("h2", {}, title), close), ...content);
    this.#card.hidden = false;
  }
}
