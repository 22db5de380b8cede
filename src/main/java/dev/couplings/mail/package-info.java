/** Stores letters, and sends them in the background. Start at {@code Outbox}. It may use platform, staff and text. */
package dev.couplings.mail;
