/** Sets text, tables and boxes on PDF pages. Start at {@code Flow}. It may use text. */
package dev.couplings.platform.pdf;
