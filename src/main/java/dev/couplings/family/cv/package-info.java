/** Walterscheid constant-velocity drive shafts. Start at {@code CvFamily}. It may use catalog, sizing and text. */
package dev.couplings.family.cv;
