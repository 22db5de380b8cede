package dev.couplings.family.cv;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.CodeLookup;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.OrderLine;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.outline.Outline;
import dev.couplings.testing.Duties;
import dev.couplings.testing.TestCatalog;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CvCodesTest {

    private static CodeLookup.Result read(String typed) {
        return CodeLookup.read(typed, TestCatalog.FAMILIES, CATALOG);
    }

    private static CodeLookup.Found found(String typed) {
        CodeLookup.Result result = read(typed);
        assertThat(result).as(typed).isInstanceOf(CodeLookup.Found.class);
        return (CodeLookup.Found) result;
    }

    @ParameterizedTest
    @CsvSource({
        "06 102 15 00 0425, 06 102 15 00 0425",
        "0 6 2 0 0 4 2 0 1 0 4 2 5, 06 200 42 01 0425",
        "06.102.15.00.425, 06 102 15 00 0425",
        "06 116 15 00 0875 v = 105 mm, 06 116 15 00 0875 V=105",
        "06 117 30 00 0875 V=95, 06 117 30 00 0875 V=95",
        "06 166 15 01 0000, 06 166 15 01",
        "2153100700019, 2 153 10 07 00 019",
        "'m16×1,5×80 din en iso 4762/10,9', M16x1.5x80 DIN EN ISO 4762/10.9",
        "06 114 30 50, Walterscheid 114/30",
        "walterscheid 105 05, Walterscheid 105/05"
    })
    void aCodeIsReadAsPeopleTypeIt(String typed, String canonical) {
        assertThat(found(typed).code()).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "06 102 15 00 0259 | made only from 260 mm",
                "06 102 15 00 0000 | is not possible",
                "06 102 10 00 0425 | code number 06 102 10 01",
                "06 102 42 00 0425 | not made in size 42",
                "06 103 15 00 0425 | 103 is not a type",
                "06 202 42 00 0425 | made on request",
                "06 102 15 00 0425 V=80 | no slip unit",
                "06 116 15 00 0875 | V=105, V=150",
                "06 116 15 00 V=105 | length is missing",
                "06 116 15 00 0600 V=700 | does not fit",
                "06 174 15 07 | 06 174 15 00",
                "06 174 15 00 0425 | single part",
                "2 153 21 07 00 016 | 2 153 15 07 00 016",
                "M10x56 DIN EN ISO 4762/10.9 | No drive shaft uses"
            })
    void aCodeThatCannotBeBuiltIsRefusedWithItsReason(String typed, String reason) {
        assertThat(read(typed))
                .isInstanceOfSatisfying(
                        CodeLookup.NotBuilt.class,
                        refusal -> assertThat(say(refusal.reason())).contains(reason));
    }

    @Test
    void eachOrderExampleOfTheCatalogueHasItsPlungeOrTravel() {
        assertThat(CATALOG.rows(Shafts.EXAMPLES)).hasSize(8).allSatisfy(example -> {
            String code = CATALOG.get(Shafts.SHAFTS, example.type(), example.size())
                            .code() + " 0" + Math.round(example.lengthMm().value())
                    + (example.travelMm() == null
                            ? ""
                            : " V=" + Math.round(example.travelMm().value()));
            assertThat(found(code).code()).isEqualTo(code);
            // The example of type 200 prints half of what its own data sheet's rule gives.
            assertThat(Cv.measure(found(code).candidate(), Measure.AXIAL))
                    .isEqualTo(Objects.requireNonNullElse(example.plungeMm(), example.travelMm())
                                    .value()
                            * (example.type().equals("200") ? 2 : 1));
        });
    }

    @Test
    void all65ShaftsConfigureWithNoDutyAtTheirLeastLength() {
        assertThat(Duties.everySize(TestCatalog.family("cv"))).hasSize(65).allSatisfy(candidate -> {
            Shafts.Shaft row = CATALOG.get(Shafts.SHAFTS, candidate.identity().series(), candidate.size());
            OrderLine line = candidate.details().orderLines().get(0);
            assertThat(line.code())
                    .startsWith(row.code() + " 0" + Math.round(row.minLengthMm().value()));
            assertThat(line.extras()).isEmpty();
            assertThat(found(line.code()).line()).isEqualTo(line);
            assertThat(found(candidate.name()).candidate().identity()).isEqualTo(candidate.identity());
        });
    }

    /** 37 half shafts, 28 joints, 8 companion flanges and 20 screws and nuts. */
    @Test
    void everyPartHasAnArticleAndIsFoundByIt() {
        List<String> shafts =
                CATALOG.rows(Shafts.SHAFTS).stream().map(Shafts.Shaft::code).toList();
        assertThat(TestCatalog.family("cv").articles(CATALOG))
                .filteredOn(article -> !shafts.contains(article))
                .hasSize(37 + 28 + 8 + 20)
                .allSatisfy(article -> {
                    CodeLookup.Found found = found(article);
                    assertThat(found.line().article()).isEqualTo(article);
                    assertThat(say(found.line().description())).isNotBlank();
                    assertThat(Cv.facts(found.candidate())).isNotEmpty();
                    assertThat(found.candidate().details().outline().parts())
                            .flatExtracting(Outline.Part::rings)
                            .isNotEmpty()
                            .allMatch(ring ->
                                    ring.toMm() > ring.fromMm() && ring.outerDiameterMm() > ring.innerDiameterMm());
                    assertThat(codes(TestCatalog.select("cv", found.answers().query())
                                    .best()))
                            .contains(article);
                });
    }

    @Test
    void aJointOfNoCompleteShaftIsShownAlone() {
        Candidate joint = found("06 174 21 01").candidate();
        assertThat(codes(joint)).containsExactly("06 174 21 01");
        assertThat(joint.verdict()).isEqualTo(Verdict.CONFIRM);
        assertThat(say(joint.details().orderLines().get(0).description())).endsWith("plunge increased to 40 mm");
        assertThat(Cv.facts(joint))
                .contains("Mass: 3 kg", "Spline: Diametral pitch 24/48, 33 teeth, pressure angle 45°");
    }

    @Test
    void withADriveAPartIsAddedToAShaftOfItsDataSheet() {
        Candidate shaft = Cv.select("part=06 178 15 00").recommended();
        assertThat(codes(shaft)).startsWith("06 116 15 00 0800 V=105").endsWith("06 178 15 00");
        assertThat(shaft.check("part").status()).isEqualTo(Status.CONFIRM);
    }

    @Test
    void eachEndHasItsScrewsAndEachScrewTheTorqueOfItsThread() {
        Candidate shaft = Cv.shaft("114", "21", "");
        assertThat(shaft.details().orderLines())
                .extracting(line -> line.quantity() + " " + line.code())
                .containsExactly(
                        "1 06 114 21 00 0800",
                        "8 M10x30 DIN EN ISO 4014/10.9",
                        "8 M10 DIN EN ISO 7042/10",
                        "6 M12x70 DIN EN ISO 4762/10.9");
        assertThat(Cv.facts(shaft))
                .contains(
                        "Tightening torque, M10x30 DIN EN ISO 4014/10.9: 69 Nm",
                        "Tightening torque, M12x70 DIN EN ISO 4762/10.9: 120 Nm",
                        "Connecting contour of the disc joint: ØA 128 mm, ØB 108 mm, ØC 90 mm, F 20 mm, J 8 mm; 6 × M12; centred on C");
        assertThat(Cv.shaft("200", "42", "").details().orderLines().get(1).quantity())
                .isEqualTo(16);
    }

    @Test
    void aCompanionFlangeFitsByTheJointsDiameterAndNotByItsSize() {
        String flange = "drivenFlange=2 153 10 07 00 017";
        assertThat(codes(Cv.shaft("114", "04", flange))).contains("2 153 10 07 00 017");
        assertThat(Cv.shaft("114", "04", flange).usable()).isTrue();
        assertThat(TestCatalog.reasons(Cv.shaft("101", "10", flange))).containsExactly("driven-flange");
    }

    @ParameterizedTest
    @CsvSource({"125", "126", "202", "203", "251"})
    void aTypeWithoutADataSheetIsOnRequest(String type) {
        assertThat(read("Walterscheid " + type)).isInstanceOf(CodeLookup.OnRequest.class);
    }
}
