/** Raw rows and cells, and how they get their meaning. Start at {@code CellInterpreter}. It may use text. */
package dev.couplings.spreadsheet.internal.cells;
