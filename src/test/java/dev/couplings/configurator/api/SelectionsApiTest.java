package dev.couplings.configurator.api;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SelectionsApiTest {
    private static final String PUMP = "powerKw=11&speedRpm=1500&applicationFactor=1.2&driveShaft=38&drivenShaft=28";

    private static ValidatableResponse select(String path) {
        return get("/api/v1/selections" + path).then();
    }

    private static ValidatableResponse refused(ValidatableResponse response) {
        return response.statusCode(422).contentType("application/problem+json");
    }

    @Test
    void aSelectionHasTheDocumentedShape() {
        select("/spidex?" + PUMP + "&hubMaterial=GG&spider=92A&release=1")
                .statusCode(200)
                .body("family", is("spidex"), "catalogRelease", is(1))
                .body(
                        "values",
                        is(Map.of("nominalTorqueNm", 70.03f, "serviceFactor", 1.2f, "requiredTorqueNm", 84.04f)))
                .body("recommended.size", is("28/38"), "recommended.verdict", is("suitable"))
                .body("recommended.options", is(Map.of("spider", "92A", "hubMaterial", "GG")))
                .body("recommended.values.massKg", is(1.6f))
                .body("recommended.checks[0].id", is("torque"), "recommended.checks[0].status", is("pass"))
                .body(
                        "recommended.checks[0].required",
                        is(84.04f),
                        "recommended.checks[0].allowed",
                        is(95),
                        "recommended.checks[0].unit",
                        is("Nm"))
                .body("recommended.checks[0].source", containsString("R+L HYDRAULICS"))
                .body("recommended.orderLines.code", hasItems("GG A28/38.38H7", "GG A28.28H7"))
                .body("candidates", hasSize(15))
                .body("candidates.find { it.size == '24/32' }.reasons", contains("torque", "drive-bore"));
    }

    @Test
    void whenNothingFitsTheRecommendationIsNullAndTheLimitIsNamed() {
        select("/spidex?torqueNm=20000&speedRpm=100&applicationFactor=1")
                .statusCode(200)
                .body("$", hasKey("recommended"), "recommended", nullValue())
                .body("candidates.verdict", everyItem(is("unsuitable")))
                .body("dropOut.message", containsString("SPIDEX 125/145"));
    }

    @Test
    void aSizeThatWasAskedForComesInFullWhateverItsVerdict() {
        select("/spidex?" + PUMP + "&size=24/32&spider=92A")
                .body("recommended", nullValue(), "candidates", hasSize(1))
                .body("candidates[0].checks.find { it.id == 'torque' }.allowed", is(35));
    }

    @Test
    void aHarderSpiderThatGivesASmallerCouplingIsShownToo() {
        select("/spidex?torqueNm=150&speedRpm=1500&applicationFactor=1&driveShaft=28")
                .body(
                        "recommended.size",
                        is("38/45"),
                        "smallerAlternative.size",
                        is("28/38"),
                        "smallerAlternative.options.spider",
                        is("98A"));
    }

    @Test
    void anEstimateSaysSoBesideItsNumber() {
        select(
                        "/cv?powerKw=6&speedRpm=350&applicationFactor=1.3&type=114&lengthMm=425&driveAngleDeg=12&drivenAngleDeg=10&lifeHours=3000")
                .body("recommended.verdict", is("confirm"), "recommended.doubts.lifeHours.kind", is("estimated"));
    }

    @Test
    void allErrorsComeAtOnce() {
        refused(
                        select(
                                "/spidex?powerKw=abc&speedRpm=0&driveShaft=Q7&spider=70A&colour=red&series=B&release=999999&lang=xx"))
                .body(
                        "errors.field",
                        containsInAnyOrder(
                                "powerKw",
                                "speedRpm",
                                "driveShaft",
                                "spider",
                                "colour",
                                "series",
                                "release",
                                "lang",
                                "application"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-5", "eleven", "NaN", "Infinity", "1e999", "7,5", "\u0000"})
    void aPowerThatIsNoPowerIsRefused(String power) {
        refused(given().queryParams("powerKw", power, "speedRpm", "1500", "applicationFactor", "1")
                        .get("/api/v1/selections/spidex")
                        .then())
                .body("errors.field", contains("powerKw"));
    }

    @Test
    void aVeryLongValueIsRefusedAtItsFieldAndNotQuotedWhole() {
        refused(select("/spidex?speedRpm=1500&applicationFactor=1&powerKw=" + "9".repeat(50_000)))
                .body("errors.field", contains("powerKw"), "errors[0].message.length()", lessThan(100));
    }

    @Test
    void aFieldGivenTwiceIsNotGuessedAt() {
        refused(select("/spidex?" + PUMP + "&powerKw=110")).body("errors.field", contains("powerKw"));
    }

    @Test
    void anUnknownFamilyIsNotFound() {
        select("/rotex?" + PUMP).statusCode(404).contentType("application/problem+json");
    }

    @Test
    void theComparisonHasEveryFamilyForTwoShaftsAndSaysWhyOneDropsOut() {
        select("?powerKw=11&speedRpm=1500&application=piston-compressor&driveShaft=42&drivenShaft=38")
                .body(
                        "selections.family",
                        contains("spidex", "spidex-flange", "nbl", "dentex", "hercuflex", "ra", "disc", "lf"))
                .body("selections[0].recommended.size", is("38/45"))
                .body("selections.find { it.family == 'lf' }.dropOut.kind", is("needs-answers"));
    }

    @Test
    void wishesNarrowTheComparison() {
        select("?" + PUMP + "&backlashFree=yes&damping=yes&noLubrication=yes")
                .body("selections.findAll { it.recommended != null }.family", contains("nbl", "lf"))
                .body("selections[0].dropOut.message", containsString("backlash"));
    }

    @Test
    void aFlywheelOrALengthChoosesTheArrangement() {
        select("?powerKw=40&speedRpm=2200&driver=engine&cylinders=4&flywheel=SAE10")
                .body("selections.family", contains("lf", "lk", "dentex-fl"));
        select("?" + PUMP + "&lengthMm=900&lifeHours=5000").body("selections.family", contains("lf", "cv"));
    }

    @Test
    void aValueThatNoFamilyTakesIsBadInputButOneThatSomeTakeIsNot() {
        refused(select("?" + PUMP + "&series=ZZ")).body("errors.field", contains("series"));
        select("?" + PUMP + "&series=B3R")
                .body("selections.find { it.family == 'dentex' }.recommended.options.series", is("B3R"));
    }

    @Test
    void anOrderCodeIsReadAsTheCatalogueSpacesIt() {
        String datasheet = given().queryParam("code", "kl b 42 . 38 H 7 L = 60 so")
                .get("/api/v1/order-codes")
                .then()
                .body("code", is("KL B42.38H7 L=60 SO"), "family", is("dentex"), "size", is("42"))
                .body("parts.text", hasItems("KL", "38H7", "L=60", "SO"))
                .extract()
                .path("datasheet");
        given().urlEncodingEnabled(false).get(datasheet).then().statusCode(200).contentType("application/pdf");
    }

    @Test
    void anOrderCodeThatCannotBeBuiltNamesTheReasonAndTheNearest() {
        refused(given().queryParam("code", "GG A38.50H7")
                        .get("/api/v1/order-codes")
                        .then())
                .body(
                        "errors[0].field",
                        is("code"),
                        "errors[0].message",
                        containsString("largest bore, 38 mm"),
                        "nearest",
                        is("GG A42/55.50H7"));
    }

    @Test
    void machinesAreFoundByASynonymAndInGerman() {
        get("/api/v1/machines?search=plunger pumps").then().body("machines.application", hasItem("piston-pump"));
        get("/api/v1/machines?search=kreiselpumpe&lang=de")
                .then()
                .body("machines[0].application", is("centrifugal-pump"));
    }

    @Test
    void theOpenApiDocumentListsEachFamilysFields() {
        get("/q/openapi?format=json")
                .then()
                .body("paths.'/api/v1/selections/spidex'.get.parameters.name", hasItems("powerKw", "spider", "release"))
                .body("paths.'/api/v1/selections/spidex'.get.parameters.name", not(hasItem("series")))
                .body("components.schemas", hasKey("Selection"), "components.schemas", hasKey("Problem"));
    }
}
