package org.gatelab.internal.format.digital.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.digital.script.ParsedScript.BitsEntry;
import org.gatelab.internal.format.digital.script.ParsedScript.Command;
import org.gatelab.internal.format.digital.script.ParsedScript.Entry;
import org.gatelab.internal.format.digital.script.ParsedScript.LetCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.LetterEntry;
import org.gatelab.internal.format.digital.script.ParsedScript.LoopCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.NumberEntry;
import org.gatelab.internal.format.digital.script.ParsedScript.RowCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.WhileCommand;

/** Carries out the statements of a script, and hands on the values of each row that they reach. */
final class ScriptRun implements ScriptTerm.Surroundings {
  /** Every student gets the same random rows, in every run. */
  private static final long SEED = 1;

  private final ScriptColumns columns;
  private final ExpandedRows rows;
  private final Random random = new Random(SEED);

  /** The variables of each open loop, the innermost first, and last those of the script. */
  private final Deque<Map<String, Long>> scopes = new ArrayDeque<>(List.of(new HashMap<>()));

  private boolean inCount;
  private long steps;

  ScriptRun(ScriptColumns columns, ExpandedRows rows) {
    this.columns = columns;
    this.rows = rows;
  }

  void run(List<Command> body) {
    for (Command command : body) {
      step(command.at());
      if (command instanceof RowCommand row) {
        rows.add(values(row), row.at());
      } else if (command instanceof LetCommand let) {
        scopes.element().put(let.variable(), let.value().valueIn(this));
      } else if (command instanceof LoopCommand loop) {
        loop(loop);
      } else if (command instanceof WhileCommand loop) {
        while (loop.condition().valueIn(this) != 0) {
          run(loop.body());
        }
      } else {
        random.setSeed(SEED);
      }
    }
  }

  /**
   * What a loop assigns lasts from pass to pass, and hides an outer variable until the loop ends.
   */
  private void loop(LoopCommand loop) {
    long passes = count(loop.passes());
    scopes.push(new HashMap<>());
    for (long pass = 0; pass < passes; pass++) {
      step(loop.at());
      scopes.element().put(loop.counter(), pass);
      run(loop.body());
    }
    scopes.pop();
  }

  /** Digital works out a count before the test runs, so it cannot use a variable. */
  private long count(ScriptTerm term) {
    inCount = true;
    long count = term.valueIn(this);
    inCount = false;
    return count;
  }

  private List<ScriptValue> values(RowCommand row) {
    List<ScriptValue> values = new ArrayList<>();
    for (Entry entry : row.entries()) {
      step(row.at());
      if (entry instanceof LetterEntry letter) {
        values.add(letter.value());
      } else if (entry instanceof NumberEntry number) {
        values.add(ScriptValue.of(number.value().valueIn(this)));
      } else if (entry instanceof BitsEntry bits) {
        long count = count(bits.count());
        if (count > Long.SIZE) {
          throw new InputException(
              DiagnosticCode.BAD_VALUE,
              row.at(),
              "bits(...) asks for " + count + " bits, and a value has 64",
              "split it in two");
        }
        long value = bits.value().valueIn(this);
        for (long left = count; left > 0; left--) {
          values.add(ScriptValue.of((value >> (left - 1)) & 1));
        }
      }
    }
    if (values.size() != columns.named()) {
      throw new InputException(
          DiagnosticCode.ROW_LENGTH,
          row.at(),
          "this row has "
              + Text.count(values.size(), "value")
              + ", and the header in line "
              + columns.header().line()
              + " has "
              + Text.count(columns.named(), "name"),
          "give each signal one value; a remark needs # before it");
    }
    return values;
  }

  @Override
  public long variable(String name, Position at) {
    if (inCount) {
      throw new InputException(
          DiagnosticCode.UNKNOWN_NAME,
          at,
          "the count of a loop, a repeat or bits cannot use the variable " + Text.quoted(name),
          "write the number itself, or use 'while'");
    }
    for (Map<String, Long> scope : scopes) {
      Long value = scope.get(name);
      if (value != null) {
        return value;
      }
      step(at);
    }
    if (columns.isOutput(name)) {
      throw new InputException(
          DiagnosticCode.UNSUPPORTED,
          at,
          "this reads the circuit's output "
              + Text.quoted(name)
              + ", and gatelab works out all rows before the circuit runs",
          "keep the expected value in a variable, with 'let'");
    }
    throw new InputException(
        DiagnosticCode.UNKNOWN_NAME,
        at,
        "there is no variable " + Text.quoted(name) + " here",
        "give it a value first, with 'let'; a test in gatelab cannot read the circuit's signals");
  }

  @Override
  public long randomBits() {
    rows.noteRandom();
    return random.nextLong();
  }

  @Override
  public void step(Position at) {
    Limit.SCRIPT_STEPS.check(++steps, at);
  }
}
