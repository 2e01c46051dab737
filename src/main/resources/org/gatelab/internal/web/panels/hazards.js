/** @import { Session } from "../session.js" */
import { button, count, make } from "../dom.js";
import { slice } from "../session.js";
import { aside, grid, Panel } from "./panel.js";

/**
 * @typedef {object} Hazard
 * @property {string} output
 * @property {string} kind
 * @property {string} from
 * @property {string} to
 * @property {string[]} paths
 * @property {string[]} rows that replay it; none if the state that it needs was not reached
 */

/**
 * @typedef {object} Timing
 * @property {string} report
 * @property {number} total
 * @property {number} changes
 * @property {boolean} exhaustive
 * @property {number} worstSteps
 * @property {boolean} worstIsExact
 * @property {string[]} worstRows
 * @property {Hazard[]} hazards
 */

/**
 * The slowest transition and the hazards. A click replays one.
 * @param {Session} session
 */
export function hazardsPanel(session) {
  return new Panel("hazards", async () => {
    const inputs = session.circuit?.inputs ?? [];
    /** @type {Timing} */
    const timing = await session.ask("hazards");
    const { total, hazards, worstRows } = timing;
    const rows = hazards.map(({ output, kind, from, to, paths, rows: replay }) => {
      const values = inputs.map((port) => {
        const [before, after] = [slice(port, from), slice(port, to)];
        return before === after
          ? `${port.name}=${before} `
          : make("strong", {}, `${port.name}=${before}→${after} `);
      });
      const notes =
        replay.length > 0 ? paths : [...paths, "It needs a state that was not reached."];
      return {
        cells: [`${kind} on ${output}`, make("div", {}, ...values, ...notes.map(aside))],
        choose: replay.length > 0 ? () => session.replay(replay) : undefined,
      };
    });
    const worst = timing.worstIsExact ? "The slowest transition" : "The slowest of a sample";
    const tried = `${timing.exhaustive ? "all" : "a sample of"} ${count(timing.changes, "change")}`;
    const listed = hazards.length < total ? `${hazards.length} are listed. ` : "";
    return [
      make(
        "p",
        {},
        `${worst} takes ${count(timing.worstSteps, "step")}. `,
        worstRows.length > 0 ? button("Replay it", () => session.replay(worstRows), "link") : "",
      ),
      make(
        "p",
        {},
        make("strong", {}, total === 0 ? "No hazards" : count(total, "hazard")),
        ` in ${tried} of a single input.`,
      ),
      ...(total === 0
        ? []
        : [
            aside(`${listed}Click one to replay it.`),
            grid(["hazard", "inputs and racing paths"], rows),
          ]),
      make(
        "details",
        {},
        make("summary", {}, "The full timing report"),
        make("pre", {}, timing.report),
      ),
    ];
  });
}
