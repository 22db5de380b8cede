package dev.couplings.sizing.words.internal;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.BoreReader;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.internal.MotorFrame;
import dev.couplings.sizing.internal.UnclearAnswers;
import dev.couplings.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out which of a description's shafts is the motor's and which the machine's, and answers their fields. */
final class ShaftAssigner {
    private static final Vocabulary WORDS = Vocabulary.DRIVE;

    /** How far from a shaft a word for its form may reach. */
    private static final int NEAR_FORM = 16;

    /** What stands between the two shafts of one coupling: "19 mm shaft to 14 mm shaft", "d1=42 d2=45". */
    private static final Pattern JOINS_SHAFTS = Pattern.compile(" (?:" + WORDS.regex("connector") + " (?:an? )?)?");

    private final UnreadText text;
    private final DescriptionDraft draft;
    private final Snapshot catalog;
    private final List<FoundShaft> shafts;
    private final List<TextSpan> machineWords;

    ShaftAssigner(
            UnreadText text,
            DescriptionDraft draft,
            Snapshot catalog,
            List<FoundShaft> shafts,
            List<TextSpan> machineWords) {
        this.text = text;
        this.draft = draft;
        this.catalog = catalog;
        this.shafts = shafts.stream()
                .sorted(Comparator.comparingInt(shaft -> shaft.span().start()))
                .toList();
        this.machineWords = machineWords;
    }

    /** Gives each shaft to its side. {@code geared} is whether the coupling sits behind a gearbox. */
    void assign(boolean geared, boolean usUnits) {
        ShaftSides sides = new ShaftSides(text.folded(), geared, machineWords);
        boolean oneOwner = areJoinedUnderOneOwner(sides);
        Map<Side, List<FoundShaft>> bySide = new EnumMap<>(Side.class);
        List<FoundShaft> open = new ArrayList<>();
        for (FoundShaft shaft : shafts) {
            Side side = shaft.listed() || oneOwner ? null : sides.of(shaft.span());
            (side == null ? open : bySide.computeIfAbsent(side, unused -> new ArrayList<>())).add(shaft);
            // In "pump shaft 42" the pump may only be what the drive is for.
            if (side == Side.DRIVEN && shafts.size() == 1 && !shaft.spline()) {
                assume(side, shaft);
            }
        }
        for (FoundShaft shaft : open) {
            boolean driveKnown = bySide.containsKey(Side.DRIVE)
                    || shaft.spline()
                    || (shafts.size() == 1 && (onlyMachineIsNamed() || differsFromFrame(shaft, geared)));
            Side side = driveKnown ? Side.DRIVEN : Side.DRIVE;
            bySide.computeIfAbsent(side, unused -> new ArrayList<>()).add(shaft);
            if (!shaft.listed()) {
                assume(side, shaft);
            }
        }
        bySide.forEach((side, found) -> set(side, found, usUnits));
    }

    /** In "pump 19 mm shaft to 14 mm shaft" the pump cannot own both, so their order tells their sides. */
    private boolean areJoinedUnderOneOwner(ShaftSides sides) {
        if (shafts.size() != 2) {
            return false;
        }
        TextSpan first = shafts.get(0).span();
        TextSpan second = shafts.get(1).span();
        return first.end() < second.start()
                && JOINS_SHAFTS
                        .matcher(text.folded().substring(first.end(), second.start()))
                        .matches()
                && !shafts.get(0).spline()
                && !shafts.get(1).spline()
                && sides.of(first) == Side.DRIVEN
                && sides.of(second) != Side.DRIVE;
    }

    private void assume(Side side, FoundShaft shaft) {
        draft.assume(side.shaft(), Text.of("find.assumed.side." + side.id(), Text.quoted(shaft.answer())));
    }

    private void set(Side side, List<FoundShaft> found, boolean usUnits) {
        List<Field.Option> options = found.stream()
                .map(shaft -> shaft.spline() ? shaft.answer() : shaft.answer() + formOf(shaft.span()))
                .flatMap(answer -> UnclearAnswers.mayBeInches(answer, usUnits, catalog)
                        ? Stream.of(answer + " in", answer + " mm")
                        : Stream.of(answer))
                .map(Field.Option::plain)
                .toList();
        draft.setOneOf(side.shaft(), options);
        found.stream()
                .filter(shaft -> shaft.answer().equals(draft.get(side.shaft())))
                .forEach(shaft -> draft.set(side.shaftLength().name(), shaft.lengthMm()));
    }

    /** The word that makes a diameter a spline's or a taper's, for its field to refuse: the diameter alone names no bore. Else empty. */
    private String formOf(TextSpan shaft) {
        return Stream.of("spline", "taper")
                .filter(form -> WORDS.pattern("shaft." + form)
                        .matcher(text.folded())
                        .useTransparentBounds(true)
                        .region(
                                Math.max(0, shaft.start() - NEAR_FORM),
                                Math.min(text.folded().length(), shaft.end() + NEAR_FORM))
                        .results()
                        .filter(word -> !text.folded().substring(word.end()).matches("(?s)[ -]?(?:lock|bush).*"))
                        .anyMatch(word -> word.end() >= shaft.start() - 1 && word.start() <= shaft.end() + 1))
                .map(form -> " " + form)
                .findFirst()
                .orElse("");
    }

    /** Beside a frame, a lone shaft of another size is the machine's. */
    private boolean differsFromFrame(FoundShaft shaft, boolean geared) {
        String frame = draft.get(Fields.MOTOR_FRAME);
        if (frame == null || geared) {
            return false;
        }
        try {
            MotorFrame motor = MotorFrame.read(frame, null, catalog);
            double diameterMm = BoreReader.read(shaft.answer(), catalog).drawnDiameterMm();
            return diameterMm != motor.bore(true, catalog).drawnDiameterMm()
                    && diameterMm != motor.bore(false, catalog).drawnDiameterMm();
        } catch (Refused unreadable) {
            return false;
        }
    }

    private boolean onlyMachineIsNamed() {
        return !machineWords.isEmpty()
                && !draft.has(Fields.POWER)
                && !draft.has(Fields.TORQUE)
                && !WORDS.isIn("side.drive", text.folded());
    }
}
