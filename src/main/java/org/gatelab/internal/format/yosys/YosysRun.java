package org.gatelab.internal.format.yosys;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.SystemFailure;
import org.gatelab.internal.base.Text;

/**
 * Runs the installed Yosys in a folder of its own. Its script and the names of its files are fixed,
 * so no text of the user's can pass for a command.
 */
public final class YosysRun {
  /** The name of the Verilog file, in which the attribute {@code top} marks the top module. */
  public static final String DESIGN = "design.v";

  private static final String LOG = "log.txt";

  /**
   * The steps of {@code synth}, but for those that change flip-flops. They would give a state
   * machine other states, and a register that starts as X whatever value saves a gate.
   */
  private static final String STEPS =
      "hierarchy -check -auto-top; proc; flatten; opt_clean; check; opt -noff; wreduce; opt_clean; memory_collect; memory_map; opt -noff; techmap; opt -noff -fast; abc -fast; opt -noff -fast";

  /**
   * What came of a run.
   *
   * @param json the gates, unless Yosys stopped
   * @param error why it stopped
   */
  public record Outcome(Optional<String> json, List<String> warnings, String error) {}

  private final Path folder;
  private final Duration limit;
  private final Instant end;
  private final Position at;

  private YosysRun(Path folder, Duration limit, Position at) {
    this.folder = folder;
    this.limit = limit;
    this.at = at;
    end = Instant.now().plus(limit);
  }

  /**
   * Turns a design into gates. It is read as SystemVerilog or as Verilog first, and if that fails
   * as the other, since each takes what the other refuses.
   *
   * @param files the text of each file, by a plain name
   * @throws InputException if Yosys is missing or takes too long
   */
  public static Outcome synthesise(
      Map<String, String> files, boolean systemVerilog, Duration limit, Position at) {
    try {
      Path folder = Files.createTempDirectory("gatelab-yosys");
      try {
        for (Map.Entry<String, String> file : files.entrySet()) {
          Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        YosysRun run = new YosysRun(folder, limit, at);
        Outcome first = run.attempt(systemVerilog);
        Outcome second = first.json().isPresent() ? first : run.attempt(!systemVerilog);
        return second.json().isPresent() || first.error().contains("SystemVerilog")
            ? second
            : first;
      } finally {
        delete(folder);
      }
    } catch (IOException e) {
      throw new InputException(
          DiagnosticCode.YOSYS,
          at,
          "cannot use a temporary folder for Yosys: " + SystemFailure.reason(e),
          "check that there is room for temporary files");
    }
  }

  private Outcome attempt(boolean systemVerilog) throws IOException {
    String script =
        "read_verilog "
            + (systemVerilog ? "-sv " : "")
            + DESIGN
            + "; "
            + STEPS
            + "; write_json "
            + YosysCommand.OUTPUT;
    ProcessBuilder command =
        new ProcessBuilder("yosys", "-q", "-p", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(LOG).toFile());
    command.environment().put("TMPDIR", folder.toString());
    int status = finish(start(command));
    List<String> log = Source.of(folder.resolve(LOG), Limit.FILE_BYTES).text().lines().toList();
    List<String> warnings =
        log.stream().filter(line -> line.contains("Warning: ")).distinct().toList();
    Path gates = folder.resolve(YosysCommand.OUTPUT);
    // Yosys only warns of these, and then makes a value up.
    Optional<String> badNet =
        warnings.stream()
            .filter(line -> line.contains("conflicting drivers") || line.contains("has no driver"))
            .findFirst();
    if (badNet.isPresent()) {
      return new Outcome(Optional.empty(), List.of(), badNet.get());
    } else if (status == 0 && Files.isRegularFile(gates)) {
      return new Outcome(Optional.of(Source.of(gates, Limit.FILE_BYTES).text()), warnings, "");
    }
    String error =
        log.stream()
            .filter(line -> line.contains("ERROR: "))
            .findFirst()
            .orElse("it ended with status " + status + ", and no gates");
    return new Outcome(Optional.empty(), warnings, error);
  }

  private Process start(ProcessBuilder command) {
    try {
      Process yosys = command.start();
      yosys.getOutputStream().close();
      return yosys;
    } catch (IOException e) {
      throw new InputException(
          DiagnosticCode.YOSYS,
          at,
          "Yosys is not installed, or not on the PATH",
          "install it with 'apt install yosys' or 'brew install yosys'; for Windows, get the OSS CAD Suite from YosysHQ");
    }
  }

  private int finish(Process yosys) {
    try {
      if (yosys.waitFor(Duration.between(Instant.now(), end).toMillis(), TimeUnit.MILLISECONDS)) {
        return yosys.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<ProcessHandle> helpers = yosys.descendants().toList();
    yosys.destroyForcibly().onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
    throw new InputException(
        DiagnosticCode.LIMIT,
        at,
        "Yosys did not finish within " + Text.count(Math.max(1, limit.toSeconds()), "second"),
        "look for a loop without end or a huge memory; or run Yosys yourself, and give gatelab its JSON");
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }
}
