/**
 * The JSON API of selections, machines and order codes. Start at {@code SelectionsApi}. It may use catalog, platform,
 * releases, sizing and text.
 */
package dev.couplings.configurator.api;
