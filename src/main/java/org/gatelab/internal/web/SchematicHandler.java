package org.gatelab.internal.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.format.json.JsonOutput;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.operations.DrawRequest;
import org.gatelab.internal.sim.DelayModel;
import tools.jackson.core.JsonGenerator;

/** The picture of a circuit, of one of its parts, or of a cone. The page puts the values in. */
final class SchematicHandler {
  private SchematicHandler() {}

  static void draw(Netlist netlist, Request request, JsonGenerator json) {
    Scope scope = netlist.root();
    for (String name : request.list("part")) {
      scope = child(scope, name);
    }
    DrawRequest wanted =
        new DrawRequest(
            netlist,
            scope,
            request.flag("flatten"),
            request.optional("cone"),
            request.flag("criticalPath"),
            request.flag("autoLayout"),
            marks(request));
    if (request.flag("seek") && !wanted.marks().isEmpty()) {
      wanted = wanted.openedAt(wanted.marks().get(0));
    }
    Scope shown = wanted.scope();
    json.writeStringProperty("svg", picture(wanted, request));
    JsonOutput.strings(json, "parts", shown.children().stream().map(Scope::name).toList());
    JsonOutput.strings(json, "path", path(shown));
    json.writeBooleanProperty("hasDrawing", shown.module().drawing().isPresent());
  }

  /** The place in a file that the user has chosen, if any. The page shows the words itself. */
  private static List<Mark> marks(Request request) {
    int line = (int) request.number("line", Integer.MAX_VALUE);
    int column = (int) request.number("column", Integer.MAX_VALUE);
    return line == 0
        ? List.of()
        : List.of(Mark.at(new Position(request.text("file"), line, column), ""));
  }

  /** The names of the parts that lead to a scope. */
  private static Deque<String> path(Scope scope) {
    Deque<String> names = new ArrayDeque<>();
    for (Scope part = scope; part.parent().isPresent(); part = part.parent().get()) {
      names.addFirst(part.name());
    }
    return names;
  }

  private static Scope child(Scope scope, String name) {
    return scope.children().stream()
        .filter(child -> child.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    DiagnosticCode.NO_SUCH_PART,
                    "there is no part " + Text.quoted(name),
                    "go back to the top"));
  }

  private static String picture(DrawRequest wanted, Request request) {
    try {
      return wanted.run(List.of(), DelayModel.INERTIAL, request.budget()).svg();
    } catch (InputException e) {
      Diagnostic first = e.diagnostics().get(0);
      throw first.code() != DiagnosticCode.TOO_LARGE_TO_DRAW
          ? e
          : new InputException(
              first.code(),
              first.message().in(LabControls.PAGE),
              "pick an output under Show to see what feeds it; all else works without a picture");
    }
  }
}
