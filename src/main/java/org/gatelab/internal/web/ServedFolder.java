package org.gatelab.internal.web;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.reading.Libraries;
import org.gatelab.internal.format.reading.LoadOptions;

/**
 * The served folder. Only its circuit files can be read or written, none of them hidden, and none
 * through a link that leads out of it.
 */
final class ServedFolder {
  /** The largest file that the lab opens. */
  static final int MAX_FILE_BYTES = 4 << 20;

  /** The version of a file that does not exist. */
  static final String ABSENT = "";

  private static final int MAX_LISTED = 1_000;
  private static final int MAX_VISITED = 20_000;
  private static final int DEEPEST = 4;
  private static final Set<String> BUILD_FOLDERS = Set.of("target", "node_modules");

  /** A file's bytes, and a version that changes with them. */
  record Content(byte[] bytes, String version) {}

  private final Path root;
  private final Libraries libraries;

  /** {@code libraries} serve every circuit, and may lie outside the folder. */
  ServedFolder(Path path, Libraries libraries) {
    this.libraries = libraries;
    if (!Files.isDirectory(path)) {
      throw new InputException(
          DiagnosticCode.NO_SUCH_FOLDER,
          Position.of(path.toString()),
          Files.exists(path)
              ? "this is a file, and the lab serves a folder"
              : "there is no such folder",
          "name the folder that holds your circuits, or leave it out for the current one");
    }
    try {
      root = path.toRealPath();
    } catch (IOException e) {
      throw Source.failure(path.toString(), e);
    }
  }

  /** Tells this folder from others that are served on the same port at other times. */
  String identity() {
    return digest(root.toString().getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Options under which a circuit can use the files of this folder, and no others. Its libraries
   * are the {@code named} files of the folder, and then the lab's own, all as they are on disk now.
   */
  LoadOptions options(Optional<String> top, List<String> named) {
    List<Source> sources = new ArrayList<>();
    for (String name : named) {
      if (!Files.exists(resolve(name))) {
        throw new InputException(
            DiagnosticCode.NO_SUCH_FILE,
            "there is no library file " + Text.quoted(name),
            Phrase.of("take it off ", Setting.LIBRARY.named()));
      }
      sources.add(Source.of(name, resolve(name), read(name).bytes()));
    }
    for (Source library : libraries.files()) {
      sources.add(library.path().map(path -> Source.of(path, Limit.FILE_BYTES)).orElse(library));
    }
    return new LoadOptions(top, sources, LoadOptions.DEFAULT.defaultDelay(), Optional.of(root))
        .withLibraryFolders(libraries.folders());
  }

  /** The names of the libraries that the lab was started with. */
  List<String> libraryNames() {
    return Stream.concat(
            libraries.files().stream().map(Source::name),
            libraries.folders().stream().map(Path::toString))
        .toList();
  }

  /** The names of the circuit files, with a slash between folders, in order. */
  List<String> list() {
    Listing listing = new Listing();
    try {
      Files.walkFileTree(root, Set.of(), DEEPEST, listing);
    } catch (IOException e) {
      throw Source.failure(root.toString(), e);
    }
    return listing.names.stream().sorted().toList();
  }

  Content read(String name) {
    Path path = resolve(name);
    if (!Files.exists(path)) {
      throw new InputException(
          DiagnosticCode.NO_SUCH_FILE,
          Position.of(name),
          "there is no such file",
          "pick another in the gallery");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
      checkSize(name, bytes.length);
      return new Content(bytes, digest(bytes));
    } catch (IOException e) {
      throw Source.failure(name, e);
    }
  }

  static void checkSize(String name, int bytes) {
    if (bytes > MAX_FILE_BYTES) {
      throw new InputException(
          DiagnosticCode.LIMIT,
          Position.of(name),
          "this is past the lab's limit of " + (MAX_FILE_BYTES >> 20) + " MB in a file",
          "the command line takes larger files");
    }
  }

  String version(String name) {
    return Files.exists(resolve(name)) ? read(name).version() : ABSENT;
  }

  /** Writes the file whole and gives its new version, unless it is no longer {@code expected}. */
  synchronized Optional<String> save(String name, String text, String expected) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    checkSize(name, bytes.length);
    if (!version(name).equals(expected)) {
      return Optional.empty();
    }
    OutputFile.write(resolve(name), out -> out.write(text));
    return Optional.of(digest(bytes));
  }

  /** The real place of a circuit file, which need not exist yet, in a folder that does. */
  Path resolve(String name) {
    Path typed = Source.pathOf(name);
    if (!isCircuit(name)) {
      throw new InputException(
          DiagnosticCode.UNKNOWN_FORMAT,
          Text.quoted(name) + " is not the name of a circuit file",
          "end the name in .json, .v, .bench or .blif");
    }
    return inside(typed)
        .orElseThrow(
            () ->
                new InputException(
                    DiagnosticCode.OUTSIDE_FOLDER,
                    Text.quoted(name) + " is no place for a circuit inside the served folder",
                    "use a name such as mine.json, or one in a folder that exists and is not hidden"));
  }

  private Optional<Path> inside(Path typed) {
    if (typed.getRoot() != null || isHidden(typed)) {
      return Optional.empty();
    }
    Path path = root.resolve(typed);
    try {
      boolean exists = Files.exists(path, LinkOption.NOFOLLOW_LINKS);
      Path real =
          exists
              ? path.toRealPath()
              : Objects.requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
      boolean fits =
          real.startsWith(root)
              && !isHidden(root.relativize(real))
              && isCircuit(real.toString())
              && (!exists || Files.isRegularFile(real));
      return fits ? Optional.of(real) : Optional.empty();
    } catch (IOException e) {
      // A broken link gets the same answer as one that leads outside, so that the answer does not
      // reveal whether a file outside exists.
      return Optional.empty();
    }
  }

  /** Whether a name in the path starts with a dot, which {@code ..} does too. */
  private static boolean isHidden(Path relative) {
    return IntStream.range(0, relative.getNameCount())
        .anyMatch(i -> relative.getName(i).toString().startsWith("."));
  }

  private static boolean isCircuit(String name) {
    return CircuitFormat.byEnding(name).filter(format -> format != CircuitFormat.DOT).isPresent();
  }

  static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private final class Listing extends SimpleFileVisitor<Path> {
    final List<String> names = new ArrayList<>();
    private int visited;

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      Path relative = root.relativize(folder);
      return isHidden(relative) || BUILD_FOLDERS.contains(String.valueOf(relative.getFileName()))
          ? FileVisitResult.SKIP_SUBTREE
          : next();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      Path relative = root.relativize(file);
      if (isCircuit(relative.toString()) && inside(relative).isPresent()) {
        names.add(relative.toString().replace(File.separatorChar, '/'));
      }
      return next();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) {
      return next();
    }

    private FileVisitResult next() {
      return ++visited < MAX_VISITED && names.size() < MAX_LISTED
          ? FileVisitResult.CONTINUE
          : FileVisitResult.TERMINATE;
    }
  }
}
