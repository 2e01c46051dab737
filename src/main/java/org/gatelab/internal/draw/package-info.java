/** Pictures as self-contained SVG: waveforms, K-maps, charts, and what all pictures share. */
@NullMarked
package org.gatelab.internal.draw;

import org.jspecify.annotations.NullMarked;
