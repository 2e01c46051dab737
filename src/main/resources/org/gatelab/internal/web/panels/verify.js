/** @import { Entry } from "../drafts.js" */
/** @import { Session } from "../session.js" */
/** @import { Circuit, Diagnostic, Gallery, Place, Port } from "../types.js" */
import { atWidth, button, make, page } from "../dom.js";
import { read, write } from "../drafts.js";
import { messages, pointing } from "../messages.js";
import { slice } from "../session.js";
import { aside, grid, Panel } from "./panel.js";

/** @typedef {{line: number, in: string, expected: string, actual: string, rows: string[]}} Mismatch */

/**
 * @typedef {object} Verification
 * @property {string} verdict
 * @property {string} reason
 * @property {boolean} leavesOut whether a port, a column or an equation may have gone unchecked
 * @property {string[]} repairs
 * @property {(Place | null)[]} repairPlaces where the gate of each repair is written
 * @property {{name: string, verdict: string, reason: string}[]} tests those that were run
 * @property {Mismatch[]} failures
 * @property {string[]} oscillatingRows
 * @property {Diagnostic[]} diagnostics
 */

/** @type {Record<string, string>} */
const EXAMPLES = {
  table: "Paste a table with a header of port names, as from a spreadsheet:\na b y\n0 0 0\n0 1 1",
  equations: "One equation a line:\ny = a'b + ab'",
  circuit: "Paste a circuit in JSON, Verilog, Logisim, Digital, .bench or BLIF.",
  circuitTests: "Paste the text of a Digital or JSON file that holds tests.",
};

/** The controls that are kept with the specification, so that a reload drops no rule. */
const FIELDS = ["rule-allowed", "rule-gates", "rule-depth", "rule-fan-in"];
const CHECKBOXES = ["rule-strict", "verify-position"];

const USES_FILES = ["circuit", "circuitTests", "tests"];
const RUNS_TESTS = ["circuitTests", "tests"];

/** Checks the circuit against what it should do, again after each edit. A failure can be replayed. */
export class VerifyPanel {
  panel = new Panel("verify", () => this.#check());
  #session;
  #kind = page.select("verify-kind");
  #text = page.area("verify-text");
  #design = page.select("verify-design");
  #bits = page.input("verify-bits");
  /** Whether the user has asked for a check of this document. */
  #wanted = false;
  /** The text that was filled in for the user, which may be replaced. */
  #suggested = "";
  /** Whether the circuit that is being opened may get its own tests as the specification. */
  #mayOfferTests = false;
  #key;
  #designs;

  /**
   * @param {Session} session
   * @param {Gallery} offers
   */
  constructor(session, offers) {
    this.#session = session;
    this.#designs = [...offers.designs, ...offers.components];
    this.#design.append(...this.#designs.map(({ name }) => new Option(name, name)));
    this.#key = `gatelab/${offers.folder}/specification`;
    [this.#kind.value, this.#text.value] = read(this.#key) ?? ["table", ""];
    /** @type {Record<string, string | boolean>} */
    const settings = read(`${this.#key}/settings`) ?? {};
    for (const id of FIELDS) {
      page.input(id).value = String(settings[id] ?? "");
    }
    for (const id of CHECKBOXES) {
      page.input(id).checked = settings[id] === true;
    }
    page.select("verify-radix").value = String(settings.radix ?? page.select("verify-radix").value);
    session.on("circuit", () => {
      if (this.#mayOfferTests && session.circuit?.tests) {
        this.#kind.value = "tests";
        this.#want(false);
      }
      this.#mayOfferTests = false;
    });
    session.on("health", () => this.panel.invalidate());
    // A pasted circuit, or a circuit's tests, may use files that were changed in another window.
    addEventListener(
      "focus",
      () => USES_FILES.includes(this.#kind.value) && this.panel.invalidate(),
    );
    page.box("verify-form").oninput = this.#kind.onchange = () => {
      this.#remember();
      this.#want(false);
    };
    page.box("verify-form").onsubmit = (event) => {
      event.preventDefault();
      return this.#want(true);
    };
  }

  /**
   * Offers what a newly opened document would be checked against, unless the user has typed a text.
   * @param {Entry} entry
   * @param {string} table
   */
  suggest(entry, table) {
    this.#mayOfferTests = false;
    if (entry.kind === "design") {
      [this.#design.value, this.#bits.value] = entry.name.split(":");
    }
    if (this.#text.value === this.#suggested || !this.#text.value) {
      this.#text.value = table;
      this.#suggested = this.#text.value;
      this.#kind.value = "table";
      this.#mayOfferTests = !table;
    }
    this.#want(false);
  }

  /** @param {string} table */
  useTable(table) {
    this.#kind.value = "table";
    this.#text.value = table;
    this.#remember();
    this.#want(true);
  }

  #remember() {
    const text = this.#text.value;
    write(this.#key, [this.#kind.value, text === this.#suggested ? "" : text]);
    write(`${this.#key}/settings`, {
      radix: page.select("verify-radix").value,
      ...Object.fromEntries(FIELDS.map((id) => [id, page.input(id).value])),
      ...Object.fromEntries(CHECKBOXES.map((id) => [id, page.input(id).checked])),
    });
  }

  /** @param {boolean} wanted */
  #want(wanted) {
    const kind = this.#kind.value;
    this.#wanted = wanted;
    this.#text.hidden = kind === "design" || kind === "tests";
    this.#design.hidden = this.#bits.hidden = kind !== "design";
    page.select("verify-radix").hidden = kind !== "table";
    page.box("verify-picking").hidden = !RUNS_TESTS.includes(kind);
    page.input("verify-position").disabled = kind === "equations";
    this.#text.placeholder = EXAMPLES[kind] ?? "";
    return this.panel.invalidate();
  }

  async #check() {
    const session = this.#session;
    const circuit = session.circuit;
    if (!this.#wanted) {
      return [];
    }
    await session.requireCurrent();
    const kind = this.#kind.value;
    /** @type {Verification} */
    const result = await session.ask("verify", {
      kind,
      text:
        kind === "design"
          ? atWidth(this.#designs[this.#design.selectedIndex], this.#bits)
          : this.#text.value,
      tests: page
        .input("verify-tests")
        .value.split(";")
        .map((name) => name.trim())
        .filter(Boolean),
      radix: page.select("verify-radix").value,
      byPosition: kind !== "equations" && page.input("verify-position").checked,
      allowed: page
        .input("rule-allowed")
        .value.split(/[\s,]+/)
        .filter(Boolean),
      maxGates: page.input("rule-gates").value,
      maxDepth: page.input("rule-depth").value,
      maxFanIn: page.input("rule-fan-in").value,
      strict: page.input("rule-strict").checked,
    });
    const { verdict, reason, oscillatingRows } = result;
    // Only a pass that leaves nothing out is shown in green.
    const look = verdict === "pass" && result.leavesOut ? "undecided" : verdict;
    return [
      verdict === "error"
        ? ""
        : make("p", { className: `verdict ${look}` }, make("strong", {}, verdict), ` ${reason}`),
      result.tests.length > 1
        ? grid(
            ["test", "verdict", "reason"],
            result.tests.map((test) => ({
              cells: [test.name, test.verdict, make("div", {}, test.reason)],
            })),
          )
        : "",
      ...result.repairs.map((repair, i) =>
        repairLine(`${i === 0 ? "To mend it," : "Or"} ${repair}.`, result.repairPlaces[i]),
      ),
      ...messages(result.diagnostics),
      oscillatingRows.length > 0
        ? button("Replay the oscillation", () => session.replay(oscillatingRows))
        : "",
      ...(circuit && result.failures.length > 0 ? this.#failures(circuit, result.failures) : []),
    ];
  }

  /**
   * @param {Circuit} circuit
   * @param {Mismatch[]} failures
   */
  #failures(circuit, failures) {
    const lined = failures[0].line > 0;
    const rows = failures.map((failure) => ({
      cells: [
        ...(lined ? [String(failure.line)] : []),
        ...circuit.inputs.map((port) => slice(port, failure.in)),
        make("span", {}, ...circuit.outputs.flatMap((port) => wrongOutput(port, failure))),
      ],
      choose: failure.rows.length > 0 ? () => this.#session.replay(failure.rows) : undefined,
    }));
    const headings = [...(lined ? ["line"] : []), ...circuit.inputs.map((port) => port.name)];
    return [aside("Click a failure to replay it."), grid([...headings, "wrong"], rows)];
  }
}

/**
 * @param {Port} port
 * @param {Mismatch} failure
 */
function wrongOutput(port, failure) {
  const expected = slice(port, failure.expected);
  const actual = slice(port, failure.actual);
  const isWrong = [...expected].some((bit, i) => bit !== "x" && bit !== actual[i]);
  return isWrong ? [make("div", {}, `${port.name} is ${actual}, not ${expected}`)] : [];
}

/**
 * A repair, with a button that marks its gate in the picture.
 * @param {string} text
 * @param {Place | null | undefined} place
 */
function repairLine(text, place) {
  const show = button("Show it", () => {}, "link");
  return place ? pointing(make("p", {}, text, " ", show), place) : make("p", {}, text);
}
