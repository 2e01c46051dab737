import { button, page } from "./dom.js";
import { pointing } from "./messages.js";

/** A repair names its gate in quotes, and then the file and the line. */
const PLACE = /^.*' \((.+):(\d+)\) to [A-Z]+/;

/** Lets each repair that the Verify panel shows mark its gate in the picture. */
export function offerRepairs() {
  const result = page.box("verify-result");
  new MutationObserver(() => {
    for (const repair of result.querySelectorAll(":scope > p:not([class])")) {
      const [, file, line] = PLACE.exec(repair.textContent ?? "") ?? [];
      if (file && repair instanceof HTMLElement) {
        const show = button("Show it", () => {}, "link");
        pointing(repair, { file, line: Number(line), column: 0 }).append(" ", show);
      }
    }
  }).observe(result, { childList: true });
}
