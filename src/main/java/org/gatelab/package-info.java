/**
 * gatelab as a library: load or build a {@link org.gatelab.Circuit}, simulate it, and verify it.
 *
 * <pre>{@code
 * Circuit adder = Circuit.load(Path.of("full_adder.json"));
 * adder.verify(Specification.expression("sum = a ^ b ^ cin")).assertPassed();
 * long sum = adder.simulate().set("a", 1).set("b", 1).set("cin", 0).run().value("sum");
 * }</pre>
 *
 * <p>This package is the whole API, and later releases keep it working. Everything under {@code
 * org.gatelab.internal} may change without notice.
 */
@NullMarked
package org.gatelab;

import org.jspecify.annotations.NullMarked;
