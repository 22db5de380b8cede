package dev.couplings.batch.internal.reading;

import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.internal.TypedUnits;
import dev.couplings.sizing.words.internal.Vocabulary;
import dev.couplings.spreadsheet.Cell;
import dev.couplings.spreadsheet.Limits;
import dev.couplings.text.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one header as engineers write it: "Rated Power (kW)", "RPM", "Tag No.", "Drehzahl 1/min". For one thread. */
final class HeaderReader {
    /** The ranks of a motor's rated power, of a bare "Power", and of what the machine absorbs. */
    static final int RATED = 0;

    static final int PLAIN = 1;
    static final int ABSORBED = 2;

    private static final Vocabulary WORDS = Vocabulary.LIST;
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{1,30})[)\\]]");
    private static final Pattern WORD_BREAK = Pattern.compile("[_\\n]|(?<=\\p{Ll}{3})(?=\\p{Lu})");

    /** Units that are also words or initials, and so count only in brackets or alone. */
    private static final Set<String> ALSO_WORDS = Set.of("k", "n", "m", "h", "c", "f", "in", "cv", "w");

    private final HeaderVocabulary vocabulary;
    private final Map<String, ColumnMeaning> known = new HashMap<>();

    HeaderReader(HeaderVocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    ColumnMeaning read(String header) {
        if (header.isEmpty() || header.length() > LONGEST || header.matches("(?s)(?!1/min)[\\d-].*")) {
            return ColumnMeaning.UNUSED;
        }
        if (known.size() > Limits.BATCH_ROWS) {
            known.clear();
        }
        return known.computeIfAbsent(header, this::meaning);
    }

    /** A header with the cell above it, which may add a unit or say whose shaft or speed it is. */
    ColumnMeaning read(String header, String above, boolean directlyAbove) {
        ColumnMeaning own = read(header);
        if (above.isEmpty()) {
            return own;
        }
        ColumnMeaning joined = read(above + " " + header);
        if (own.field().isEmpty()) {
            return WORDS.is("qualifier", words(header)) || (header.isEmpty() && directlyAbove) ? joined : own;
        }
        boolean narrows = joined.field().equals(own.field())
                || (own.is(Fields.DRIVE_SHAFT)
                        && own.kind() != ColumnMeaning.HeaderKind.EXACT
                        && joined.is(Fields.DRIVEN_SHAFT));
        if (narrows && joined.isUsed()) {
            return own.unit().isEmpty() && !namesUnit(header) ? joined : joined.withUnit(own.unit());
        }
        return own;
    }

    /** The meaning of a header by its words alone, as if none of our fields had it for a label. */
    ColumnMeaning inEngineersWords(String header) {
        String words = words(header);
        String unit = unit(header);
        Unit measured = TypedUnits.measured(unit);
        if (WORDS.isIn("other", words) || WORDS.isIn("service-factor", words)) {
            return ColumnMeaning.UNUSED;
        }
        ColumnMeaning meaning = ofDrive(words, measured);
        meaning = meaning != null ? meaning : ofOthers(words, measured);
        if (!meaning.isUsed() || !vocabulary.takesUnit(meaning.field())) {
            return meaning;
        }
        return unit.isEmpty() || vocabulary.fits(unit, meaning.field())
                ? meaning.withUnit(unit)
                : ColumnMeaning.DUTY_LIKE;
    }

    /** Whether a cell is a unit and nothing else, such as "kW" or "[1/min]". */
    static boolean isUnit(String cell) {
        String bare = withoutBrackets(cell);
        return !bare.isEmpty()
                && bare.length() < 20
                && (TypedUnits.measured(bare) != null || Vocabulary.DRIVE.is("unit.other", Vocabulary.fold(bare)));
    }

    static String withoutBrackets(String cell) {
        return cell.replaceAll("[()\\[\\]]", "").strip();
    }

    /** A header's words, folded: "ratedPower_kW" is "rated power kw". */
    static String words(String header) {
        return Vocabulary.fold(WORD_BREAK.matcher(header).replaceAll(" ")).strip();
    }

    private static boolean namesUnit(String header) {
        return !unit(header).isEmpty() || header.matches(".*\\p{Ll}(?:Kw|Nm|Rpm|Mm)");
    }

    private ColumnMeaning meaning(String header) {
        HeaderVocabulary.KnownHeader exact = vocabulary.find(header);
        if (exact == null || WORDS.is("qualifier", words(exact.unit()))) {
            return inEngineersWords(header);
        }
        String name = exact.field().name();
        boolean fits = exact.unit().isEmpty() || vocabulary.fits(exact.unit(), name);
        return new ColumnMeaning(
                name,
                exact.unit(),
                exact.field().equals(Fields.POWER) ? PLAIN : 0,
                fits ? ColumnMeaning.HeaderKind.EXACT : ColumnMeaning.HeaderKind.WRONG_UNIT);
    }

    private static @Nullable ColumnMeaning ofDrive(String words, @Nullable Unit measured) {
        if (WORDS.isIn("converter", words) && !WORDS.isIn("starting", words) && measured == null) {
            return ColumnMeaning.of(ColumnMeaning.CONVERTER, "", 0);
        }
        if (measured == Unit.RPM
                || (measured == null && WORDS.isIn("speed", words) && !words.matches("(?:.*\\W)?n\\W.+|.+\\Wn"))) {
            return ColumnMeaning.of(
                    Fields.SPEED.name(), "", WORDS.isIn("other-speed", words.replaceAll("/min|min.?1", "")) ? 1 : 0);
        }
        if (measured == Unit.NM || WORDS.isIn("torque", words)) {
            return Vocabulary.DRIVE.isIn("label.peak", words) || WORDS.isIn("duty", words)
                    ? ColumnMeaning.DUTY_LIKE
                    : ColumnMeaning.of(Fields.TORQUE.name(), "", 1);
        }
        boolean namesPower = WORDS.isIn("power", words)
                && Stream.of("tag", "position", "description", "type", "unit", "shaft", "gearRatio")
                        .noneMatch(other -> WORDS.isIn(other, words));
        if (measured == Unit.KW || (measured == null && (namesPower || words.matches("shaft power.*")))) {
            return ColumnMeaning.of(
                    Fields.POWER.name(),
                    "",
                    WORDS.isIn("absorbed", words) ? ABSORBED : WORDS.isIn("rated", words) ? RATED : PLAIN);
        }
        if (WORDS.isIn("motorFrame", words)) {
            return ColumnMeaning.of(Fields.MOTOR_FRAME.name(), "", 1);
        }
        if (WORDS.isIn("shaft", words) && WORDS.isIn("gearbox-input", words)) {
            // It is the driven shaft only of a coupling before the gearbox.
            return ColumnMeaning.DUTY_LIKE;
        }
        if (WORDS.isIn("shaft", words)) {
            Side side = WORDS.isIn("driven-side", words) ? Side.DRIVEN : Side.DRIVE;
            return ColumnMeaning.of(
                    (WORDS.isIn("length", words) ? side.shaftLength() : side.shaft()).name(),
                    "",
                    WORDS.isIn("gearbox-shaft", words) ? 2 : 1);
        }
        return null;
    }

    private static ColumnMeaning ofOthers(String words, @Nullable Unit measured) {
        for (Field field : List.of(
                Fields.POLES,
                Fields.FREQUENCY,
                Fields.STARTS,
                Fields.STARTING,
                Fields.DRIVER,
                Fields.AMBIENT,
                Fields.ATEX,
                Fields.GEAR_RATIO)) {
            if (WORDS.isIn(field.name(), words)) {
                boolean lowest =
                        field.equals(Fields.AMBIENT) && words.matches(".*(?<!\\p{L})min.*") && !words.contains("max");
                return ColumnMeaning.of(lowest ? Fields.MIN_AMBIENT.name() : field.name(), "", 1);
            }
        }
        if (measured == Unit.HZ) {
            return ColumnMeaning.of(Fields.FREQUENCY.name(), "", 1);
        }
        if (measured == Unit.CELSIUS || measured == Unit.KGM2 || WORDS.isIn("duty", words)) {
            return ColumnMeaning.DUTY_LIKE;
        }
        if (WORDS.isIn("quantity", words)) {
            return ColumnMeaning.of(ColumnMeaning.QUANTITY, "", 0);
        }
        if (WORDS.isIn("tag", words)) {
            return ColumnMeaning.of(ColumnMeaning.TAG, "", 1);
        }
        if (WORDS.isIn("unit", words)) {
            return ColumnMeaning.of(ColumnMeaning.UNIT, "", 0);
        }
        if (WORDS.isIn("type", words)) {
            return WORDS.isIn("bare-drive", words)
                    ? ColumnMeaning.UNUSED
                    : ColumnMeaning.of(ColumnMeaning.MACHINE_TYPE, "", 0);
        }
        if (WORDS.isIn("machine", words) || WORDS.isIn("description", words)) {
            return ColumnMeaning.of(ColumnMeaning.MACHINE_TEXT, "", WORDS.isIn("machine", words) ? 0 : 1);
        }
        if (WORDS.is("bare-drive", words)) {
            return ColumnMeaning.of(ColumnMeaning.MACHINE_TEXT, "", 2);
        }
        return WORDS.isIn("position", words) ? ColumnMeaning.of(ColumnMeaning.TAG, "", 2) : ColumnMeaning.UNUSED;
    }

    /** The unit in a header: what stands in brackets, unless that only qualifies it, or else a word that is a unit. */
    private static String unit(String header) {
        for (Matcher bracket = BRACKETED.matcher(header); bracket.find(); ) {
            if (!WORDS.is("qualifier", words(bracket.group(1)))) {
                return Cell.tidy(bracket.group(1));
            }
        }
        String[] words = WORD_BREAK.matcher(header).replaceAll(" ").split("[ ,:]+|(?<=\\p{L}{4})/", -1);
        for (int at = words.length - 1; at >= 0; at--) {
            boolean alsoWord = ALSO_WORDS.contains(words[at].toLowerCase(Locale.ROOT));
            boolean endsHeader =
                    at > 0 && at == words.length - 1 && Set.of("in", "W", "w").contains(words[at]);
            if ((!alsoWord || endsHeader) && TypedUnits.measured(words[at]) != null) {
                return words[at];
            }
        }
        return "";
    }
}
