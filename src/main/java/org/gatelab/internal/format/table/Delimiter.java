package org.gatelab.internal.format.table;

/** What splits a line into cells. Where several fit a table equally well, the first is taken. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any run of blanks and of the other delimiters, so that no cell is empty. */
  SPACE(' ');

  final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Whether a spreadsheet may have written a table with this delimiter. */
  boolean ofSpreadsheet() {
    return this != BAR && this != SPACE;
  }
}
