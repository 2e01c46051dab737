package org.gatelab.internal.format.reading;

import java.nio.file.Path;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;

/** A file of data or tests that a circuit names. It is found as a part's file is. */
public final class UsedFile {
  private final UsedFiles files;
  private final Source user;
  private final String typed;
  private final Position mention;

  UsedFile(UsedFiles files, Source user, String typed, Position mention) {
    this.files = files;
    this.user = user;
    this.typed = typed;
    this.mention = mention;
  }

  /** Where it lies, if it is there and may be read. */
  public Optional<Path> path() {
    return files.find(user, typed);
  }

  /** Its contents. If it has no {@link #path}, this throws an {@link InputException}. */
  public Source open(String hint, Diagnostics diagnostics) {
    Path path = path().orElse(null);
    if (path != null) {
      return files.source(path);
    }
    diagnostics.add(
        files.missing(
            DiagnosticCode.NO_SUCH_FILE,
            "file",
            typed,
            mention,
            files.neighbours(user, typed),
            Phrase.of(hint)));
    throw new InputException(diagnostics.all());
  }
}
