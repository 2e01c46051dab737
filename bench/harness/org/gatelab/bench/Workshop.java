package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The scratch folder, the public netlists, and the running and timing of programs. */
final class Workshop {
  /** A case needs a program or a file that is not there. */
  static final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1;

    Missing(String what) {
      super(what + " is missing");
    }
  }

  /** A finished process: its wall-clock time and its standard output. */
  record Run(double seconds, int exit, String out, String err) {
    /** Throws unless the output holds this text. */
    Run printing(String text) throws IOException {
      check(out.contains(text), "expected '" + text + "' in:\n" + out + err);
      return this;
    }
  }

  /** A run with its peak resident memory. */
  record Weighed(Run run, long megabytes) {}

  private final Path folder;
  private final List<String> gatelab = List.of(setting("GATELAB", "./gatelab").split(" +"));

  Workshop(Path folder) {
    this.folder = folder;
  }

  private static String setting(String name, String usual) {
    return System.getenv().getOrDefault(name, usual);
  }

  static void check(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Path write(String name, CharSequence text) throws IOException {
    return Files.writeString(file(name), text);
  }

  /** A public netlist, such as {@code iscas85/c17.bench}. */
  static Path netlist(String name) {
    Path path = Path.of(setting("NETLISTS", "../shared/netlists"), name);
    if (!Files.exists(path)) {
      throw new Missing(path.toString());
    }
    return path;
  }

  /** The first of these programs that is on the PATH. */
  static Path program(String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.of(setting("PATH", "").split(":")).map(dir -> Path.of(dir, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new Missing(names[0]));
  }

  /** Runs gatelab, which must succeed. */
  Run gatelab(Object... args) throws IOException {
    return run(gatelab, List.of(args));
  }

  /** Runs gatelab, whatever its exit code. */
  Run attempt(Object... args) throws IOException {
    return start(gatelab, List.of(args));
  }

  /** Runs gatelab under GNU time, with further flags for Java. */
  Weighed weigh(String flags, Object... args) throws IOException {
    Path peak = file("peak");
    List<Object> time = List.of(program("gtime", "time"), "-f", "%M", "-o", peak);
    Run run = run("env", "GATELAB_OPTS=" + flags, time, gatelab, List.of(args));
    return new Weighed(run, Long.parseLong(Files.readString(peak).strip()) / 1024);
  }

  /** The name and version of Java, and of each peer that is there. */
  List<String> versions() throws IOException {
    List<String> versions = new ArrayList<>(List.of("Java " + System.getProperty("java.version")));
    addVersion(versions, "Icarus Verilog", () -> run(program("iverilog"), "-V"));
    addVersion(versions, "Verilator", () -> run(program("verilator"), "--version"));
    addVersion(versions, "ABC", () -> abc("version"));
    return versions;
  }

  private interface Call {
    Run run() throws IOException;
  }

  private static void addVersion(List<String> versions, String name, Call call) throws IOException {
    try {
      Matcher number = Pattern.compile("[0-9]+\\.[0-9]+").matcher(call.run().out());
      versions.add(number.find() ? name + " " + number.group() : name);
    } catch (Missing e) {
      versions.add("no " + name);
    }
  }

  Run abc(String script) throws IOException {
    return run(program("berkeley-abc", "abc"), "-q", script);
  }

  /** Runs a command, which must succeed. A list among the words stands for its items. */
  Run run(Object... command) throws IOException {
    Run run = start(command);
    check(run.exit() == 0, List.of(command) + " gave exit code " + run.exit() + "\n" + run.err());
    return run;
  }

  private Run start(Object... command) throws IOException {
    List<String> words =
        Stream.of(command)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList();
    Path out = file("out");
    Path err = file("err");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    try {
      int exit = process.waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Run(seconds, exit, Files.readString(out), Files.readString(err));
    } catch (InterruptedException e) {
      process.destroy();
      throw new IOException(e);
    }
  }
}
