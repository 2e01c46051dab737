package org.gatelab.internal.format.table;

/** The forms in which a table is printed. Each reads back as a table file. */
public enum TableFormat {
  TEXT,
  CSV,
  MARKDOWN
}
