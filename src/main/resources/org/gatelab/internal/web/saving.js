import { Failure } from "./api.js";

/** The programs whose files gatelab reads, and the outermost element of each. */
const PROGRAMS = [
  { ending: ".circ", name: "Logisim", root: "project" },
  { ending: ".dig", name: "Digital", root: "circuit" },
];

/**
 * Refuses to give a Logisim or Digital file a text that its program could not open.
 * @param {string} fileName
 * @param {string} text
 */
export function checkSaving(fileName, text) {
  const program = PROGRAMS.find(({ ending }) => fileName.toLowerCase().endsWith(ending));
  if (!program) {
    return;
  }
  const xml = new DOMParser().parseFromString(text, "application/xml");
  if (xml.documentElement.tagName !== program.root || xml.querySelector("parsererror")) {
    throw Failure.of(
      `${program.name} could not open this text, so it is not saved as ${fileName}`,
      "mend its XML, or use Save as with another ending",
    );
  }
}
