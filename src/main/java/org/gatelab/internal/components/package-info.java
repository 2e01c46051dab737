/**
 * The components that gatelab generates from gates and flip-flops, for every reader. Find a {@code
 * Component}, check its parameters into a {@code ComponentRequest}, and ask the load's {@code
 * ComponentLibrary} for the module.
 */
@NullMarked
package org.gatelab.internal.components;

import org.jspecify.annotations.NullMarked;
