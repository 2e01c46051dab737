package org.gatelab.internal.format.json;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import tools.jackson.core.JsonGenerator;

/** Writes what a part that is a component has in place of {@code use}. */
final class ComponentWriter {
  private static final int ITEMS_PER_LINE = 16;

  /** Fewer equal words than this are written one by one. */
  private static final int SHORTEST_RUN = 8;

  private final Memory memory;
  private final JsonGenerator json;
  private long items;

  /** The address at which a reader would store the next word. */
  private int next;

  private ComponentWriter(Memory memory, JsonGenerator json) {
    this.memory = memory;
    this.json = json;
  }

  /** Writes the component's name, and its parameters except {@code data}. */
  static void parameters(DesignModule module, JsonGenerator json) {
    ComponentSpec spec =
        module.memory().map(ComponentWriter::spec).or(module::component).orElseThrow();
    json.writeStringProperty("component", spec.kind());
    spec.parameters().forEach((name, value) -> value(value, json.writeName(name)));
  }

  /** A memory's size is always spelt out. */
  private static ComponentSpec spec(Memory memory) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("bits", memory.bits());
    parameters.put("addressBits", memory.addressBits());
    if (memory.writable() && memory.fallingEdge()) {
      parameters.put("edge", "falling");
    }
    if (memory.delay() != CellOptions.GATE.delay()) {
      parameters.put("delay", memory.delay());
    }
    return new ComponentSpec(memory.kind(), parameters);
  }

  private static void value(Object value, JsonGenerator json) {
    if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof BigInteger large
        && large.compareTo(BigInteger.valueOf(JsonInput.MAX_EXACT)) >= 0) {
      json.writeString("0x" + large.toString(16).toUpperCase(Locale.ROOT));
    } else if (value instanceof Number number) {
      json.writeNumber(number.longValue());
    } else {
      json.writeString(value.toString());
    }
  }

  /** Writes {@code data} as a {@link DataList}, unless it is a RAM's and all 0. */
  static void data(Memory memory, JsonGenerator json) {
    if (!memory.writable() || memory.data().usedAddresses().findAny().isPresent()) {
      json.writeArrayPropertyStart("data");
      new ComponentWriter(memory, json).words();
      json.writeEndArray();
    }
  }

  private void words() {
    memory
        .data()
        .usedAddresses()
        .forEachOrdered(
            address -> {
              if (address >= next) {
                skipTo(address);
                run();
              }
            });
  }

  private void skipTo(int address) {
    if (address - next >= SHORTEST_RUN) {
      item().writeString("@" + DataList.hex(address));
      next = address;
    }
    for (; next < address; next++) {
      item().writeNumber(0);
    }
  }

  /** Writes the next word, and the equal ones after it if they are many. */
  private void run() {
    MemoryImage data = memory.data();
    long ones = data.ones(next);
    long unknowns = data.unknowns(next);
    int count = 1;
    while (next + count < memory.words()
        && data.ones(next + count) == ones
        && data.unknowns(next + count) == unknowns) {
      count++;
    }
    if (count >= SHORTEST_RUN) {
      item().writeString(count + "*" + text(next));
      next += count;
    } else if (unknowns == 0 && Long.compareUnsigned(ones, JsonInput.MAX_EXACT) < 0) {
      item().writeNumber(ones);
      next++;
    } else {
      item().writeString(text(next++));
    }
  }

  private String text(int address) {
    long unknowns = memory.data().unknowns(address);
    if (unknowns == 0) {
      return DataList.hex(memory.data().ones(address));
    } else if (Long.bitCount(unknowns) == memory.bits()) {
      return "x";
    }
    byte[] bits = new byte[memory.bits()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = memory.data().bit(address, bits.length - 1 - i);
    }
    return "0b" + Logic.text(bits);
  }

  private JsonGenerator item() {
    if (items++ % ITEMS_PER_LINE == 0) {
      JsonOutput.newLine(json, 3);
    }
    return json;
  }
}
