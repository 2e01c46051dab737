/** @import { Port } from "./types.js" */
/** @import { Session } from "./session.js" */
import { button, make, page } from "./dom.js";
import { slice } from "./session.js";

const WIDEST_FIELD = 34;

/**
 * The bar of inputs and outputs. Enter applies all the fields at one instant, which a click cannot.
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

  session.on("circuit", () => {
    const circuit = session.circuit;
    fields = circuit?.inputs.map((port) => [port, field(port)]) ?? [];
    readings = circuit?.outputs.map((port) => [port, make("span", { className: "word" })]) ?? [];
    shown = "";
    const pulse = button("Pulse clock", () => session.pulse(), "primary");
    form.replaceChildren(
      ...fields.map(labelled),
      fields.length > 0 ? make("button", { type: "submit", id: "set" }, "Set") : "",
      circuit && circuit.clock >= 0 ? Object.assign(pulse, { id: "pulse" }) : "",
      make("span", { id: "outputs" }, ...readings.map(labelled)),
    );
  });

  session.on("cursor", () => {
    // What is being typed stays until the inputs really change.
    if (shown !== session.inputs) {
      shown = session.inputs;
      for (const [port, input] of fields) {
        input.value = slice(port, shown);
      }
    }
    for (const [port, reading] of readings) {
      reading.textContent = session.word(port);
    }
  });

  form.onsubmit = (event) => {
    event.preventDefault();
    const row = fields.map(([, input]) => input.value.toLowerCase()).join("");
    return session.apply(() => row);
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
