/** @import { Diagnostic } from "./types.js" */
import { Code, Failure } from "./api.js";
import { button, make, page } from "./dom.js";

/**
 * A diagnostic with its place and its hint.
 * @param {Diagnostic} diagnostic
 * @param {() => void} [visit] goes to its line in the editor
 */
export function message(diagnostic, visit) {
  const { severity, file, line, column, hint } = diagnostic;
  const place = [file, line, column].filter(Boolean).join(":");
  return make(
    "p",
    { className: `message ${severity}` },
    visit ? button(`line ${line}`, visit, "link") : place,
    visit || place ? ": " : "",
    make("strong", {}, `${severity}: `),
    diagnostic.message,
    hint ? make("span", { className: "hint" }, hint) : "",
  );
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
