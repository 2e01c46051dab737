package org.gatelab.internal.format.digital.script;

import org.gatelab.internal.base.Position;

/** An expression of a script, ready to be worked out. */
interface ScriptTerm {
  long valueIn(Surroundings surroundings);

  /** What an expression can ask for. */
  interface Surroundings {
    long variable(String name, Position at);

    /** The next 64 bits of the script's random sequence. */
    long randomBits();

    /** Counts one step of work against the limit. */
    void step(Position at);
  }
}
