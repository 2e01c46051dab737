package org.gatelab.internal.web;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Threads;
import org.gatelab.internal.base.UndecidedException;
import org.gatelab.internal.sim.OscillationException;
import tools.jackson.core.JsonGenerator;

/**
 * All that the page can ask for. Each call runs on a worker with a deadline, and whatever becomes
 * of it, the page gets a message and the lab goes on.
 */
final class CallRouter {
  private static final int WORKERS = 4;
  private static final int WAITING = 8;
  private static final String USE_COMMANDS = "the command line has no such limit";

  /** Writes the members of the answer. */
  private interface Call {
    void answer(Request request, JsonGenerator json);
  }

  private final Map<String, Call> calls = new HashMap<>();
  private final Duration time;
  private final ExecutorService workers = Threads.pool("call", WORKERS, WAITING);

  CallRouter(ServedFolder folder, Duration time) {
    this.time = time;
    DocumentHandler documents = new DocumentHandler(folder);
    calls.put("gallery", (request, json) -> documents.gallery(json));
    calls.put("open", documents::open);
    calls.put("decode", DocumentHandler::decode);
    calls.put("save", documents::save);
    LoadedCircuits loaded = new LoadedCircuits(folder);
    calls.put("load", loaded::load);
    calls.put("draw", (request, json) -> SchematicHandler.draw(loaded.get(request), request, json));
    calls.put(
        "run", (request, json) -> TimelineHandler.write(loaded.session(request), request, json));
    calls.put(
        "cause", (request, json) -> CauseHandler.write(loaded.session(request), request, json));
    calls.put(
        "table", (request, json) -> FunctionHandler.table(loaded.get(request), request, json));
    calls.put("kmap", (request, json) -> FunctionHandler.maps(loaded.get(request), request, json));
    calls.put(
        "verify", (request, json) -> VerifyHandler.write(loaded.loaded(request), request, json));
    calls.put(
        "hazards", (request, json) -> HazardHandler.write(loaded.get(request), request, json));
    calls.put("compare", (request, json) -> CompareHandler.write(loaded, request, json));
  }

  Response answer(String name, byte[] body) {
    Call call = calls.get(name);
    if (call == null) {
      return Response.refusal(404, "The lab has no such call.");
    }
    // The budget ends before the deadline, which leaves time to report what was found so far.
    Budget budget = Budget.of(time.multipliedBy(2).dividedBy(3));
    try {
      return Threads.await(
          workers.submit(() -> Response.json(json -> call.answer(new Request(body, budget), json))),
          Budget.of(time));
    } catch (RejectedExecutionException e) {
      return failure(
          DiagnosticCode.BUSY, "the lab is still busy with earlier work", "try again in a moment");
    } catch (RuntimeException | Error e) {
      return explain(e);
    }
  }

  private static Response explain(Throwable cause) {
    if (cause instanceof InputException mistake) {
      return Response.failure(mistake);
    } else if (cause instanceof OscillationException) {
      return failure(
          DiagnosticCode.OSCILLATION,
          String.valueOf(cause.getMessage()),
          "break the loop, or gate it");
    } else if (cause instanceof UndecidedException undecided) {
      return failure(
          DiagnosticCode.TOO_MUCH_WORK,
          "the lab gave up: " + undecided.reason().in(LabControls.PAGE),
          USE_COMMANDS);
    } else if (cause instanceof OutOfMemoryError) {
      return failure(
          DiagnosticCode.MEMORY,
          "Java ran out of memory",
          "start the lab with more, as in GATELAB_OPTS=-Xmx4g");
    }
    return failure(
        DiagnosticCode.FAILURE,
        "gatelab has a fault of its own: " + cause,
        "please report it with your circuit");
  }

  private static Response failure(DiagnosticCode code, String message, String hint) {
    return Response.failure(new InputException(code, message, hint));
  }

  void close() {
    workers.shutdownNow();
  }
}
