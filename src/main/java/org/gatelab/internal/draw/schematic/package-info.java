/** Schematics: a sheet is laid out into a geometry, which is rendered as SVG. */
@NullMarked
package org.gatelab.internal.draw.schematic;

import org.jspecify.annotations.NullMarked;
