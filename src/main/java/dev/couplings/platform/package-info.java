/**
 * The site's address and brand, and helpers that know no feature. Start at {@code BaseUrl}, {@code Letterhead}. It may
 * use no other feature.
 */
package dev.couplings.platform;
