/**
 * Messages, units and doubts, put into a language only at the edge. Start at {@code Text}, then {@code Words}. It may
 * use no other feature.
 */
package dev.couplings.text;
