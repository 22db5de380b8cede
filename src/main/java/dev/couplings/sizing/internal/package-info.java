/**
 * Our rulings that every family shares, and the families' base class. Start at {@code RulingTables},
 * {@code DeclaredFamily}. It may use catalog and text.
 */
package dev.couplings.sizing.internal;
