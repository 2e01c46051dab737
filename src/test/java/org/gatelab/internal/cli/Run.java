package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;

/** One run of the command line inside the test's own process. */
public record Run(int exit, String out, String err) {
  static {
    System.setProperty("gatelab.debug", "true");
  }

  /** Runs gatelab with the arguments' texts and empty standard input. */
  public static Run of(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = into(out, err, input, args);
    return new Run(exit, out.toString(), err.toString());
  }

  /** Runs gatelab with these as its standard streams, and gives the exit code. */
  static int into(Writer out, Writer err, String input, Object... args) {
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Terminal terminal =
        new Terminal(in, new PrintWriter(out), new PrintWriter(err), true, false, false, 100);
    return new Main(terminal).run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  /** Asserts exit code 0. */
  public Run ok() {
    return exits(0);
  }

  public Run exits(int expected) {
    assertThat(exit).as("exit code of a run that printed%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  /** Standard output, parsed. */
  public JsonNode json() {
    return tools.jackson.databind.json.JsonMapper.shared().readTree(out);
  }
}
