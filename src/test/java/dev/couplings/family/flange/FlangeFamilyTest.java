package dev.couplings.family.flange;

import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.family.spidex.Trial;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.CodeLookup;
import dev.couplings.sizing.Extra;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlangeFamilyTest {
    /** 100 Nm is above the 95 Nm of size 28 and below the 190 Nm of size 38. */
    private static final Trial DUTY = new Trial("spidex-flange", "torqueNm=100&speedRpm=1500&applicationFactor=1");

    private static final Trial F_38 = new Trial(DUTY.family(), DUTY.base() + "&size=38&series=F&spider=92A");

    @ParameterizedTest
    @CsvSource(textBlock = """
            drivenShaft=38, SPIDEX F 38, SUITABLE, GGG A38.FLANSCH F + GG A38.38H7
            driveShaft=42, SPIDEX F 38, SUITABLE, GG A38/45.42H7 + GGG A38.FLANSCH F
            driveShaft=42&drivenShaft=Vorg., SPIDEX F 38, SUITABLE, GG A38/45.42H7 + GGG A38.FLANSCH F
            driveShaft=Vorg., SPIDEX F 38, SUITABLE, GG A38.Vorg. + GGG A38.FLANSCH F
            iecMotor=160M-11-1500, SPIDEX F 38, SUITABLE, GG A38/45.42H7 + GGG A38.FLANSCH F
            drivenShaft=46, SPIDEX F 42, SUITABLE, GGG A42.FLANSCH F + GG A42/55.46H7
            driveShaft=42&drivenShaft=28, SPIDEX F 38, CONFIRM, GGG A38.FLANSCH F + GG A38.28H7
            driveShaft=60&drivenShaft=60, SPIDEX F 48, CONFIRM, GGG A48.FLANSCH F + GG A48/60.60H7
            torqueNm=190, SPIDEX F 42, SUITABLE, GGG A42.FLANSCH F + GG A42.Ung.
            series=BF, SPIDEX BF 38, SUITABLE, GGG A38.FLANSCH BF + GG A38.Ung.
            series=FF, SPIDEX FF 38, SUITABLE, GGG A38.FLANSCH F
            series=BFF&drivenShaft=38, SPIDEX BFF 38, CONFIRM, GGG A38.FLANSCH BF
            maxLengthMm=44&flangeDrilling=undrilled, SPIDEX FF 38, SUITABLE, GGG A38.FLANSCH
            """)
    void theShaftsAndChoicesGiveTheCoupling(String variation, String name, Verdict verdict, String halves) {
        Candidate coupling = DUTY.select(variation).recommended();
        List<String> codes = TestCatalog.codes(coupling);
        assertThat(coupling.name()).isEqualTo(name);
        assertThat(coupling.verdict()).isEqualTo(verdict);
        assertThat(String.join(" + ", codes.subList(0, codes.size() - 1))).isEqualTo(halves);
    }

    @Test
    void twoShaftsAreNeverAPlainFit() {
        Selection selection = DUTY.select("driveShaft=38&drivenShaft=38");
        assertThat(selection.tried()).noneMatch(each -> each.verdict() == Verdict.SUITABLE);
        assertThat(reasons(selection.best())).containsExactly("drive-bore");
        assertThat(say(selection.best().check("drive-bore").message())).contains("mating flange");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            drivenShaft=45, driven-bore, PASS
            drivenShaft=45.1, driven-bore, FAIL
            peakTorqueNm=380, peak-torque, PASS
            peakTorqueNm=381, peak-torque, FAIL
            speedRpm=9501, speed, FAIL
            radialMm=0.281, misalignment, FAIL
            maxDiameterMm=115, diameter, PASS
            maxDiameterMm=114, diameter, FAIL
            maxLengthMm=79, length, PASS
            maxLengthMm=79&axialMm=1, length, FAIL
            shaftGapMm=24, shaft-gap, CONFIRM
            spider=64D&hubMaterial=ST, hub-material, FAIL
            size=42&hubMaterial=ALU, hub-material, FAIL
            size=65&spider=92A-HT, spider, FAIL
            atex=I&hubMaterial=ALU, atex, FAIL
            atex=IIC&size=65&series=FF, atex, CONFIRM
            atex=IIC&size=75&series=FF, atex, FAIL
            """)
    void eachCheckTurnsAtItsLimit(String variation, String id, Status status) {
        assertThat(F_38.check(variation, id).status()).isEqualTo(status);
    }

    @Test
    void twoFlangesAreOneLineAndHalfTheInertiaEach() {
        String duty = "series=FF&driveInertiaKgm2=0.0986&loadInertiaKgm2=0.2986&peakTorqueNm=100&shock=light";
        assertThat(F_38.best(duty).details().orderLines())
                .extracting(OrderLine::quantity)
                .containsExactly(2, 1);
        assertThat(F_38.check(duty, "peak-torque").required().value()).isCloseTo(100 * 1.5 * 0.3 / 0.4, within(1e-9));
        assertThat(F_38.measure(duty, Measure.MASS)).isEqualTo(Unit.KG.of(1.66));
    }

    @Test
    void theMassIsAnEstimateWithAnyHubButThePrintedOne() {
        assertThat(F_38.measure("drivenShaft=38", Measure.MASS)).isEqualTo(Unit.KG.of(1.87));
        assertThat(F_38.measure("drivenShaft=42", Measure.MASS).doubt()).isNotNull();
        assertThat(F_38.measure("hubMaterial=ALU", Measure.MASS).doubt()).isNotNull();
    }

    @Test
    void theOutlineHasTheCataloguesDimensionsAndBoltCircle() {
        assertThat(F_38.dimensions("drivenShaft=38"))
                .containsExactlyInAnyOrder(
                        "D6 10.0", "E 24.0", "L1 45.0", "L 79.0", "A 115.0", "A1 80.0", "B 66.0", "D3 80.0", "D4 95.0",
                        "d 38.0");
        assertThat(F_38.best("driveShaft=38").details().outline().boltCircles())
                .containsExactly(new Outline.BoltCircle(69, 79, 95, 7, 6));
        assertThat(F_38.best("flangeDrilling=undrilled").details().outline().boltCircles())
                .isEmpty();
    }

    /** A rim of 115 mm reaches 30 m/s at 4982.2 rpm and 40 m/s at 6643 rpm; the jaws may run at 7100 rpm unbalanced. */
    @ParameterizedTest
    @CsvSource({"4982, PASS, false", "4983, PASS, true", "6642, PASS, true", "6644, CONFIRM, true"})
    void theFlangesOwnRimDecidesOnBalancing(int speedRpm, Status status, boolean balanced) {
        Candidate coupling = F_38.best("speedRpm=" + speedRpm);

        assertThat(coupling.check("speed").status()).isEqualTo(status);
        assertThat(coupling.details().orderLines().get(0).extras().contains(Extra.of(Extra.Kind.BALANCING)))
                .isEqualTo(balanced);
    }

    @Test
    void choicesThatCannotApplyAreNotDroppedSilently() {
        assertThat(F_38.notes("driveHub=B")).contains("not used: Drive-side hub");
        assertThat(DUTY.select("hubMaterial=ALU&torqueNm=400").recommended()).isNull();
        assertThat(TestCatalog.read("spidex-flange", "size=38&series=BF&flangeDrilling=undrilled")
                        .errors())
                .extracting(FieldError::field)
                .containsExactly("flangeDrilling");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GGG A38.FLANSCH F, GGG A38.FLANSCH F, SPIDEX F 38
            GGG A 38 .  flansch bf, GGG A38.FLANSCH BF, SPIDEX BF 38
            A90 . PŘÍRUBA F, GGG A90.FLANSCH F, SPIDEX F 90
            ggg a28 flange, GGG A28.FLANSCH, SPIDEX F 28
            spidex bff 55, SPIDEX BFF 55, SPIDEX BFF 55
            FF38, SPIDEX FF 38, SPIDEX FF 38
            """)
    void aCodeIsReadAsPeopleTypeIt(String typed, String canonical, String name) {
        assertThat(Trial.found(typed).code()).isEqualTo(canonical);
        assertThat(Trial.found(typed).candidate().name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ST A38.FLANSCH F, does not have it in this form, GGG A38.FLANSCH F
            GGG A38.FLANSCH BFF, does not have it in this form, GGG A38.FLANSCH BF
            GGG A24.FLANSCH F, not a size,
            GGG A38.FLANSCH CFA, CFA is made on request,
            GGG A100.FLANSCH F, A100 is made on request,
            """)
    void aCodeThatCannotBeBuiltIsRefusedWithItsReason(String typed, String reason, String nearest) {
        Trial.assertRefused(typed, reason, nearest);
    }

    @ParameterizedTest
    @CsvSource({"cfa", "CFB", "SPIDEX flange CFD", "SPIDEX flange A100"})
    void aDesignWithNoFiguresIsFoundAsOnRequest(String typed) {
        assertThat(Trial.lookUp(typed))
                .isInstanceOfSatisfying(
                        CodeLookup.OnRequest.class,
                        found -> assertThat(found.family().id()).isEqualTo("spidex-flange"));
    }
}
