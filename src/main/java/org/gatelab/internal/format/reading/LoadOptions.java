package org.gatelab.internal.format.reading;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Source;

/**
 * How to read a circuit file.
 *
 * @param top the module to use, or empty for the file's own choice
 * @param libraries further files in which to look for modules; the caller vouches for them, so they
 *     may lie outside {@code folder}
 * @param libraryFolders further folders in which to look for the files that a drawing names; the
 *     caller vouches for them too
 * @param defaultDelay the delay of a gate for which the file gives none
 * @param folder if present, no file outside it may be pulled in, not through a link either
 * @param keptApart the real paths of files in which no missing module is looked for, such as the
 *     specification and the work of other students
 * @param yosys if present, Verilog is read through the installed Yosys, which may take this long
 */
public record LoadOptions(
    Optional<String> top,
    List<Source> libraries,
    List<FolderIndex> libraryFolders,
    int defaultDelay,
    Optional<Path> folder,
    Set<Path> keptApart,
    Optional<Duration> yosys) {
  /** No top, no libraries, delay 1, and any file. */
  public static final LoadOptions DEFAULT =
      new LoadOptions(Optional.empty(), List.of(), 1, Optional.empty());

  /** How long Yosys may take, unless the caller has less time. */
  public static final Duration YOSYS_TIME = Duration.ofMinutes(1);

  /** Options without Yosys, and with no file kept apart. */
  public LoadOptions(
      Optional<String> top, List<Source> libraries, int defaultDelay, Optional<Path> folder) {
    this(top, libraries, List.of(), defaultDelay, folder, Set.of(), Optional.empty());
  }

  /** The same options with another top module, or with the file's own. */
  public LoadOptions withTop(Optional<String> module) {
    return new LoadOptions(
        module, libraries, libraryFolders, defaultDelay, folder, keptApart, yosys);
  }

  /** The same options with these folders for libraries. Each is listed at most once. */
  public LoadOptions withLibraryFolders(List<Path> folders) {
    List<FolderIndex> indexes = folders.stream().map(FolderIndex::new).toList();
    return new LoadOptions(top, libraries, indexes, defaultDelay, folder, keptApart, yosys);
  }

  /** The same options with another delay for gates that have none. */
  public LoadOptions withDefaultDelay(int steps) {
    return new LoadOptions(top, libraries, libraryFolders, steps, folder, keptApart, yosys);
  }

  /** The same options, with every file that a circuit pulls in kept inside {@code root}. */
  public LoadOptions confinedTo(Path root) {
    return new LoadOptions(
        top, libraries, libraryFolders, defaultDelay, Optional.of(root), keptApart, yosys);
  }

  /** The same options, with no missing module looked for in these files. */
  public LoadOptions keepingApart(Collection<Path> files) {
    Set<Path> real = files.stream().map(UsedFiles::identity).collect(Collectors.toSet());
    return new LoadOptions(top, libraries, libraryFolders, defaultDelay, folder, real, yosys);
  }

  /** The same options, with Verilog read through Yosys. */
  public LoadOptions throughYosys(Duration limit) {
    return new LoadOptions(
        top, libraries, libraryFolders, defaultDelay, folder, keptApart, Optional.of(limit));
  }
}
