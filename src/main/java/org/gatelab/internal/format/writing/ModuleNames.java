package org.gatelab.internal.format.writing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;

/** Gives each module of a design a name of its own, and names the nets of each. */
public final class ModuleNames {
  /** A module's name in the file, and the names inside it. */
  public record Named(String name, NetNames nets) {}

  private final Map<DesignModule, Named> modules = new HashMap<>();

  /**
   * Names a design. Outer modules are served first, and components last. In a module that is used
   * as a part no output keeps the name of an input, since a connection could not tell the two
   * apart.
   *
   * @param legalModule turns any text into a name that the format allows for a module
   * @param legalNet the same for a net
   * @param outputMayNameInput whether an output of the top module can have the name of an input
   */
  public ModuleNames(
      Design design,
      UnaryOperator<String> legalModule,
      UnaryOperator<String> legalNet,
      boolean outputMayNameInput) {
    UniqueNames names = new UniqueNames(legalModule);
    // A numbered name must not be one that a later module has of its own.
    Set<String> unclaimed = new HashSet<>();
    design.modules().forEach(module -> unclaimed.add(legalModule.apply(module.name())));
    names.taken.addAll(unclaimed);
    Set<DesignModule> served =
        new LinkedHashSet<>(design.modules(used -> used.component().isEmpty()));
    served.addAll(design.modules());
    for (DesignModule module : served) {
      String own = legalModule.apply(module.name());
      NetNames nets = new NetNames(module, legalNet, outputMayNameInput && modules.isEmpty());
      modules.put(module, new Named(unclaimed.remove(own) ? own : names.fresh(own), nets));
    }
  }

  public Named of(DesignModule module) {
    return Objects.requireNonNull(modules.get(module));
  }
}
