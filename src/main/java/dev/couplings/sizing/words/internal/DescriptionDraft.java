package dev.couplings.sizing.words.internal;

import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.NumberReader;
import dev.couplings.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers, assumptions and questions that the readers of a description collect. */
final class DescriptionDraft {
    private final Answers settled;
    private final Map<String, String> answers = new LinkedHashMap<>();
    private final Map<String, Text> assumed = new LinkedHashMap<>();
    private final Map<String, Description.DescriptionQuestion> questions = new LinkedHashMap<>();

    /** Begins a draft. {@code settled} holds the user's replies to earlier questions. */
    DescriptionDraft(Answers settled) {
        this.settled = settled;
    }

    @Nullable
    String get(Field field) {
        return answers.get(field.name());
    }

    boolean has(Field field) {
        return answers.containsKey(field.name()) || questions.containsKey(field.name());
    }

    /** Whether the user has given the field this answer since. */
    boolean isSettledAs(Field field, String answer) {
        return answer.equals(settled.get(field.name()));
    }

    void set(String name, @Nullable String value) {
        answers.compute(name, (unused, old) -> value);
    }

    void set(Field.Numeric field, double value) {
        set(field.name(), spelt(value));
    }

    /** Notes that the field's answer was assumed. */
    void assume(Field field, Text what) {
        assumed.put(field.name(), what);
    }

    /** The only option, or the one that the user has settled on. Else null, and with several options the question is noted. */
    @Nullable
    String choose(String name, Text question, List<Field.Option> options) {
        if (options.size() < 2) {
            return options.isEmpty() ? null : options.get(0).value();
        }
        String reply = settled.get(name);
        if (options.stream().anyMatch(option -> option.value().equals(reply))) {
            return reply;
        }
        questions.putIfAbsent(name, new Description.DescriptionQuestion(name, question, options));
        return null;
    }

    /** Answers a field with the user's reply, or notes the question, which has no options. */
    void ask(Field field, Text question) {
        set(field.name(), settled.get(field.name()));
        if (!settled.has(field)) {
            questions.put(field.name(), new Description.DescriptionQuestion(field.name(), question, List.of()));
        }
    }

    /** Answers a field with its one value, or asks which of several holds. */
    void setOneOf(Field field, List<Field.Option> options) {
        set(
                field.name(),
                choose(
                        field.name(),
                        Text.of("find.ask.which", field.label()),
                        options.stream().distinct().toList()));
    }

    void setOneOfNumbers(Field.Numeric field, List<Double> values) {
        setOneOf(
                field,
                values.stream()
                        .map(value ->
                                new Field.Option(spelt(value), field.unit().of(value)))
                        .toList());
    }

    Description finish(List<String> unread, String machineSearch, @Nullable String family) {
        return new Description(
                new Answers(answers), assumed, List.copyOf(questions.values()), unread, machineSearch, family);
    }

    /** A number as an answer. A converted one keeps six digits, which is more than any plate gives. */
    static String spelt(double value) {
        return NumberReader.canonical(
                BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
    }

    /** A numeric field's answer; null if it has none yet. */
    @Nullable
    Double number(Field.Numeric field) {
        String answer = get(field);
        return answer == null ? null : Double.valueOf(answer);
    }
}
