/** @import { Port } from "./types.js" */
/** @import { Session } from "./session.js" */
import { button, make, page } from "./dom.js";
import { slice, splice } from "./session.js";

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
      .map(([port, input]) => ({ port, word: input.value.toLowerCase() }))
      .filter(({ port, word }) => word !== slice(port, shown));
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

/** @param {Port} port */
function field(port) {
  const width = port.bits.length;
  const input = make("input", {
    className: "word",
    required: true,
    spellcheck: false,
    autocomplete: "off",
    pattern: `[01xX]{${width}}`,
    title: width === 1 ? "0, 1 or x" : `${width} digits, each 0, 1 or x, from ${port.bits[0]} on`,
    onfocus: () => input.select(),
  });
  input.style.width = `${Math.min(width, WIDEST_FIELD) + 0.3}ch`;
  return input;
}
