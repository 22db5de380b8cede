/**
 * Engines, flywheels and pump mountings, which LF, LK and DENTEX FL share. Start at {@code EngineQuestions},
 * {@code PumpDrive}. It may use catalog, sizing and text.
 */
package dev.couplings.family.flywheel;
