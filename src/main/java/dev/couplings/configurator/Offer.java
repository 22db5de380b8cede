package dev.couplings.configurator;

import dev.couplings.platform.web.Link;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.Check;
import dev.couplings.sizing.DutyFacts;
import dev.couplings.sizing.Fact;
import dev.couplings.sizing.Selection;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A candidate in a list, with the link that opens it. */
public record Offer(Candidate candidate, Text options, Text reasons, String href, boolean current) {

    static Offer of(Candidate candidate, Selection selection, WizardState wizard) {
        List<Text> options = new ArrayList<>();
        for (Fact option : DutyFacts.options(selection, candidate)) {
            options.add(option.value());
        }
        List<Text> reasons = new ArrayList<>();
        for (Check reason : candidate.reasons()) {
            reasons.add(reason.title());
        }
        return new Offer(
                candidate,
                new Text.Listing(options, " · "),
                Text.list(reasons),
                Link.to(
                        wizard.flow().path(),
                        wizard.withSameReleaseAndLanguage(
                                candidate.pinned(selection.duty().answers()))),
                candidate.equals(selection.featured()));
    }
}
