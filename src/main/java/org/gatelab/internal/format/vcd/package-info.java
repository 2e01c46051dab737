/** Value change dumps, for waveform viewers. */
@NullMarked
package org.gatelab.internal.format.vcd;

import org.jspecify.annotations.NullMarked;
