/**
 * The admin's pages for catalogue upkeep. Start at {@code CatalogAdminResource}. It may use catalog, platform, sizing,
 * spreadsheet, staff and text.
 */
package dev.couplings.releases.admin;
