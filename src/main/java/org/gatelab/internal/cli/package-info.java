/** The command line. Nothing outside this package prints or exits. */
@NullMarked
package org.gatelab.internal.cli;

import org.jspecify.annotations.NullMarked;
