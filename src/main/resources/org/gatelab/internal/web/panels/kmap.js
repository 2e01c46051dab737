/** @import { Session } from "../session.js" */
import { make, page, picture } from "../dom.js";
import { aside, Panel } from "./panel.js";

/**
 * A K-map for each output bit, with its minimal form.
 * @param {Session} session
 */
export function kmapPanel(session) {
  const product = page.input("kmap-product");
  const hazardFree = page.input("kmap-safe");
  const panel = new Panel("kmap", async () => {
    /** @type {{maps: {svg: string, text: string}[], note: string}} */
    const { maps, note } = await session.ask("kmap", {
      product: product.checked,
      hazardFree: hazardFree.checked,
    });
    const figures = maps.map(({ svg, text }) =>
      make(
        "figure",
        {},
        picture(svg),
        make("details", {}, make("summary", {}, "Minterms and implicants"), make("pre", {}, text)),
      ),
    );
    return [...figures, aside(note)];
  });
  product.onchange = hazardFree.onchange = () => panel.invalidate();
  return panel;
}
