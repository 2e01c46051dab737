/** What every layer needs: diagnostics, limits, budgets, and reading and writing text files. */
@NullMarked
package org.gatelab.internal.base;

import org.jspecify.annotations.NullMarked;
