package dev.couplings.sales.quotes;

/**
 * Thrown when a draft was changed by two people at once. Someone else changed, issued or discarded the draft after
 * this request's form was filled.
 */
public final class Conflict extends RuntimeException {
    Conflict() {
        super(null, null, false, false);
    }
}
