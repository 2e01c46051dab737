/** @import { Diagnostic, Place } from "./types.js" */
import { Code, Failure } from "./api.js";
import { button, make, page } from "./dom.js";

/** The endings of the files whose lines stand for symbols of a drawing. */
const DRAWN = /\.(circ|dig)$/i;

/**
 * Makes a click on an element, or on a button in it, mark the symbol that is written at a place.
 * @template {HTMLElement} T
 * @param {T} element
 * @param {Place} place
 */
export function pointing(element, { file, line, column }) {
  element.classList.add("pointing");
  element.title = "Click to mark it in the picture";
  element.onclick = () =>
    dispatchEvent(new CustomEvent("point", { detail: { file, line, column } }));
  return element;
}

/**
 * A diagnostic with its place and its hint. A click on a warning marks what it is about.
 * @param {Diagnostic} diagnostic
 * @param {() => void} [visit] goes to its line in the editor
 */
export function message(diagnostic, visit) {
  const { severity, file, line, column, hint } = diagnostic;
  const place = [file, line, column].filter(Boolean).join(":");
  // After an error the picture is of an earlier text, whose lines may have been others.
  const points = severity === "warning" && line > 0 && (visit || DRAWN.test(file));
  const paragraph = make(
    "p",
    { className: `message ${severity}` },
    visit
      ? button(`line ${line}`, visit, "link")
      : points
        ? button(place, () => {}, "link")
        : place,
    visit || place ? ": " : "",
    make("strong", {}, `${severity}: `),
    diagnostic.message,
    hint ? make("span", { className: "hint" }, hint) : "",
  );
  return points ? pointing(paragraph, diagnostic) : paragraph;
}

/** @param {Diagnostic[]} diagnostics */
export function messages(diagnostics) {
  return diagnostics.map((diagnostic) => message(diagnostic));
}

/**
 * Shows diagnostics at the top of the page, until they are dismissed or replaced.
 * @param {Diagnostic[]} diagnostics
 */
export function announce(diagnostics) {
  page.box("alert-text").replaceChildren(...messages(diagnostics));
  page.box("alert").hidden = diagnostics.length === 0;
  page.box("alert").dataset.code = diagnostics[0]?.code ?? "";
}

/** Announces every failure that no panel has a place for. */
export function announceFailures() {
  page.button("dismiss").onclick = () => announce([]);
  addEventListener("answered", () => {
    if (page.box("alert").dataset.code === Code.NO_SERVER) {
      announce([]);
    }
  });
  addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof Failure) {
      event.preventDefault();
      announce(event.reason.diagnostics);
    }
  });
}
