/**
 * The catalogue's pages, and replacing another maker's coupling. Start at {@code CatalogResource},
 * {@code ReplaceResource}. It may use catalog, platform, releases, sizing and text.
 */
package dev.couplings.configurator.browse;
