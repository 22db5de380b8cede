package dev.couplings.sizing.input;

import dev.couplings.text.Text;

/** What is wrong with the answer to one field. */
public record FieldError(String field, Text message) {

    public FieldError(Field field, Text message) {
        this(field.name(), message);
    }

    /** For a field that the method cannot do without. */
    public static FieldError missing(Field field) {
        return new FieldError(
                field,
                field instanceof Field.Numeric numeric
                        ? Text.of("error.missing-number", field.label(), NumberReader.expected(numeric))
                        : Text.of("error.missing", field.label()));
    }
}
