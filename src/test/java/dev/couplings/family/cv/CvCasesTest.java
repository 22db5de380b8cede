package dev.couplings.family.cv;

import static dev.couplings.family.cv.Cv.measure;
import static dev.couplings.family.cv.Cv.select;
import static dev.couplings.family.cv.Cv.shaft;
import static dev.couplings.testing.TestCatalog.codes;
import static dev.couplings.testing.TestCatalog.reasons;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.couplings.catalog.Snapshot;
import dev.couplings.sizing.Arrangement;
import dev.couplings.sizing.Candidate;
import dev.couplings.sizing.DutyFacts;
import dev.couplings.sizing.Extra;
import dev.couplings.sizing.Measure;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.Status;
import dev.couplings.sizing.Verdict;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Field;
import dev.couplings.sizing.outline.Chart;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Doubt;
import dev.couplings.text.Quantity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The catalogue's two worked examples, and duties worked out from its tables. */
class CvCasesTest {
    private static final String PUMP =
            "powerKw=6&speedRpm=350&applicationFactor=1.3&type=114&lengthMm=425&driveAngleDeg=12&drivenAngleDeg=10&lifeHours=3000";
    private static final String WHIRLING =
            "torqueNm=50&speedRpm=2900&applicationFactor=1&type=111&size=15&lengthMm=1500&driveAngleDeg=3&drivenAngleDeg=3&lifeHours=1000";

    @Test
    void thePistonPumpTakesSize15() {
        Selection selection = TestCatalog.select("cv", PUMP);
        Candidate shaft = selection.recommended();
        assertThat(shaft.size()).isEqualTo("15");
        assertThat(shaft.verdict()).isEqualTo(Verdict.CONFIRM);
        assertThat(codes(shaft)).startsWith("06 114 15 00 0425");
        assertThat(shaft.demand().requiredTorqueNm().value()).isCloseTo(405, within(0.5));
        assertThat(measure(shaft, Measure.LIFE)).isCloseTo(4100, within(4100 * 0.015));

        ShaftModel model = ShaftModel.of(TestCatalog.CATALOG.get(Shafts.SHAFTS, "114", "15"), TestCatalog.CATALOG);
        JointLife plunging = DriveShaft.of(model, ShaftDuty.of(selection.duty(), TestCatalog.CATALOG))
                .lives()
                .get(1);
        assertThat(plunging.requiredNm().value()).isCloseTo(384, within(1.0));
        assertThat(plunging.hours().value()).isCloseTo(6600, within(6600 * 0.015));
    }

    @Test
    void theTubeOfTheExampleWhirlsAt4600Rpm() {
        Candidate shaft = TestCatalog.select("cv", WHIRLING).recommended();
        assertThat(shaft.verdict()).isEqualTo(Verdict.CONFIRM);
        assertThat(measure(shaft, Measure.CRITICAL_SPEED)).isCloseTo(4600, within(23.0));
        assertThat(codes(shaft)).startsWith("06 111 15 00 1500");

        Candidate faster = TestCatalog.select("cv", WHIRLING + "&speedRpm=3000").best();
        assertThat(faster.verdict()).isEqualTo(Verdict.UNSUITABLE);
        assertThat(reasons(faster)).containsExactly("whirling");
    }

    @Test
    void theChartFollowsTheSpeedLimitAndThenWhirling() {
        Chart chart =
                TestCatalog.select("cv", WHIRLING).best().details().charts().get(0);
        assertThat(chart.curve()).first().isEqualTo(new Chart.Point(270, 8000));
        assertThat(chart.curve())
                .last()
                .satisfies(point -> assertThat(point.x()).isGreaterThan(1500));
        assertThat(chart.curve())
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(
                                Math.min(8000, 0.64 * 1.22e8 * Math.hypot(60, 54) / Math.pow(point.x() - 40, 2)),
                                within(0.01)));
        assertThat(chart.markers()).extracting(Chart.Marker::x, Chart.Marker::y).containsExactly(tuple(1500.0, 2900.0));
        assertThat(chart.doubt().kind()).isEqualTo(Doubt.Kind.ESTIMATED);
    }

    @ParameterizedTest
    @CsvSource({
        "lengthMm=699, 105",
        "lengthMm=700, 111",
        "lengthMm=500&driveAngleDeg=11, 114",
        "lengthMm=500&driveAngleDeg=11&drivenAngleDeg=11&axialMm=10, 102",
        "lengthMm=500&drivenAngleDeg=25, 116",
        "lengthMm=500&inclinationDeg=90, 114",
        "inclinationDeg=90, 115",
        "inclinationDeg=90&speedRpm=2500, 118",
        "axialMm=60, 116"
    })
    void theTypeFollowsFromTheLayout(String changes, String type) {
        assertThat(select(changes).recommended().identity().series()).isEqualTo(type);
    }

    /** Wanted and reference life are equal and the shaft is straight, so L = (MGel / (T · KS))³ · 1000 h. */
    @Test
    void theStagesOfADutyCycleAddTheirWear() {
        Candidate shaft = shaft(
                "105",
                "15",
                "lengthMm=400&stage1SharePercent=80&stage1TorqueNm=250&stage6SharePercent=20&stage6TorqueNm=250&stage6SpeedRpm=2800");
        assertThat(measure(shaft, Measure.LIFE)).isCloseTo(1 / (0.8 / 8000 + 0.2 / 1000), within(0.01));
        assertThat(shaft.demand().requiredTorqueNm().value()).isCloseTo(500 * Math.cbrt(0.3), within(0.01));
        assertThat(shaft.check("speed").required().value()).isEqualTo(2800);
        assertThat(shaft.check("peak-torque").required().value()).isEqualTo(250);
    }

    @Test
    void aStageIsHeldToTheAngleAndHeatLimitsOnItsOwnValues() {
        Candidate shaft = shaft(
                "105",
                "15",
                "lengthMm=400&stage1SharePercent=99&stage1SpeedRpm=3000&stage1DriveAngleDeg=2"
                        + "&stage2SharePercent=1&stage2DrivenAngleDeg=11");
        assertThat(reasons(shaft)).containsExactly("angular");
        assertThat(shaft.check("heat").required().value()).isEqualTo(6000);
    }

    @ParameterizedTest
    @CsvSource({
        "102, 15, 100, 500",
        "105, 15, 2800, 250",
        "108, 21, 350, 729.73",
        "116, 12, 350, 313.08",
        "117, 30, 350, 1225.66",
        "117, 32, 350, 1225.66",
        "117, 42, 350, 1398.85",
        "201, 48, 350, 4135.14"
    })
    void mgelIsScaledByStaticTorqueAndSpeed(String type, String size, int speed, double mgelNm) {
        Quantity allowed =
                shaft(type, size, "speedRpm=" + speed).check("torque").allowed();
        assertThat(allowed.value()).isCloseTo(mgelNm, within(0.01));
        assertThat(allowed.doubt().kind()).isEqualTo(Doubt.Kind.ESTIMATED);
    }

    @Test
    void thePlungingJointOfSize12IsRatedAsSize13() {
        assertThat(shaft("114", "12", "drivenAngleDeg=15")
                        .check("torque")
                        .allowed()
                        .value())
                .isCloseTo(0.9 * 500 * 2900 / 3700, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "applicationFactor=&application=piston-pump, 1.3, PASS",
        "applicationFactor=&application=piston-pump&driver=engine&cylinders=3, 1.6, PASS",
        "applicationFactor=&application=piston-pump&driver=engine&cylinders=4, 1.4, PASS",
        "applicationFactor=&applicationEntry=hammers&driver=engine&cylinders=1, 1.9, PASS",
        "applicationFactor=&application=press&applicationEntry=fans&driver=engine&cylinders=6, 1.1, CONFIRM",
        "applicationFactor=1.3&driver=engine, 1.3, PASS",
        "applicationFactor=1.3&application=piston-pump&driver=engine&cylinders=4, 1.3, CONFIRM"
    })
    void theShockFactorGoesByMachineAndDriver(String changes, double ks, Status status) {
        Candidate shaft = shaft("102", "15", changes);
        assertThat(shaft.demand().requiredTorqueNm().value()).isCloseTo(50 * ks, within(1e-9));
        assertThat(shaft.check("application").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"turbine", "variable-speed"})
    void anUnlistedDriverTakesTheMotorsFactorByOurRuling(String driver) {
        Candidate shaft = shaft("102", "15", "applicationFactor=&application=piston-pump&driver=" + driver);
        assertThat(shaft.demand().serviceFactor().value()).isCloseTo(1.3, within(1e-9));
        assertThat(shaft.check("application").source().ruling()).isTrue();
        assertThat(say(shaft.check("application").message())).contains("our ruling");
    }

    @Test
    void eachMachinesFactorIsThatOfItsLoadClass() {
        Snapshot catalog = TestCatalog.CATALOG;
        assertThat(catalog.rows(ShockFactor.APPLICATIONS.entries()))
                .allSatisfy(entry -> assertThat(entry.factor())
                        .isEqualTo(catalog.get(
                                        ShockFactor.FACTORS,
                                        catalog.get(ShockFactor.CLASSING, entry.entry())
                                                .loadClass(),
                                        "electric")
                                .ks()));
    }

    @Test
    void twoHundredMillimetresMoreAddMassAndASpringInSeries() {
        Candidate shaft = shaft("102", "15", "lengthMm=460");
        assertThat(measure(shaft, Measure.MASS)).isCloseTo(6.1 + 2 * 0.48, within(1e-9));
        assertThat(measure(shaft, Measure.INERTIA)).isCloseTo(0.0076 + 2 * 0.00005, within(1e-9));
        assertThat(measure(shaft, Measure.STIFFNESS)).isCloseTo(1 / (1 / 29800.0 + 2 / 48600.0), within(0.01));
        assertThat(shaft.details().orderLines().get(0).extras()).containsExactly(new Extra(Extra.Kind.LENGTH, 2));
    }

    @Test
    void thePermittedOffsetIsThatOfTheLastingAngle() {
        assertThat(measure(shaft("102", "15", "lengthMm=840"), Measure.RADIAL))
                .isCloseTo(800 * Math.sin(Math.toRadians(8)), within(0.01));
    }

    @Test
    void remarksTravelWithTheDutyAndChangeNoCheck() {
        Selection selection = select("environment=sea+water&coating=RAL+5010&connections=DIN+100");
        assertThat(DutyFacts.of(selection))
                .extracting(fact -> say(fact.value()))
                .contains("sea water", "RAL 5010", "DIN 100");
        assertThat(selection.best().checks()).isEqualTo(select("").best().checks());
    }

    @Test
    void theComparisonAsksForOneAngleAndForAllThatTheMethodNeeds() {
        List<String> asked = TestCatalog.family("cv").comparisonSteps(Arrangement.DISTANT).stream()
                .flatMap(step -> step.fields().stream())
                .map(Field::name)
                .toList();
        Answers answers =
                Answers.parse("powerKw=6&speedRpm=350&application=piston-pump&lengthMm=900&angularDeg=2&radialMm=5"
                        + "&axialMm=3&ambientC=25&lifeHours=3000&driveShaft=38&drivenShaft=38");
        assertThat(asked).containsAll(answers.typed().keySet()).doesNotContain("driveAngleDeg", "drivenAngleDeg");
        assertThat(reasons(TestCatalog.select("cv", answers.query() + "&arrangement=distant")
                        .recommended()))
                .containsExactly("torque", "life", "whirling");
    }
}
