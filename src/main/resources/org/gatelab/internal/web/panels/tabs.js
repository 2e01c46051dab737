/** @import { Session } from "../session.js" */
/** @import { Panel } from "./panel.js" */
import { page } from "../dom.js";
import { showPanels } from "../layout.js";

/** Shows one panel at a time. */
export class Tabs {
  #panels;
  #ids;

  /**
   * @param {Session} session
   * @param {Panel[]} panels all but the source
   */
  constructor(session, panels) {
    this.#panels = panels;
    this.#ids = ["source", ...panels.map((panel) => panel.id)];
    for (const [index, id] of this.#ids.entries()) {
      const tab = page.button(`tab-${id}`);
      tab.onclick = () => this.select(id);
      tab.onkeydown = (event) => {
        if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
          event.preventDefault();
          const next = this.#ids.at(
            (index + (event.key === "ArrowLeft" ? -1 : 1)) % this.#ids.length,
          );
          page.button(`tab-${next}`).focus();
          page.button(`tab-${next}`).click();
        }
      };
    }
    for (const panel of panels) {
      session.on("circuit", () => panel.invalidate());
    }
    this.select("source");
  }

  /** @param {string} chosen */
  select(chosen) {
    for (const id of this.#ids) {
      page.box(id).hidden = id !== chosen;
      page.button(`tab-${id}`).ariaSelected = String(id === chosen);
      page.button(`tab-${id}`).tabIndex = id === chosen ? 0 : -1;
    }
    document.documentElement.classList.toggle("wide-side", chosen === "compare");
    showPanels(true);
    return this.#panels.find((panel) => panel.id === chosen)?.refresh();
  }
}
