/**
 * Accounts, sign-in and API tokens. Start at {@code LoginResource}, {@code SignedIn}. It may use platform, sizing and
 * text.
 */
package dev.couplings.staff;
