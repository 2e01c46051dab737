/** @import { Diagnostic } from "./types.js" */

/** Something that the user must be told. */
export class Failure extends Error {
  /** @param {Diagnostic[]} diagnostics */
  constructor(diagnostics) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
  }

  /**
   * @param {string} message
   * @param {string} hint
   */
  static of(message, hint, code = "lab") {
    return new Failure([{ severity: "error", code, file: "", line: 0, column: 0, message, hint }]);
  }

  /**
   * The diagnostics of what was thrown. Anything but a failure is a fault, and is thrown on.
   * @param {unknown} thrown
   */
  static diagnosticsOf(thrown) {
    if (thrown instanceof Failure) {
      return thrown.diagnostics;
    }
    throw thrown;
  }
}

/**
 * Calls the server. The window hears `answered` if it is there.
 * @template T
 * @param {string} name
 * @param {object} [parameters]
 * @returns {Promise<T>}
 * @throws {Failure}
 */
export async function call(name, parameters = {}) {
  /** @returns {never} */
  const noServer = () => {
    throw Failure.of(
      "the lab's server does not answer",
      "start it again with 'gatelab serve'; this browser keeps your edits",
      "no-server",
    );
  };
  const response = await fetch(`internal/${name}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(parameters),
  }).catch(noServer);
  const body = await response.text().catch(noServer);
  dispatchEvent(new Event("answered"));
  if (!response.ok) {
    throw Failure.of(body.trim(), "the command line takes larger files");
  }
  const answer = JSON.parse(body);
  if (answer.failed) {
    throw new Failure(answer.diagnostics);
  }
  return answer;
}
