package org.gatelab.internal.format.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;

/**
 * Finds the files that a circuit pulls in. When they are confined to a folder, a file outside it is
 * treated exactly like one that does not exist, so that no message tells the two apart.
 */
public final class UsedFiles {
  private final Optional<Path> folder;

  UsedFiles(Optional<Path> folder) {
    this.folder = folder.map(UsedFiles::identity);
  }

  /** One path for all the ways of naming a file. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** The ordinary file that {@code typed} names, seen from {@code user}, if it may be read. */
  public Optional<Path> find(Source user, String typed) {
    return resolve(user, typed).filter(path -> isInside(path) && Files.isRegularFile(path));
  }

  /** The files beside the one that {@code typed} would name, spelt as it is. */
  public List<String> neighbours(Source user, String typed) {
    String prefix = typed.substring(0, typed.lastIndexOf('/') + 1);
    Optional<Path> parent = resolve(user, prefix + ".").filter(this::isInside);
    if (parent.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(parent.get())) {
      return files.map(file -> prefix + file.getFileName()).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** The folder that a file's paths start from, if it may be read. */
  Optional<Path> folderOf(Source user) {
    return resolve(user, "").filter(this::isInside);
  }

  /** How messages name a file. One inside the confining folder is named relative to that. */
  String shown(Path path) {
    Path whole = path.toAbsolutePath();
    return folder
        .filter(whole::startsWith)
        .map(root -> root.relativize(whole))
        .orElse(path)
        .toString();
  }

  /** The error for a {@code kind} of file that is not found, with the likeliest candidate. */
  Diagnostic missing(
      DiagnosticCode code,
      String kind,
      String typed,
      Position at,
      List<String> candidates,
      Phrase otherwise) {
    Phrase hint =
        candidates.stream()
            .filter(name -> name.startsWith(typed + "."))
            .findFirst()
            .or(() -> Spelling.nearest(typed, candidates))
            .map(near -> Phrase.of("did you mean " + Text.quoted(near) + "?"))
            .orElse(otherwise);
    Phrase message = Phrase.of("there is no " + kind + " " + Text.quoted(typed));
    if (folder.isPresent()) {
      message = message.then(" inside ").then(Setting.FOLDER.named());
      Phrase widen =
          Phrase.of("if it lies outside, ", Setting.FOLDER.use("a folder that holds both files"));
      hint = typed.contains("../") ? Setting.FOLDER.ifOffered(widen, hint) : hint;
    }
    return new Diagnostic(Diagnostic.Severity.ERROR, code, at, message, hint);
  }

  /** A file that {@link #find} gave. In a folder, messages name it relative to that. */
  public Source source(Path path) {
    if (folder.isEmpty()) {
      return Source.of(path, Limit.FILE_BYTES);
    }
    Path real = identity(path);
    String name = folder.get().relativize(real).toString();
    try {
      Limit.FILE_BYTES.check(Files.size(real), Position.of(name));
      return Source.of(name, real, Files.readAllBytes(real));
    } catch (IOException e) {
      throw Source.failure(name, e);
    }
  }

  private Optional<Path> resolve(Source user, String typed) {
    try {
      // A file written on Windows must load everywhere.
      Path relative = Path.of(typed.replace('\\', '/'));
      Path path =
          user.path()
              .map(file -> Files.isSymbolicLink(file) ? identity(file) : file)
              .map(file -> file.resolveSibling(relative))
              .orElseGet(() -> folder.map(root -> root.resolve(relative)).orElse(relative));
      // Left to the system, "x/.." would tell whether a folder x exists outside.
      return Optional.of(folder.isPresent() ? path.toAbsolutePath().normalize() : path);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  boolean isInside(Path path) {
    return folder.isEmpty() || (Files.exists(path) && identity(path).startsWith(folder.get()));
  }
}
