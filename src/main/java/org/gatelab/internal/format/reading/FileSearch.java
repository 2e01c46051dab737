package org.gatelab.internal.format.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a drawing names without a usable path. The first of these places that has
 * the name wins: the folder of the file that uses it, the tree of folders under the outermost
 * drawing, the libraries that are files, and the trees under those that are folders. In a tree, the
 * least deep file wins.
 */
public final class FileSearch {
  private final ModuleLoader load;
  private final Source outermost;
  private final Optional<FolderIndex> own;
  private final Map<Object, Optional<Source>> known = new HashMap<>();

  /** The names for which a file was passed over, since it is kept apart. */
  private final Map<String, Path> withheld = new HashMap<>();

  private @Nullable Set<Path> foreignFolders;

  FileSearch(ModuleLoader load, Source outermost) {
    this.load = load;
    this.outermost = outermost;
    own = load.usedFiles.folderOf(outermost).map(FolderIndex::new);
  }

  /** The last part of a path, which may come from another system. */
  public static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /**
   * The file with a name, if there is one that may be read.
   *
   * @throws InputException if two have an equal claim
   */
  public Optional<Source> find(Source user, String name, Position use) {
    return known.computeIfAbsent(List.of(user, name), key -> search(user, name, use));
  }

  /**
   * Another file in the outermost drawing's tree with the name of one that was found, and other
   * contents.
   */
  public Optional<String> namesake(Source found, String name) {
    return own.flatMap(
            tree ->
                tree.named(name).stream()
                    .filter(
                        path ->
                            mayRead(tree, path)
                                && !isKeptApart(path)
                                && !isInForeignFolder(tree, path))
                    .filter(path -> found.path().filter(taken -> differ(taken, path)).isPresent())
                    .findFirst())
        .map(this::shown);
  }

  private static boolean differ(Path one, Path other) {
    try {
      return Files.mismatch(one, other) >= 0;
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** The error for a file that {@link #find} did not give. */
  public Diagnostic missing(String name, Position use, Phrase advice) {
    Path other = withheld.get(name);
    String message = "there is no file " + Text.quoted(Text.printable(name));
    Phrase hint = advice;
    if (other != null) {
      message +=
          " that this circuit may use: "
              + Text.quoted(shown(other))
              + " belongs to the specification, or to another circuit that is being verified";
      hint =
          Phrase.of(
              "verify this circuit alone, or if all may use that file, ",
              ModuleLookup.addAsLibrary("it"));
    } else {
      message += " in the circuit's folder or below it";
      if (!trees().allMatch(FolderIndex::isComplete)) {
        message += "; the search stopped after " + Text.grouped(FolderIndex.MAX_ENTRIES) + " files";
      }
    }
    return new Diagnostic(
        Diagnostic.Severity.ERROR, DiagnosticCode.UNKNOWN_MODULE, use, Phrase.of(message), hint);
  }

  private Optional<Source> search(Source user, String name, Position use) {
    Optional<Path> beside =
        load.usedFiles.find(user, name).filter(path -> !isWithheld(name, path, isKeptApart(path)));
    if (beside.isPresent()) {
      return beside.map(load.usedFiles::source);
    }
    Optional<Path> inLibrary = besideInLibrary(user, name);
    if (inLibrary.isPresent()) {
      return inLibrary.map(path -> Source.of(path, Limit.FILE_BYTES));
    }
    Optional<Path> below = own.flatMap(tree -> nearest(tree, name, use));
    if (below.isPresent()) {
      noteIfGrading(below.get(), use);
      return below.map(load.usedFiles::source);
    }
    return load.options().libraries().stream()
        .filter(
            library ->
                FolderIndex.composed(fileName(library.name())).equals(FolderIndex.composed(name)))
        .findFirst()
        .or(
            () ->
                load.options().libraryFolders().stream()
                    .flatMap(tree -> nearest(tree, name, use).stream())
                    .findFirst()
                    .map(path -> Source.of(path, Limit.FILE_BYTES)));
  }

  /**
   * A library's part finds its neighbours first, even where files are confined to another folder.
   */
  private Optional<Path> besideInLibrary(Source user, String name) {
    Optional<Path> folder = user.path().map(UsedFiles::identity).map(Path::getParent);
    return load.options().libraryFolders().stream()
        .filter(
            tree ->
                folder.filter(one -> one.startsWith(UsedFiles.identity(tree.root()))).isPresent())
        .flatMap(
            tree ->
                tree.named(name).stream().filter(path -> mayRead(tree, path) && !isKeptApart(path)))
        .filter(path -> folder.equals(Optional.ofNullable(UsedFiles.identity(path).getParent())))
        .findFirst();
  }

  private Optional<Path> nearest(FolderIndex tree, String name, Position use) {
    Map<Path, Path> best = new LinkedHashMap<>();
    int depth = Integer.MAX_VALUE;
    for (Path path : tree.named(name)) {
      if (path.getNameCount() <= depth
          && mayRead(tree, path)
          && !isWithheld(name, path, isKeptApart(path) || isInForeignFolder(tree, path))) {
        depth = path.getNameCount();
        best.putIfAbsent(UsedFiles.identity(path), path);
      }
    }
    if (best.size() > 1) {
      List<String> places = best.values().stream().map(this::shown).toList();
      throw load.diagnostics()
          .fatal(
              DiagnosticCode.DUPLICATE_MODULE,
              use,
              "several files are called " + Text.quoted(name) + ": " + ModuleLookup.listed(places),
              "keep one of them, or put the right one beside the file that uses it");
    }
    return best.values().stream().findFirst();
  }

  /** Where files are confined, a link may lead neither out of that folder nor out of a library. */
  private boolean mayRead(FolderIndex tree, Path path) {
    return Files.isRegularFile(path)
        && (load.usedFiles.isInside(path)
            || (load.options().libraryFolders().contains(tree)
                && UsedFiles.identity(path).startsWith(UsedFiles.identity(tree.root()))));
  }

  private boolean isWithheld(String name, Path path, boolean foreign) {
    if (foreign) {
      withheld.putIfAbsent(name, path);
    }
    return foreign;
  }

  private boolean isKeptApart(Path path) {
    Path real = UsedFiles.identity(path);
    return load.options().keptApart().contains(real)
        && !outermost.path().map(UsedFiles::identity).equals(Optional.of(real));
  }

  /**
   * Whether a folder on the way down to a file holds work that is kept apart, and not this work.
   */
  private boolean isInForeignFolder(FolderIndex tree, Path path) {
    Path root = UsedFiles.identity(tree.root());
    return folders(root.resolve(tree.root().relativize(path)))
        .takeWhile(folder -> !folder.equals(root))
        .anyMatch(foreignFolders()::contains);
  }

  private Set<Path> foreignFolders() {
    if (foreignFolders == null) {
      Set<Path> found = new HashSet<>();
      load.options().keptApart().forEach(file -> folders(file).forEach(found::add));
      outermost.path().ifPresent(file -> folders(UsedFiles.identity(file)).forEach(found::remove));
      foreignFolders = found;
    }
    return foreignFolders;
  }

  /** The folders that hold a file, from the innermost. */
  private static Stream<Path> folders(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent);
  }

  /** A folder below a submission may hold the work of someone who is not being graded now. */
  private void noteIfGrading(Path found, Position use) {
    if (load.options().keptApart().size() > 1) {
      load.diagnostics()
          .note(DiagnosticCode.NEIGHBOUR, use, "this part is " + Text.quoted(shown(found)));
    }
  }

  private String shown(Path path) {
    return load.usedFiles.shown(path);
  }

  private Stream<FolderIndex> trees() {
    return Stream.concat(own.stream(), load.options().libraryFolders().stream());
  }
}
