/** Expands the tests that Digital keeps in a circuit into tables. */
@NullMarked
package org.gatelab.internal.format.digital.script;

import org.jspecify.annotations.NullMarked;
