/** The one way to read and validate a form's fields. Start at {@code FormReader}. It may use sizing and text. */
package dev.couplings.platform.web.internal;
