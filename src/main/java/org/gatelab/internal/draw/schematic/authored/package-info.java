/** Shows a module as its author drew it, with the values, paths and marks of a schematic. */
@NullMarked
package org.gatelab.internal.draw.schematic.authored;

import org.jspecify.annotations.NullMarked;
