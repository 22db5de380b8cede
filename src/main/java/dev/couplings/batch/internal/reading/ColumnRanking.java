package dev.couplings.batch.internal.reading;

import dev.couplings.sizing.Fields;
import dev.couplings.sizing.words.internal.Vocabulary;
import java.util.List;
import java.util.Locale;

/** Decides which column counts where several have the same meaning. */
final class ColumnRanking {
    private static final Vocabulary WORDS = Vocabulary.LIST;

    private ColumnRanking() {}

    /** A column gives way to one of a lower rank for the same field. A power in kW and the same in hp are both kept. */
    static ColumnMeaning ranked(ListColumn column, List<ListColumn> all) {
        ColumnMeaning meaning = column.meaning();
        if (meaning.field().isEmpty()
                || meaning.field().equals(ColumnMeaning.MACHINE_TEXT)
                || meaning.field().equals(ColumnMeaning.UNIT)) {
            return meaning;
        }
        for (ListColumn other : all) {
            ColumnMeaning rival = other.meaning();
            if (!other.equals(column)
                    && rival.isUsed()
                    && rival.field().equals(meaning.field())
                    && !other.samples().isEmpty()) {
                if (isPerUnitBeside(column, other)) {
                    continue;
                }
                if (isPerUnitBeside(other, column)) {
                    return ColumnMeaning.UNUSED;
                }
                boolean restated = meaning.is(Fields.POWER)
                        && rival.rank() >= 0
                        && meaning.rank() < HeaderReader.ABSORBED
                        && isHorsepower(meaning) != isHorsepower(rival);
                boolean isTag = meaning.field().equals(ColumnMeaning.TAG);
                if (!meaning.isUsed()
                        || (!restated && rival.rank() < meaning.rank())
                        || (isTag && rival.rank() == meaning.rank() && other.index() < column.index())) {
                    if (meaning.is(Fields.SPEED) && WORDS.isIn("output-speed", HeaderReader.words(column.header()))) {
                        return ColumnMeaning.of(ColumnMeaning.OUTPUT_SPEED, "", 0);
                    }
                    return isTag || meaning.is(Fields.POWER) || meaning.field().equals(ColumnMeaning.MACHINE_TYPE)
                            ? ColumnMeaning.UNUSED
                            : ColumnMeaning.DUTY_LIKE;
                }
            }
        }
        return meaning;
    }

    /** Whether one column is a single motor's power, and the other that of all the row's motors. The user's own choice stands. */
    private static boolean isPerUnitBeside(ListColumn one, ListColumn all) {
        return one.meaning().is(Fields.POWER)
                && one.meaning().rank() < HeaderReader.ABSORBED
                && all.meaning().rank() >= 0
                && WORDS.isIn("per-unit", HeaderReader.words(one.header()))
                && WORDS.isIn("of-all", HeaderReader.words(all.header()))
                && !WORDS.isIn("per-unit", HeaderReader.words(all.header()));
    }

    private static boolean isHorsepower(ColumnMeaning power) {
        return !power.unit().isEmpty() && !power.unit().toLowerCase(Locale.ROOT).endsWith("w");
    }
}
