/** Text and JSON views of results, shared by the command line and the lab. */
@NullMarked
package org.gatelab.internal.report;

import org.jspecify.annotations.NullMarked;
