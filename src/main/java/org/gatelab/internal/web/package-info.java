/** The server behind the lab. Its page lies beside these classes, among the resources. */
@NullMarked
package org.gatelab.internal.web;

import org.jspecify.annotations.NullMarked;
