package dev.couplings.batch;

import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.couplings.batch.internal.reading.DriveList;
import dev.couplings.batch.internal.reading.DriveRow;
import dev.couplings.batch.internal.reading.ListChoices;
import dev.couplings.sizing.Duty;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.Side;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.FieldError;
import dev.couplings.sizing.input.Refused;
import dev.couplings.testing.TestCatalog;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Motor lists as plants keep them. A row is expected as its kW, rpm, machine, drive bore and further answers. The files in
 * {@code public-shapes} are model-made in the shapes of public lists; those with no speed are read with a default of 1470 rpm.
 */
class MotorListsTest {
    private static final String MOTOR_LIST =
            "11 1470 centrifugal-pump 42H7 starting=direct; 11 1470 centrifugal-pump 42H7 starting=direct; 7.5 1455 agitator 38H7 driver=variable-speed; 30 2950 exhaust-fan-uncontrolled 55H7 starting=star-delta";
    private static final String PUMP_SCHEDULE =
            "14.9 1760 centrifugal-pump N; 5.59 1750 centrifugal-pump M; 0.559 3450 centrifugal-pump Ed";
    private static final String UNIT_IN_FORMAT = "74.6 1780 centrifugal-pump Ung.; 1200 1480 centrifugal-pump Ung.";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lists/motor-list.xlsx |" + MOTOR_LIST,
                "libreoffice/motor-list.xls |" + MOTOR_LIST,
                "libreoffice/motor-list.ods |" + MOTOR_LIST,
                "lists/pump-schedule.xlsx |" + PUMP_SCHEDULE,
                "libreoffice/pump-schedule.xls |" + PUMP_SCHEDULE,
                "libreoffice/pump-schedule.ods |" + PUMP_SCHEDULE,
                "lists/antriebsliste.csv | 11 1470 centrifugal-pump 42H7; 7.5 1455 agitator 38H7; 2.2 1440 belt-conveyor 28H7",
                "lists/units-row.xlsx | 15 1465 centrifugal-pump 42H7 drivenShaft=32; 22 1470 centrifugal-pump 48H7 drivenShaft=42; 4 960 slurry-pump 38H7 drivenShaft=28",
                "lists/units-in-cells.xlsx | 7.5 1450 centrifugal-pump 38H7; 11 1470 centrifugal-pump 42H7; 4 1440 belt-conveyor 28H7; 11.2 2900 fan 42H7",
                "lists/rotating-equipment.xlsx | 45 2960 centrifugal-pump 55H7 atex=IIB quantity=2 ambientC=45; 5.5 1450 gear-pump 38H7 atex=; 18.5 1470 fan 48H7 driver=variable-speed atex=; 90 1800 centrifugal-pump 60H7 driver=engine atex=",
                "lists/old-excel.xls | 7.5 1450 centrifugal-pump 38H7; 0.75 2850 mixer 19H7 ambientC=-10; 110 1485 centrifugal-pump 80H7; 18.5 975 centrifugal-pump 55H7",
                "misread/unit-in-format.xlsx |" + UNIT_IN_FORMAT,
                "libreoffice/unit-in-format.xls |" + UNIT_IN_FORMAT,
                "libreoffice/unit-in-format.ods |" + UNIT_IN_FORMAT,
                "misread/units-above.xlsx | 74.6 1780 centrifugal-pump Ung.",
                "misread/unit-column.csv | 74.6 1780 centrifugal-pump Ung.; 0.75 1400 centrifugal-pump Ung.; 1200 1480 centrifugal-pump Ung.",
                "misread/second-block.csv | 11 1470 centrifugal-pump Ung.; 74.6 1780 centrifugal-pump Ung.",
                "misread/speed-dot.csv | 7.5 1450 centrifugal-pump Ung.",
                "misread/size-is-frame.csv | 2.2 1440 centrifugal-pump 28H7 size=; 1.5 1440 centrifugal-pump 24H7; 0.75 1400 centrifugal-pump 19H7; 11 1440 centrifugal-pump 42H7; 0.75 1400 centrifugal-pump 19H7 size=; 2.2 1400 centrifugal-pump 28H7 size=",
                "misread/frame-unused.csv | 11 1470 centrifugal-pump 42H7",
                "misread/ambient-ignored.csv | 11 1470 centrifugal-pump 42H7 ambientC=75 startsPerHour=200 atex=IIC quantity=4",
                "misread/qty.csv | 11 1470 mixer Ung. quantity=4",
                "public-shapes/load-summary.csv | 22 1470 centrifugal-pump Ung.; 37 1470 piston-compressor Ung.",
                "public-shapes/motor-register.csv | 75 1470 centrifugal-pump Ung.; 110 1470 flue-gas-fan Ung.; 160 1470 rotary-kiln Ung.",
                "public-shapes/antriebe.csv | 1.5 70 belt-conveyor Ung.; 1.85 2900 centrifugal-pump Ung.; 4 2940 fan Ung.",
                "public-shapes/connected-load.csv | 75 1470 centrifugal-pump Ung. driver=variable-speed; 5.5 1470 piston-compressor Ung. starting=direct; 30 1470 wastewater-aerator Ung. starting=soft",
                "public-shapes/panel-schedule.csv | 75 1470 centrifugal-pump Ung.; 75 1470 centrifugal-pump Ung.",
                "public-shapes/two-options.csv | 0.75 1470 belt-conveyor Ung. starting=direct; 1.5 1470 screw-feeder Ung. driver=variable-speed; 7.5 1470 roots-blower Ung. driver=",
                "public-shapes/pump-summary.csv | 37 1470 centrifugal-pump Ung.; 2.2 1470 vertical-pump Ung.",
                "public-shapes/well-pumps.csv | 39.5 1470 centrifugal-pump Ung. ambientC=; 123 1470 centrifugal-pump Ung.",
                "public-shapes/gear-drives.csv | 3.7 140 metal-forming-machine Ung. gearRatio=; 5.5 93 metal-forming-machine Ung.",
                "public-shapes/maintenance.csv | 15 1765 cooling-tower-fan N; 7.5 1455 hydraulic-pump 38H7",
                "public-shapes/seznam-pohonu.csv | 11 1470 centrifugal-pump 42H7 starting=star-delta quantity=2; 5.5 1455 agitator 38H7 driver=variable-speed"
            })
    void aListIsReadRight(String name, String drives) throws Exception {
        List<DriveRow> rows = Lists.rows(
                Lists.file(name),
                ListChoices.of(null, name.startsWith("public") ? Answers.parse("speedRpm=1470") : Answers.NONE));
        String[] expected = drives.split("; ", -1);

        assertThat(rows)
                .flatMap(DriveRow::errors)
                .map(error -> say(error.message()))
                .isEmpty();
        assertThat(rows).hasSameSizeAs(expected);
        for (int at = 0; at < expected.length; at++) {
            List<String> wanted = List.of(expected[at].split(" ", -1));
            Duty duty = Lists.selection(rows.get(at)).duty();
            Answers read = rows.get(at)
                    .duty()
                    .with("quantity", String.valueOf(rows.get(at).quantity()));
            assertThat(duty.number(Fields.POWER)).isCloseTo(Double.parseDouble(wanted.get(0)), withinPercentage(0.3));
            assertThat(List.of(
                            read.get("speedRpm"),
                            read.get("application"),
                            duty.bore(Side.DRIVE).code()))
                    .isEqualTo(wanted.subList(1, 4));
            wanted.stream()
                    .skip(4)
                    .map(pair -> pair.split("=", -1))
                    .forEach(pair -> assertThat(Objects.toString(read.get(pair[0]), ""))
                            .as(pair[0])
                            .isEqualTo(pair[1]));
        }
    }

    @Test
    void aRowWithNoFamilyGetsTheAdvisedOneAndItsFramesShaft() throws Exception {
        assertThat(Lists.selection(Lists.rows(Lists.file("lists/units-in-cells.xlsx"), Lists.AS_READ)
                                .get(1))
                        .best()
                        .name())
                .isEqualTo("SPIDEX 38/45");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Service;Power;RPM;Frame / Fan;20;1760;256T | Is the power 20 kW, or 20 hp
   Service;kW;RPM / Fan;11;1.45 | Did you mean 1450 rpm
   Service;HP;RPM;Shaft / Fan;5;1750;1.125 | Is the shaft 1.125 in, or 1.125 mm?
   Service;kW;RPM / Gearbox;11;1450 | What does the gearbox drive?
   Service;kW;RPM / Agitator gearmotor;11;1470 | What is the gearbox’s ratio?
   Service;kW;RPM / Heater;11;1450 | We know no machine in “Heater”
   Service;kW;RPM / Fan;TBD;1450 | Enter the power
   Service;kW;RPM;starting / Fan;11;1450;Autotransformer | Row 2, column D
   Service;kW;RPM;Qty / Fan;11;1450;2.5 | whole number
   """)
    void whatCannotBeReadWithCertaintyNamesItsCause(String csv, String cause) throws Exception {
        assertThat(say(rows(csv).get(0).errors().get(0).message())).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";Motor HP; / Plant report;; / Service;Power;RPM / Fan;100;1780",
                ";Motor HP; / Details;Values; / Service;Power;RPM / Fan;100;1780",
                "Service;Unit;Power;RPM / Fan;hp;100;1780",
                "RPM;Unit;Power;Service / 1780;hp;100;Fan",
                "Power;RPM;Service;Unit / 100;1780;Fan;hp"
            })
    void aUnitIsFoundWhereverItStands(String csv) throws Exception {
        // 100 hp · 0.7457 kW/hp
        assertThat(Lists.selection(rows(csv).get(0)).duty().number(Fields.POWER))
                .isCloseTo(74.57, withinPercentage(0.1));
    }

    @Test
    void aBareNumberAmongCellsThatShowAnotherUnitIsAQuestion() throws Exception {
        List<DriveRow> rows = Lists.rows(Lists.file("misread/text-among-formats.xlsx"), Lists.AS_READ);

        assertThat(rows.get(0).errors()).isEmpty();
        assertThat(say(rows.get(1).errors().get(0).message())).contains("“1,2” has no unit", "show hp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Service;kW;RPM / Geared motor for agitator 35 rpm;11;1450 | speedRpm | 35
   Service;kW;RPM;Remarks / Belt conveyor;15;1460;gearmotor i=20 | gearRatio | 20
   Service;kW;RPM / Fire pump (diesel engine);110;2100 | driver | engine
   Service;kW;RPM / Diesel transfer pump;4;1450 | driver |
   Service;kW;RPM;Remarks / Conveyor;11;1470;output 45 rpm | speedRpm | 45
   Service;kW;RPM;Remarks / Conveyor;11;1470;převod 1:30 | gearRatio | 30
   Service;kW;n1 [1/min];n2 [1/min] / Conveyor;11;1440;48 | gearRatio | 30
   Service;kW;RPM;Remarks / Pump;4;1470;Pipe bore 80 mm | driveShaft |
   Service;kW;RPM / Shaft 2 ventilation fan;4;1470 | drivenShaft |
   Service;kW;RPM;Remarks / Pump;4;1470;Bolt torque max 85 Nm | peakTorqueNm |
   Service;kW;RPM;Zone / Pump;4;1470;North | atex |
   Service;kW;RPM / Conveyor with gearbox 40:1;4;1440 | gearRatio | 40
   Service;kW;RPM;Remarks / Conveyor;4;1440;i=40 | gearRatio | 40
   Service;kW;RPM;Gearbox / Conveyor;4;1440;25:1 | gearRatio | 25
   Service;kW;RPM;Output RPM / Conveyor;4;1440;36 | gearRatio | 40
   Service;kW;RPM;Output RPM / Fan;4;1440;1440 | gearRatio |
   Service;kW;RPM;Remarks / Pump;15;1470;shaft 55 mm | driveShaft | 55
   Service;kW;RPM;Remarks / Crusher;75;985;peak torque 4000 Nm | peakTorqueNm | 4000
   Service;kW;RPM;Remarks / Conveyor;4;1440;reversing 200 starts/h | startsPerHour | 200
   Service;kW;RPM;Počet sepnutí/hod / Conveyor;4;1440;120 | startsPerHour | 120
   Service;kW;RPM / Solvent pump Ex d IIB T4;11;1450 | atex | IIB
   Service;kW;RPM;Prostředí / Pump;11;1450;zóna 21 | atex | dust
   Service;kW;RPM;Zündschutzart / Pump;11;1450;Ex db IIC T4 | atex | IIC
   Service;kW;RPM / HAZARDOUS AREA ZONE 1;; / Pump;11;1450 | atex | IIC
   Service;kW;RPM / NON HAZARDOUS AREA;; / Pump;11;1450 | atex |
   Service;kW;RPM;Remarks / Fan;55;1480;ambient 120 °C | ambientC | 120
   Service;kW;RPM;Remarks / Fan;55;1480;gas at 300 °C | ambientC |
   Service;Installed kW;Qty;Unit kW;RPM / Pump;44;4;11;1470 | powerKw | 11
   Service;kW;RPM;Starter / Fan;11;1450;Autotransformer | starting | direct
   Service;kW;RPM;Starter / Conveyor;11;1450;FVR | reversing | yes
   Verbraucher;kW;Drehzahl;Schaltart / Förderband;11;1450;Wendeschütz | reversing | yes
   Název;kW;Otáčky;Výst. otáčky / Dopravník;11;1460;73 | gearRatio | 20
   Název;Pi [kW];Ps [kW];Otáčky / Čerpadlo;30;60;1470 | powerKw | 30
   Plant Item;Motor Size;Speed / Fan;18.5kW;2 pole | poles | 2
   Service;kW;RPM;Area class / Fan;11;1450;Non-haz | atex |
   Service;kW;RPM;Remarks / Agitator;11;1460;o/p 96 rpm | speedRpm | 96
   Service;kW;RPM;Ratio;Motor shaft;I/P shaft;O/P shaft / Conveyor;11;1460;20;42;35;70 | driveShaft |
   Service;kW;RPM;Ratio;Gearbox output shaft / Conveyor;11;1460;20;70 | driveShaft | 70
   """)
    void whatARowSaysOnlyInWordsCounts(String csv, String field, String answer) throws Exception {
        DriveRow row = rows(csv).get(0);

        assertThat(row.errors()).isEmpty();
        assertThat(row.duty().get(field)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Service;kW;RPM;Remarks / Blower;30;2950;teplota v dmychárně až 45 °C | 45 °C” was not used
   Service;kW;RPM;Remarks / Fan;132;985;GD2 of fan 420 kgm2 | 420 kgm2” was not used
   Service;kW;RPM;Remarks / Mixer;75;980;Heavy shock loads | add the peak torque
   Service;kW;RPM;Starter / Fan;11;1450;LRS | We do not know the starter “LRS”
   Tag;Service;kW;RPM / P-1101A/B;Pump;11;1450 | We counted one coupling
   """)
    void whatARowSaysAndWeDidNotUseIsPointedOut(String csv, String note) throws Exception {
        assertThat(rows(csv).get(0).assumptions())
                .map(assumption -> say(assumption.message()))
                .anyMatch(text -> text.contains(note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Anz.", "Nos.", "No. Off", "Stck"})
    void aQuantityIsFoundUnderItsShortHeaders(String header) throws Exception {
        assertThat(rows("Service;kW;RPM;" + header + " / Fan;11;1450;3").get(0).quantity())
                .isEqualTo(3);
    }

    @Test
    void aRemarkThatContradictsAColumnIsPointedOut() throws Exception {
        assertThat(rows("Service;kW;RPM;Remarks / Fan;55;1480;uprated to 75 kW")
                        .get(0)
                        .assumptions())
                .map(assumption -> say(assumption.message()))
                .anyMatch(text -> text.contains("“uprated to 75 kW” says otherwise"));
    }

    @Test
    void theRatedPowerWinsAndTheMotorsServiceFactorIsNotOurs() throws Exception {
        String csv =
                "Service;Absorbed power (kW);Motor rating (kW);RPM;Service factor;Type;Model / Sludge transfer pump;8.2;11;1450;1.15;Progressive cavity;2";

        assertThat(rows(csv).get(0).duty().typed())
                .isEqualTo(Map.of("powerKw", "11", "speedRpm", "1450", "application", "progressive-cavity-pump"));
    }

    @Test
    void inAPumpScheduleTheTypeSaysMoreThanTheService() throws Exception {
        assertThat(rows("Pump schedule;;; / Service;Type;kW;RPM / Cooling tower;End suction;11;1450")
                        .get(0)
                        .duty()
                        .get("application"))
                .isEqualTo("centrifugal-pump");
    }

    @Test
    void aSizeThatIsPlainlyOursStaysOurs() throws Exception {
        assertThat(rows("family;Power;Speed;application;Size / dentex;55;1480;fan;80")
                        .get(0)
                        .duty()
                        .get("size"))
                .isEqualTo("80");
    }

    @Test
    void aColumnThatLooksLikeADutyAndIsUnusedIsAWarning() throws Exception {
        DriveList list = Lists.list(
                utf8("Service;kW;RPM;Pump speed;Temp. (°C);Colour / Pump;11;1450;300;80;red"), Lists.AS_READ);

        assertThat(list.warnings())
                .map(TestCatalog::say)
                .satisfiesExactly(
                        speed -> assertThat(speed).contains("Pump speed"),
                        temperature -> assertThat(temperature).contains("Temp."));
    }

    @Test
    void anOpenCellAndAZoneWithNoGroupAreAssumptions() throws Exception {
        DriveRow row = rows("Service;kW;RPM;Shaft;Ex zone;Ambient / Fan;11;1450;TBD;Zone 2;-20…+40")
                .get(0);

        assertThat(row.duty().typed())
                .containsEntry("atex", "IIC")
                .containsEntry("minAmbientC", "-20")
                .containsEntry("ambientC", "40")
                .doesNotContainKey("driveShaft");
        assertThat(row.assumptions()).extracting(FieldError::field).containsExactlyInAnyOrder("driveShaft", "atex");
    }

    private static List<DriveRow> rows(String csv) throws Refused {
        return Lists.rows(utf8(csv), Lists.AS_READ);
    }

    private static byte[] utf8(String csv) {
        return csv.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8);
    }
}
