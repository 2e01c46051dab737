/** @import { Circuit, Diagnostic, Port, Source, Timeline } from "./types.js" */
import { Code, call, Failure } from "./api.js";
import { Queue } from "./queue.js";

/** The symbols of the values 0 to 3. */
export const SYMBOLS = "01xz";

/**
 * A port's part of a row.
 * @param {Port} port
 * @param {string} row
 */
export function slice(port, row) {
  return row.slice(port.offset, port.offset + port.bits.length);
}

/**
 * The row with other symbols from a place on.
 * @param {string} row
 * @param {number} offset
 * @param {string} symbols
 */
export function splice(row, offset, symbols) {
  return row.slice(0, offset) + symbols + row.slice(offset + symbols.length);
}

/**
 * The last good circuit, the rows applied to it, and the cursor that all views share. The server
 * simulates; this only plays back the changes that it reports.
 *
 * Events: `circuit`, then `timeline`, then `cursor`; `applied` after the user's new rows; and
 * `outdated` when a file that the circuit uses is found to have changed.
 */
export class Session extends EventTarget {
  /** @type {Circuit | null} */
  circuit = null;
  /** @type {Timeline | null} */
  timeline = null;
  /** @type {string[]} */
  rows = [];
  /** The inner nets that have a waveform. @type {string[]} */
  watched = [];
  /** An index into the timeline's instants. */
  cursor = 0;
  /** The value of each net at the cursor. */
  values = new Uint8Array();
  /** Counts the documents opened, so that a view can tell an edit from another circuit. */
  opened = 0;
  /** @type {Source | null} */
  #source = null;
  /** Clicks take turns, so that each starts from the inputs that the one before left. */
  #queue = new Queue();
  #loads = 0;

  /**
   * @param {"circuit" | "timeline" | "cursor" | "applied" | "outdated" | "health"} event
   * @param {() => unknown} listener
   */
  on(event, listener) {
    this.addEventListener(event, listener);
  }

  /** Whether the latest text has a mistake. The event "health" tells of a change. */
  #faulty = false;

  get instant() {
    return this.timeline?.instants[this.cursor];
  }

  get atEnd() {
    return this.cursor >= (this.timeline?.instants.length ?? 0) - 1;
  }

  /** The inputs that the cursor's row leaves behind. */
  get inputs() {
    return (this.rows[(this.instant?.row ?? 1) - 1] ?? "").replaceAll("C", "0");
  }

  /**
   * A port's value at the cursor.
   * @param {Port} port
   */
  word(port) {
    return port.nets.map((net) => SYMBOLS[this.values[net]]).join("");
  }

  /**
   * Loads a text. After an edit the rows are kept if they still fit, and a mistake changes nothing.
   * @param {Source} source
   * @param {boolean} isEdit
   * @returns {Promise<Diagnostic[]>} its warnings; none if a later text has taken its turn
   */
  load(source, isEdit) {
    const load = ++this.#loads;
    return this.#queue.add(async () => {
      if (!isEdit) {
        this.opened++;
        this.watched = [];
        this.circuit = null;
        this.timeline = null;
      }
      if (load !== this.#loads) {
        return [];
      }
      try {
        /** @type {Circuit} */
        const circuit = await call("load", source);
        const wasFaulty = this.#faulty;
        this.#faulty = false;
        const sameText = JSON.stringify(source) === JSON.stringify(this.#source);
        if (sameText && this.circuit?.partsVersion === circuit.partsVersion) {
          this.circuit.id = circuit.id;
          if (wasFaulty) {
            this.#tell("health");
          }
          return circuit.diagnostics;
        }
        const rows = sameInputs(circuit, this.circuit) ? this.rows : [firstRow(circuit)];
        const timeline = await call("run", { id: circuit.id, rows, watched: this.watched });
        this.#source = source;
        this.circuit = circuit;
        this.#keep(rows, timeline, Number.POSITIVE_INFINITY);
        // Rows behind an oscillation stay, since the next edit may end it.
        this.rows = rows;
        this.#tell("circuit", "timeline", "cursor");
        return circuit.diagnostics;
      } catch (thrown) {
        this.#faulty = true;
        this.#tell("health");
        throw thrown;
      } finally {
        if (!this.circuit) {
          this.#tell("circuit", "timeline", "cursor");
        }
      }
    });
  }

  /**
   * Calls the server about the circuit, which is loaded again if the server has forgotten it.
   * @template T
   * @param {string} name
   * @param {object} [parameters]
   * @returns {Promise<T>}
   */
  async ask(name, parameters = {}) {
    const circuit = this.circuit;
    const source = this.#source;
    if (!circuit || !source) {
      throw Failure.of("there is no circuit yet", "mend the errors under Source");
    }
    try {
      return await call(name, { ...parameters, id: circuit.id });
    } catch (thrown) {
      if (!Failure.is(thrown, Code.NOT_LOADED)) {
        throw thrown;
      }
      await this.#loadAgain(circuit, source);
      return call(name, { ...parameters, id: circuit.id });
    }
  }

  /** Throws unless the circuit on the screen is what the text and its files on disk now say. */
  async requireCurrent() {
    if (this.#faulty && this.circuit) {
      throw Failure.of("there is no verdict while the text has an error", "mend it under Source");
    } else if (this.circuit?.partsVersion && this.#source) {
      await this.#loadAgain(this.circuit, this.#source);
    }
  }

  /**
   * @param {Circuit} circuit
   * @param {Source} source
   */
  async #loadAgain(circuit, source) {
    /** @type {Circuit} */
    const again = await call("load", source);
    if (again.partsVersion !== circuit.partsVersion) {
      this.#tell("outdated");
      throw Failure.of("a file that this circuit uses has changed on disk", "try again");
    }
    circuit.id = again.id;
  }

  /**
   * Adds a row after the cursor's, in place of any later ones and of one that oscillates.
   * @param {(inputs: string) => string} next makes the row from the present inputs
   */
  apply(next) {
    return this.#run(() => {
      const kept = Math.min(this.instant?.row ?? 0, this.timeline?.restingRows ?? 0);
      return [...this.rows.slice(0, kept), next(this.inputs)];
    });
  }

  /**
   * Powers up again and runs these rows, or only the first row.
   * @param {string[]} [rows]
   */
  replay(rows) {
    return this.#run((circuit) => rows ?? [firstRow(circuit)]);
  }

  /**
   * Gives an inner net a waveform, or takes it away.
   * @param {string} name
   */
  toggleWatch(name) {
    return this.#queue.add(async () => {
      const others = this.watched.filter((watched) => watched !== name);
      this.watched = others.length < this.watched.length ? others : [...others, name];
      this.#keep(this.rows, await this.#simulate(this.rows), this.cursor);
      this.#tell("timeline", "cursor");
    });
  }

  /** @param {number} cursor */
  seek(cursor) {
    this.#place(cursor);
    this.#tell("cursor");
  }

  /** @param {number} time */
  seekTime(time) {
    this.seek(this.timeline?.instants.findLastIndex((instant) => instant.time <= time) ?? 0);
  }

  /**
   * The cursor of a row's first instant.
   * @param {number} row
   */
  startOf(row) {
    return this.timeline?.instants.findIndex((instant) => instant.row >= row) ?? 0;
  }

  /** @param {(circuit: Circuit) => string[]} plan */
  #run(plan) {
    const { circuit, opened } = this;
    return this.#queue.add(async () => {
      // A click that has waited for another circuit to load was not meant for that one.
      if (this.circuit && opened === this.opened && sameInputs(circuit, this.circuit)) {
        const rows = plan(this.circuit);
        this.#keep(rows, await this.#simulate(rows), 0);
        this.#place(this.startOf(this.rows.length));
        this.#tell("timeline", "cursor", "applied");
      }
    });
  }

  /**
   * @param {string[]} rows
   * @returns {Promise<Timeline>}
   */
  #simulate(rows) {
    return this.ask("run", { rows, watched: this.watched });
  }

  /**
   * @param {string[]} rows
   * @param {Timeline} timeline
   * @param {number} cursor
   */
  #keep(rows, timeline, cursor) {
    this.rows = rows.slice(0, timeline.restingRows + 1);
    this.timeline = timeline;
    this.#place(cursor);
  }

  /** @param {number} cursor */
  #place(cursor) {
    if (!this.timeline) {
      return;
    }
    const { initial, instants } = this.timeline;
    this.cursor = Math.max(0, Math.min(cursor, instants.length - 1));
    this.values = Uint8Array.from(initial, (symbol) => SYMBOLS.indexOf(symbol));
    for (const instant of instants.slice(0, this.cursor + 1)) {
      for (const change of instant.changes) {
        this.values[change >> 2] = change & 3;
      }
    }
  }

  /** @param {...string} events */
  #tell(...events) {
    for (const event of events) {
      this.dispatchEvent(new Event(event));
    }
  }
}

/** @param {...(Circuit | null)} circuits */
function sameInputs(...circuits) {
  const names = circuits.map((circuit) =>
    JSON.stringify(circuit?.inputs.map((port) => [port.bits, port.bidirectional])),
  );
  return new Set(names).size === 1;
}

/**
 * The inputs at power-up: 0, but z at a bidirectional port, so that the circuit can drive it.
 * @param {Circuit} circuit
 */
function firstRow(circuit) {
  return circuit.inputs
    .map((port) => (port.bidirectional ? "z" : "0").repeat(port.bits.length))
    .join("");
}
