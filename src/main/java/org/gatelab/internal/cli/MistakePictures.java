package org.gatelab.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.operations.GradeRequest;
import org.gatelab.internal.report.verify.MistakeMarks;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.result.Verdict;

/** {@code verify --draw}: a schematic of each circuit that fails, with its mistakes marked. */
final class MistakePictures {
  /** The most characters of a circuit's path that go into the name of its picture. */
  private static final int MAX_NAME = 100;

  private final Path target;
  private final boolean isFolder;

  /** Names in small letters, since some systems take those that differ in case for one. */
  private final Set<String> used = new HashSet<>();

  /** Refuses a target that does not fit the number of circuits. */
  MistakePictures(Path target, int circuits) {
    this.target = target;
    isFolder = Files.isDirectory(target);
    if (!isFolder && circuits > 1) {
      throw new InputException(
          DiagnosticCode.NO_SUCH_FOLDER,
          "for several circuits --draw takes a folder, and "
              + Text.quoted(target.toString())
              + " is none",
          "make the folder first");
    } else if (!isFolder) {
      OutputOption.requireFile("--draw", target, ".svg");
      PictureFile.check(target);
    }
  }

  void write(GradeRequest request, List<Verification> results, Subcommand command) {
    List<Verification> failed =
        results.stream().filter(one -> one.verdict() == Verdict.FAIL).toList();
    if (failed.isEmpty()) {
      command.remark("no circuit fails, so nothing is drawn");
    }
    for (Verification result : failed) {
      Path file = isFolder ? target.resolve(nameFor(result.circuit())) : target;
      String svg;
      try {
        svg = request.draw(result, MistakeMarks.of(result, Flags.COMMAND_LINE), command.budget());
      } catch (InputException | UndecidedException tooLarge) {
        command.remark(Text.printable(result.circuit()) + " is too large to draw");
        continue;
      }
      PictureFile.write(file, svg, command);
    }
  }

  /** A name such as {@code ada_adder.circ.svg} for {@code ada/adder.circ}. */
  private String nameFor(String circuit) {
    String plain = circuit.replaceAll("[^\\p{L}\\p{N}.-]+", "_");
    String stem = plain.substring(Math.max(0, plain.length() - MAX_NAME)).replaceAll("^[._-]+", "");
    stem = stem.isEmpty() ? "circuit" : stem;
    String name = stem;
    for (int copy = 2; !used.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "_" + copy;
    }
    return name + ".svg";
  }
}
