/** @import { Session } from "../session.js" */
import { call } from "../api.js";
import { make, page, picture, widthIn } from "../dom.js";
import { aside, grid, Panel } from "./panel.js";

/**
 * @typedef {object} Comparison
 * @property {{title: string, headings: string[], rows: string[][]}[]} sections
 * @property {string[]} notes
 * @property {string[]} findings
 * @property {string[]} charts
 */

/**
 * The built-in designs side by side, with charts against width.
 * @param {Session} session
 */
export function comparePanel(session) {
  const bits = page.input("compare-bits");
  const basis = page.select("compare-basis");
  const withOpen = page.input("compare-open");
  const panel = new Panel("compare", async () => {
    const settings = {
      bits: widthIn(bits, Number(bits.max)),
      basis: basis.value,
      withOpen: withOpen.checked,
    };
    /** @type {Comparison} */
    const { sections, notes, findings, charts } = await (withOpen.checked
      ? session.ask("compare", settings)
      : call("compare", settings));
    return [
      ...sections.flatMap(({ title, headings, rows }) => [
        make("h2", {}, title),
        grid(
          headings,
          rows.map((cells) => ({ cells })),
        ),
      ]),
      ...notes.map(aside),
      make("ul", {}, ...findings.map((finding) => make("li", {}, finding))),
      make("div", { className: "charts" }, ...charts.map(picture)),
    ];
  });
  bits.onchange = basis.onchange = withOpen.onchange = () => panel.invalidate();
  return panel;
}
