/** @import { Session } from "../session.js" */
import { page } from "../dom.js";
import { slice } from "../session.js";
import { grid, Panel } from "./panel.js";

/**
 * The truth table, a page at a time. A click on a row applies it.
 * @param {Session} session
 */
export function tablePanel(session) {
  const earlier = page.button("table-earlier");
  const later = page.button("table-later");
  let first = 0;
  let pageRows = 0;
  /** @type {Map<string, HTMLElement>} */
  let lines = new Map();

  const markPresentRow = () => {
    const inputs = session.inputs;
    for (const [row, line] of lines) {
      line.classList.toggle("present", row === inputs);
    }
  };

  const panel = new Panel("table", async () => {
    const { inputs = [], outputs = [] } = session.circuit ?? {};
    page.box("table-range").textContent = "";
    earlier.hidden = later.hidden = true;
    /** @type {{total: number, pageRows: number, rows: {in: string, out: string}[]}} */
    const answer = await session.ask("table", { first });
    const { total, rows } = answer;
    pageRows = answer.pageRows;
    earlier.hidden = later.hidden = total <= pageRows;
    earlier.disabled = first === 0;
    later.disabled = first + pageRows >= total;
    const range = `${first} to ${first + rows.length - 1} of ${total.toLocaleString("en")}. `;
    page.box("table-range").textContent = `${earlier.hidden ? "" : range}Click a row to apply it.`;
    const table = grid(
      ["#", ...[...inputs, ...outputs].map((port) => port.name)],
      rows.map((row, index) => ({
        cells: [
          String(first + index),
          ...inputs.map((port) => slice(port, row.in)),
          ...outputs.map((port) => slice(port, row.out)),
        ],
        choose: () => session.apply(() => row.in),
      })),
    );
    for (const line of table.rows) {
      line.cells[inputs.length + 1]?.classList.add("first-output");
    }
    lines = new Map(rows.map((row, index) => [row.in, table.tBodies[0].rows[index]]));
    markPresentRow();
    return [table];
  });

  /** @param {number} pages */
  const turn = (pages) => {
    first += pages * pageRows;
    return panel.invalidate();
  };
  earlier.onclick = () => turn(-1);
  later.onclick = () => turn(1);
  session.on("circuit", () => {
    first = 0;
  });
  session.on("cursor", markPresentRow);
  return panel;
}
