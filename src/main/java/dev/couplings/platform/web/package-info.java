/**
 * What every page and API route needs: language, forms, CSRF and errors. Start at {@code Visitor}, {@code Html}. It
 * may use sizing, spreadsheet and text.
 */
package dev.couplings.platform.web;
