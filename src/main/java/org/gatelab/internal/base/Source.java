package org.gatelab.internal.base;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that a user gave us, as text. This is the one place that reads input and works out its
 * encoding. A source can be read more than once, and a large one is never held in memory.
 */
public final class Source {
  /** What messages call standard input. */
  public static final String STANDARD_INPUT_NAME = "<stdin>";

  private static final int MAX_IN_MEMORY = 1 << 23;

  /** Opens the bytes afresh. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  private final String name;
  private final @Nullable Path path;
  private final long size;
  private final Bytes bytes;
  private @Nullable Encoding encoding;

  /** For an excerpt, where each of its lines starts in the file. Otherwise empty. */
  private List<Position> lineStarts = List.of();

  private Source(String name, @Nullable Path path, long size, Bytes bytes) {
    this.name = name;
    this.path = path;
    this.size = size;
    this.bytes = bytes;
  }

  /** A file on disk, or a pipe with a name, of at most the size that {@code limit} allows. */
  public static Source of(Path path, Limit limit) {
    String name = path.toString();
    try {
      if (Files.isDirectory(path)) {
        throw new InputException(
            DiagnosticCode.CANNOT_READ,
            Position.of(name),
            "this is a folder",
            "name a file inside it");
      }
      if (!Files.isRegularFile(path)) {
        try (InputStream in = Files.newInputStream(path)) {
          return of(name, in, limit);
        }
      }
      long size = Files.size(path);
      limit.check(size, Position.of(name));
      return new Source(name, path, size, () -> Files.newInputStream(path));
    } catch (NoSuchFileException e) {
      if (Files.isSymbolicLink(path)) {
        throw new InputException(
            DiagnosticCode.NO_SUCH_FILE,
            Position.of(name),
            "this is a link to a file that does not exist",
            "put the file itself in its place");
      }
      List<String> near = neighbours(path);
      List<String> longer =
          near.stream().filter(file -> file.startsWith(name + ".")).map(Text::quoted).toList();
      String hint =
          longer.isEmpty()
              ? Spelling.hint(name, near, "check the name and the current folder")
              : "write the name with its ending: the folder has " + Text.list(longer, 4);
      throw new InputException(
          DiagnosticCode.NO_SUCH_FILE, Position.of(name), "there is no such file", hint);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** All that is left of a stream, such as standard input. A long one is kept on disk. */
  public static Source of(String name, InputStream in, Limit limit) {
    try {
      byte[] block = in.readNBytes(MAX_IN_MEMORY);
      if (block.length < MAX_IN_MEMORY) {
        return of(name, null, block);
      }
      Path spool = Files.createTempFile("gatelab", ".in");
      spool.toFile().deleteOnExit();
      long size = 0;
      try (OutputStream out = Files.newOutputStream(spool)) {
        for (int n = block.length; n >= 0; n = in.read(block)) {
          size += n;
          limit.check(size, Position.of(name));
          out.write(block, 0, n);
        }
      }
      return new Source(name, null, size, () -> Files.newInputStream(spool));
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Bytes in memory. The paths that they mention are relative to {@code path}, if there is one. */
  public static Source of(String name, @Nullable Path path, byte[] content) {
    return new Source(name, path, content.length, () -> new ByteArrayInputStream(content));
  }

  /** Text in memory. */
  public static Source of(String name, String text) {
    return of(name, null, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Lines that stand inside another file, each from its own place. Positions in the excerpt are
   * given as places in that file. There must be a line, and none may hold a line end.
   */
  public static Source excerpt(List<String> lines, List<Position> starts) {
    Source excerpt = of(starts.get(0).file(), String.join("\n", lines) + "\n");
    excerpt.lineStarts = List.copyOf(starts);
    return excerpt;
  }

  /** Whether this is only a piece of the file that it is named after. */
  public boolean isExcerpt() {
    return !lineStarts.isEmpty();
  }

  /** The path that a user typed, or an error if the system allows no such name. */
  public static Path pathOf(String typed) {
    if (typed.isEmpty()) {
      throw new InputException(
          DiagnosticCode.BAD_PATH,
          "the name of a file is empty",
          "if it comes from a shell variable, check that this is set");
    }
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new InputException(
          DiagnosticCode.BAD_PATH,
          Text.quoted(typed) + " is not a usable file name: " + e.getReason(),
          "rename the file, or set a UTF-8 locale if its name is not plain ASCII");
    }
  }

  /** The name for messages. */
  public String name() {
    return name;
  }

  /** The same bytes without a name, so that they are judged by their content alone. */
  public Source unnamed() {
    Source copy = new Source("", path, size, bytes);
    copy.encoding = encoding;
    return copy;
  }

  /** Whether this came from standard input, and so has no name that a command could open. */
  public boolean isStandardInput() {
    return path == null && name.equals(STANDARD_INPUT_NAME);
  }

  /** Where the file lies, unless it came from a stream or from memory. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The size in bytes. */
  public long size() {
    return size;
  }

  /** A place in this file. */
  public Position at(int line, int column) {
    if (!isExcerpt() || line < 1) {
      return new Position(name, line, column);
    }
    Position start = lineStarts.get(Math.min(line, lineStarts.size()) - 1);
    int shift = start.column() == 0 ? 0 : Math.max(column - 1, 0);
    return new Position(name, start.line(), start.column() + shift);
  }

  /** The undecoded bytes, for telling binary formats apart and for fast paths over ASCII. */
  public InputStream stream() throws IOException {
    return bytes.open();
  }

  /** How the text is encoded. Finding out takes one pass over the file, the first time. */
  public Encoding encoding() {
    if (encoding == null) {
      try {
        encoding = Encoding.detect(bytes);
      } catch (IOException e) {
        throw failure(name, e);
      }
    }
    return encoding;
  }

  /** The text from its start, without a byte-order mark. Line ends are left as they are. */
  public BufferedReader reader() throws IOException {
    Encoding found = encoding();
    InputStream in = bytes.open();
    in.skipNBytes(found.markLength());
    return new BufferedReader(
        new InputStreamReader(in, found.charset()), (int) Math.min(size + 1, 1 << 16));
  }

  /** The whole text, as {@link #reader} gives it. */
  public String text() {
    Encoding found = encoding();
    try (InputStream in = bytes.open()) {
      in.skipNBytes(found.markLength());
      return new String(in.readAllBytes(), found.charset());
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Warns if the encoding is a guess. Whoever reads the source calls this once. */
  public void warnIfGuessed(Diagnostics diagnostics) {
    if (encoding().guessedAtLine() > 0) {
      diagnostics.warning(
          DiagnosticCode.CODE_PAGE,
          at(encoding().guessedAtLine(), 0),
          "this file is not UTF-8, so it was read as Windows-1252",
          "if a name looks wrong, save the file as UTF-8");
    }
  }

  /** The error for a file that could not be read. */
  public static InputException failure(String name, IOException cause) {
    return new InputException(
        DiagnosticCode.CANNOT_READ,
        Position.of(name),
        "cannot read this file: " + SystemFailure.reason(cause),
        "check that it is an ordinary file that you may read");
  }

  private static List<String> neighbours(Path path) {
    Path folder = path.getParent();
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder == null ? Path.of("") : folder)) {
      files.forEach(file -> names.add(file.toString()));
    } catch (IOException | DirectoryIteratorException e) {
      return List.of();
    }
    Collections.sort(names);
    return names;
  }
}
