/**
 * A visitor's enquiry list, and the desk's inbox. Start at {@code ListResource}, {@code InboxResource}. It may use
 * catalog, configurator, mail, platform, releases, sales.customers, sizing, spreadsheet, staff and text.
 */
package dev.couplings.sales.enquiry;
