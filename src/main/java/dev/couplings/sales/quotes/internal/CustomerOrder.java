package dev.couplings.sales.quotes.internal;

import dev.couplings.platform.web.Control;
import dev.couplings.sales.quotes.content.Amounts;
import dev.couplings.sales.quotes.content.Content;
import dev.couplings.sales.quotes.content.DraftField;
import dev.couplings.sales.quotes.content.QuoteInput;
import dev.couplings.sales.quotes.content.Totals;
import dev.couplings.sales.quotes.content.internal.Alternatives;
import dev.couplings.sales.quotes.content.internal.QuotePosition;
import dev.couplings.sizing.input.Field;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a customer says on accepting.
 *
 * @param chosen the keys of the alternatives that they take
 */
public record CustomerOrder(String purchaseOrder, Set<Integer> chosen) {
    public static final CustomerOrder AS_OFFERED = new CustomerOrder("", Set.of());

    private static final String CHOICE = "choice-";

    /** Reads the form of {@link #controls}. */
    public static CustomerOrder read(QuoteInput typed, Content content) {
        Set<Integer> chosen = new HashSet<>();
        for (Alternatives.ChoiceGroup group : Alternatives.groups(content)) {
            String name = CHOICE + group.offered().key();
            Optional<QuotePosition> pick = options(group)
                    .filter(each -> String.valueOf(each.key()).equals(typed.raw(name)))
                    .findFirst();
            pick.ifPresent(position -> chosen.add(position.key()));
            if (pick.isEmpty() && typed.filled(name)) {
                typed.refuse(name, Text.of("quote.customer.no-such-choice"));
            }
        }
        return new CustomerOrder(typed.line(DraftField.PURCHASE_ORDER.id()), chosen);
    }

    /** A list for each position that has alternatives, and the order number. */
    public static List<Control> controls(QuoteInput typed, Content content, Text orderLabel, Words words) {

        List<Control> controls = new ArrayList<>();
        List<Alternatives.ChoiceGroup> groups = Alternatives.groups(content);
        for (Alternatives.ChoiceGroup group : groups) {
            String name = CHOICE + group.offered().key();
            List<Field.Option> options = options(group)
                    .map(each -> new Field.Option(
                            String.valueOf(each.key()),
                            Text.of(
                                    "quote.customer.option",
                                    Unit.NONE.of(each.number()),
                                    Text.plain(each.title()),
                                    effectOnTotal(content, each, groups.size() == 1, words))))
                    .toList();
            controls.add(Control.select(
                    name,
                    Text.of(
                            "quote.customer.choice",
                            Unit.NONE.of(group.offered().number())),
                    typed.raw(name),
                    options));
        }
        String order = DraftField.PURCHASE_ORDER.id();
        controls.add(Control.of(Control.Kind.TEXT, order, orderLabel, typed.raw(order)));
        return controls.stream()
                .map(control -> control.withErrorFrom(typed.errors()))
                .toList();
    }

    /** The quote's total with this choice. Where other choices bear on it too, the amount by which this one changes it. */
    private static Text effectOnTotal(Content content, QuotePosition choice, boolean onlyChoice, Words words) {
        Currency currency = content.conditions().currency();
        BigDecimal total = gross(Alternatives.choosing(content, Set.of(choice.key())));
        BigDecimal change = total.subtract(gross(content));
        return Text.of(
                "quote.customer.option."
                        + (onlyChoice
                                ? "total"
                                : change.signum() == 0 ? "same" : change.signum() > 0 ? "more" : "less"),
                Text.plain(Amounts.money(onlyChoice ? total : change.abs(), currency, words)));
    }

    private static BigDecimal gross(Content content) {
        return content.totals().map(Totals::gross).orElse(BigDecimal.ZERO);
    }

    /** The content as it was ordered. */
    public Content appliedTo(Content offered) {
        Content ordered = Alternatives.choosing(offered, chosen);
        return purchaseOrder.isEmpty() ? ordered : ordered.with(DraftField.PURCHASE_ORDER, purchaseOrder);
    }

    private static Stream<QuotePosition> options(Alternatives.ChoiceGroup group) {
        return Stream.concat(Stream.of(group.offered()), group.alternatives().stream());
    }
}
