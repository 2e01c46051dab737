/** @import { Port } from "./types.js" */
/** @import { Session } from "./session.js" */
import { button, make, page } from "./dom.js";
import { slice, splice } from "./session.js";
import { parseWord } from "./words.js";

const WIDEST_FIELD = 34;

/**
 * The bar of inputs and outputs. Enter applies all the fields at one instant, which a click cannot,
 * and so does a pulse of the clock.
 * @param {Session} session
 */
export function showPorts(session) {
  const form = page.box("ports");
  /** @type {[Port, HTMLInputElement][]} */
  let fields = [];
  /** @type {[Port, HTMLElement][]} */
  let readings = [];
  let shown = "";

  /** @param {[Port, HTMLElement]} pair */
  const labelled = ([port, element]) => make("label", {}, port.name, element);

  /** Applies the fields that were typed in, and a pulse if the place of a clock is given. */
  const apply = (clock = -1) => {
    const typed = fields
      .map(([port, input]) => ({ port, word: parseWord(input.value, port.bits.length) ?? "" }))
      .filter(({ port, word }) => word && word !== slice(port, shown));
    return session.apply((inputs) => {
      const row = typed.reduce((sofar, { port, word }) => splice(sofar, port.offset, word), inputs);
      return clock < 0 ? row : splice(row, clock, "C");
    });
  };
  const isValid = () => fields.every(([, input]) => input.reportValidity());

  session.on("circuit", () => {
    const circuit = session.circuit;
    fields = circuit?.inputs.map((port) => [port, field(port)]) ?? [];
    readings = circuit?.outputs.map((port) => [port, make("span", { className: "word" })]) ?? [];
    shown = "";
    const pulse = button("Pulse clock", () => isValid() && apply(circuit?.clock), "primary");
    form.replaceChildren(
      make("span", { id: "inputs" }, ...fields.map(labelled)),
      fields.length > 0 ? make("button", { type: "submit", id: "set" }, "Set") : "",
      circuit && circuit.clock >= 0 ? Object.assign(pulse, { id: "pulse" }) : "",
      make("span", { id: "outputs" }, ...readings.map(labelled)),
    );
  });

  const showInputs = () => {
    shown = session.inputs;
    for (const [port, input] of fields) {
      input.value = slice(port, shown);
      input.setCustomValidity("");
    }
  };
  session.on("applied", showInputs);
  session.on("cursor", () => {
    // What is being typed stays until the inputs really change.
    if (shown !== session.inputs) {
      showInputs();
    }
    for (const [port, reading] of readings) {
      reading.textContent = session.word(port);
    }
  });

  form.onsubmit = (event) => {
    event.preventDefault();
    return apply();
  };
}

/**
 * Lets the user type the input that starts at this place in a row.
 * @param {number} offset
 */
export function focusField(offset) {
  /** @type {HTMLElement | null} */
  const input = page.box("ports").querySelector(`input[data-offset="${offset}"]`);
  input?.focus();
}

/** @param {Port} port */
function field(port) {
  const width = port.bits.length;
  const digits = `${width} digits, each 0, 1, x or z, from ${port.bits[0]} on`;
  const others = "a number that fits, as 2 or 0x2; or one 0, x or z for all bits";
  const title = width === 1 ? "0, 1, x or z" : `${digits}; ${others}`;
  const input = make("input", {
    className: "word",
    required: true,
    spellcheck: false,
    autocomplete: "off",
    title,
    onfocus: () => input.select(),
    oninput: () => input.setCustomValidity(parseWord(input.value, width) ? "" : `Type ${title}.`),
  });
  input.dataset.offset = String(port.offset);
  input.style.width = `${Math.min(width, WIDEST_FIELD) + 0.3}ch`;
  return input;
}
