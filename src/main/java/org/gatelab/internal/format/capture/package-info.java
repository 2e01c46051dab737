/**
 * What the readers of schematic-capture programs share. Such a file holds no netlist, only a
 * drawing. A reader says where each element has its pins and what it means, as a {@link
 * org.gatelab.internal.format.capture.CapturedCircuit}. This package finds the nets, points out
 * slips in the drawing, and builds the modules.
 */
@NullMarked
package org.gatelab.internal.format.capture;

import org.jspecify.annotations.NullMarked;
