import { page } from "./dom.js";
import { read, write } from "./drafts.js";

const KEY_STEP = 32;

/** The theme, the two switches and the two dividers. */
export function arrangePage() {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const showTheme = () => {
    const dark = read("gatelab/dark") ?? system.matches;
    root.classList.toggle("dark", dark === true);
    page.button("theme").ariaPressed = String(dark);
  };
  system.onchange = showTheme;
  page.button("theme").onclick = () => {
    write("gatelab/dark", !root.classList.contains("dark"));
    showTheme();
  };
  showTheme();

  page.button("toggle-side").onclick = () => showPanels(root.classList.contains("no-side"));
  page.button("toggle-waves").onclick = () => {
    const shown = page.box("waves").hidden;
    page.box("waves").hidden = page.box("wave-split").hidden = !shown;
    page.button("toggle-waves").ariaPressed = String(shown);
  };
  divide(
    "side-split",
    "--side",
    () => page.box("side").offsetWidth,
    (event) => event.clientX,
  );
  divide(
    "wave-split",
    "--waves",
    () => page.box("waves").offsetHeight,
    (event) => innerHeight - event.clientY,
  );
}

/** @param {boolean} shown */
export function showPanels(shown) {
  document.documentElement.classList.toggle("no-side", !shown);
  page.button("toggle-side").ariaPressed = String(shown);
}

/**
 * Lets a divider be dragged, or moved with the arrow keys.
 * @param {string} id
 * @param {string} property the CSS variable that holds the size
 * @param {() => number} size
 * @param {(event: PointerEvent) => number} sizeAt
 */
function divide(id, property, size, sizeAt) {
  const divider = page.box(id);
  const resize = (/** @type {number} */ pixels) => {
    document.documentElement.style.setProperty(property, `${Math.max(0, pixels)}px`);
    divider.ariaValueNow = String(size());
  };
  divider.ariaValueNow = String(size());
  divider.onpointerdown = (event) => divider.setPointerCapture(event.pointerId);
  divider.onpointermove = (event) => {
    if (divider.hasPointerCapture(event.pointerId)) {
      resize(sizeAt(event));
    }
  };
  divider.onkeydown = (event) => {
    if (event.key.startsWith("Arrow")) {
      event.preventDefault();
      resize(size() + (["ArrowRight", "ArrowUp"].includes(event.key) ? KEY_STEP : -KEY_STEP));
    }
  };
}
