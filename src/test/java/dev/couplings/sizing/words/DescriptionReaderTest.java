package dev.couplings.sizing.words;

import static dev.couplings.testing.TestCatalog.CATALOG;
import static dev.couplings.testing.TestCatalog.FAMILIES;
import static dev.couplings.testing.TestCatalog.say;
import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.configurator.internal.find.Interpretation;
import dev.couplings.sizing.DutyReader;
import dev.couplings.sizing.Fields;
import dev.couplings.sizing.input.Answers;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.sizing.words.internal.Description;
import dev.couplings.sizing.words.internal.DescriptionReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives in plain words and pasted rating plates. The descriptions are model-made, in the shapes of ones found in public. */
class DescriptionReaderTest {
    private static final String CASES = """
   11 kW 1470 rpm pump, shafts 42 and 38 | powerKw=11&speedRpm=1470&application=centrifugal-pump&driveShaft=42&drivenShaft=38 |
   20HP 1760RPM 256T fan | powerKw=14.9140&speedRpm=1760&motorFrame=256T&application=fan |
   7,5 kW 4-polig 132M Rührwerk | powerKw=7.5&poles=4&motorFrame=132M&application=agitator |
   čerpadlo 11 kW 1 450 ot/min, hřídel motoru 42, hřídel čerpadla 38 | powerKw=11&speedRpm=1450&application=centrifugal-pump&driveShaft=42&drivenShaft=38 |
   CAT NO 2515 HP 20 RPM 1765 FRAME 256T VOLTS 230/460 HZ 60 SF 1.15 INVERTER DUTY | powerKw=14.9140&speedRpm=1765&motorFrame=256T |
   3~ Motor 160MLA IP55 V Hz kW r/min A 690 Y 50 11 1473 12.3 400 D 50 11 1473 21.2 | powerKw=11&speedRpm=1473&motorFrame=160MLA |
   SIEMENS 160M 50 Hz 400 V 11 kW 1460 1/min 60 Hz 460 V 12.6 kW 1760 1/min | motorFrame=160M | powerKw speedRpm
   Type K1561 3/4 hp 1725 rpm 220v/440v | powerKw=0.559275&speedRpm=1725 |
   NEMA Frame 56 1/2HP 1725 rpm | powerKw=0.37285&speedRpm=1725&motorFrame=56 |
   1740 RPM 1/3 or 1/2 HP | speedRpm=1740 | powerKw
   1/2 hp 1725 rpm motor with 5/8" shaft driving a gear pump with 1/2" shaft | powerKw=0.37285&speedRpm=1725&driveShaft=5/8 in&drivenShaft=1/2 in&application=gear-pump |
   13hp Honda, 2 stage pump 1056, SAE A spline, splits 32" wood | powerKw=9.6941&driver=engine&application=hydraulic-pump&drivenShaft=SAE A spline |
   new pump, its shaft is 1/2" instead of the old 7/16" shaft | application=centrifugal-pump&drivenShaft=1/2 in |
   15 kW (20 hp) 1470 rpm vacuum pump on a VFD, 60 °C | powerKw=15&speedRpm=1470&application=vacuum-pump&driver=variable-speed&ambientC=60 |
   15 kW 1470 rpm 2 inch pump, no VFD | powerKw=15&speedRpm=1470&application=centrifugal-pump |
   30 kW 2950 min-1 Radialventilator Stern-Dreieck, Motorwelle 55, Lüfterwelle 50, ATEX IIB | powerKw=30&speedRpm=2950&application=centrifugal-fan&starting=star-delta&driveShaft=55&drivenShaft=50&atex=IIB |
   55kW/1480 Kreiselpumpe Zone 1 | powerKw=55&speedRpm=1480&application=centrifugal-pump | atex
   1.2 MW 990 r/min ball mill, gap 250 mm, motor shaft 140x250 | powerKw=1200&speedRpm=990&application=ball-mill&shaftGapMm=250&driveShaft=140&driveShaftLengthMm=250 |
   1,500 kW 1.450 rpm | speedRpm=1450 | powerKw
   pump 2 980 rpm 4 kW | powerKw=4&application=centrifugal-pump | speedRpm
   3 hp 1750 rpm, shaft 1.125 | powerKw=2.2371&speedRpm=1750 | driveShaft
   NEMA 23 stepper 190 Ncm 600 rpm, 6.35mm to 10mm ball screw | driver=servo&torqueNm=1.9&speedRpm=600&driveShaft=6.35 mm&drivenShaft=10 mm&application=positioning-axis |
   Getriebemotor 1,5 kW 70 U/min i=20 Kettenförderer | powerKw=1.5&speedRpm=70&application=chain-conveyor |
   gearmotor 2.2 kW 1450 rpm ratio 20, belt conveyor | powerKw=2.2&speedRpm=1450&gearRatio=20&application=belt-conveyor |
   90 kW 4-polig Frequenzumrichter bis 100 Hz | driver=variable-speed&poles=4&torqueNm=573&speedRpm=3000 |
   90 kW 4 pole VFD 10-50 Hz | driver=variable-speed&poles=4&powerKw=90&frequencyHz=50 |
   90 kW 4 pole 2950 rpm at 100 Hz, VFD | driver=variable-speed&poles=4&torqueNm=573&speedRpm=3000 |
   90 kW 2970 U/min Umrichter 100 Hz | driver=variable-speed&powerKw=90&speedRpm=2970 | speedAt
   11 kW Wellen 32 (Pumpe) und 42 (Motor) | powerKw=11&application=centrifugal-pump&driveShaft=42&drivenShaft=32 |
   11 kW Wellen 42 (Motor) und 32 (Pumpe) | powerKw=11&application=centrifugal-pump&driveShaft=42&drivenShaft=32 |
   11 kW pump, shafts 32 pump and 42 motor | powerKw=11&application=centrifugal-pump&driveShaft=42&drivenShaft=32 |
   11 kW, shafts: motor 42, pump 32 | powerKw=11&application=centrifugal-pump&driveShaft=42&drivenShaft=32 |
   11 kW hřídele 32 (čerpadlo) a 42 (motor) | powerKw=11&application=centrifugal-pump&driveShaft=42&drivenShaft=32 |
   11 kW, both shafts 25 mm, unit 20 | powerKw=11&driveShaft=25 mm&drivenShaft=25 mm |
   11 kW Welle 42x110 und 32x80 | powerKw=11&driveShaft=42&driveShaftLengthMm=110&drivenShaft=32&drivenShaftLengthMm=80 |
   4 kW shafts 28/32 mm | powerKw=4&driveShaft=28 mm&drivenShaft=32 mm |
   4 kW Wellen 24/32 | powerKw=4&driveShaft=24&drivenShaft=32 |
   4 kW shafts 19/16 | powerKw=4&driveShaft=19&drivenShaft=16 |
   4 kW shafts 11/16 mm | powerKw=4&driveShaft=11 mm&drivenShaft=16 mm |
   4 kW shafts 19/32 | powerKw=4&driveShaft=19 mm&drivenShaft=32 mm | shaftUnit
   4 kW shafts 3/4 | powerKw=4&driveShaft=3/4 in&drivenShaft=3/4 in |
   30 kW 1470 rpm shafts 1 7/8" and 1 5/8" | powerKw=30&speedRpm=1470&driveShaft=1 7/8 in&drivenShaft=1 5/8 in |
   4 kW diesel transfer pump | powerKw=4&application=centrifugal-pump |
   4 kW 1464 rpm n2=45 | powerKw=4&speedRpm=1464 | couplingAt
   NMRV 063 i30 0.75 kW 1400 rpm | powerKw=0.75&speedRpm=1400&gearRatio=30 |
   11 kW 1460 rpm after the gearbox | powerKw=11&speedRpm=1460 | gearRatio
   11 kW 1460 ot/min za převodovkou | powerKw=11&speedRpm=1460 | gearRatio
   Kegelradgetriebe 4 kW 1440 U/min i 25,3 | powerKw=4&speedRpm=1440 | couplingAt
   15 kW Polpaarzahl 2 | powerKw=15&poles=4 |
   50 kW 1000 rpm VFD constant power down to 25 Hz | driver=variable-speed&torqueNm=955&speedRpm=1000 |
   50 kW 1000 rpm VFD 20-60 Hz | driver=variable-speed&torqueNm=477.5&speedRpm=1200 |
   John Deere 75 kW 2400 rpm | driver=engine&powerKw=75&speedRpm=2400 |
   diesel engine 90 kW 6 cylinder piston pump | driver=engine&powerKw=90&application=piston-pump |
   0,75 kW Flansch Ø120 Welle 19 | powerKw=0.75&driveShaft=19 |
   11 kW coupling OD 95 mm bores 42/38 | powerKw=11&driveShaft=42&drivenShaft=38 |
   11 kW max OD 120 mm shafts 42/38 | powerKw=11&maxDiameterMm=120&driveShaft=42&drivenShaft=38 |
   15 kW Laufrad Ø 174 | powerKw=15 |
   15 kW Keilwelle 32 | powerKw=15&driveShaft=32 spline |
   15 kW 1" splined shaft | powerKw=15&driveShaft=1 in spline |
   15 kW tapered shaft 40 mm | powerKw=15&driveShaft=40 mm taper |
   7.5 kW motor shaft 1.3/8" | powerKw=7.5&driveShaft=1 3/8 in |
   7.5 kW motor shaft 1"3/8 | powerKw=7.5&driveShaft=1 3/8 in |
   15 kW II 2G T4 | powerKw=15 | atex
   15 kW ExdIIBT4 | powerKw=15&atex=IIB |
   15 kW II 2G Ex db IIB+H2 T4 | powerKw=15&atex=IIC |
   Pos. 3 110 kW 1485 U/min | speedRpm=1485 | powerKw
   75 kW 985 rpm peak torque 4000 Nm | powerKw=75&speedRpm=985&peakTorqueNm=4000 |
   4 kW temperature: - 40 to + 50 C | powerKw=4&minAmbientC=-40&ambientC=50 |
   4 kW medium 140°C ambient 35°C | powerKw=4&ambientC=35 |
   4 kW S4 40% 240 c/h | powerKw=4&startsPerHour=240 |
   motor 90 kW fan cooled | powerKw=90 |
   4 kW 1450 rpm coupling between gearbox and drum | powerKw=4&speedRpm=1450 | gearRatio
   4 kW 1450 rpm coupling between gearbox and motor | powerKw=4&speedRpm=1450 |
   60 kW 4-pole VFD up to 3000 rpm | driver=variable-speed&poles=4&torqueNm=382&speedRpm=3000 |
   60 kW 4-pole VFD 1750 rpm | driver=variable-speed&poles=4&powerKw=60&speedRpm=1750 |
   60 kW 4-pole 87 Hz | poles=4&torqueNm=382&speedRpm=2610 |
   motor 18, 5 kW | `` | powerKw
   15 kW bis - 35 °C | powerKw=15&minAmbientC=-35 |
   11 kW lobe pump | powerKw=11&application=lobe-pump |
   11 kW 42mm shaft 12mm key | powerKw=11&driveShaft=42 mm |
   4 kW 7/8 shaft 3/16 key | powerKw=4&driveShaft=7/8 in x 3/16 |
   pump 4 kW shafts 28mm dia and 24mm dia | powerKw=4&application=centrifugal-pump&driveShaft=28 mm&drivenShaft=24 mm |
   22 kW Wellen 48 u. 40 | powerKw=22&driveShaft=48&drivenShaft=40 |
   4 kW shafts 100mm apart | powerKw=4&shaftGapMm=100 |
   4 kW délka hřídele 110 mm | powerKw=4 |
   4 kW shaft 1" 3/8 | powerKw=4&driveShaft=1 3/8 in |
   4 kW 22mm pump side, 38mm motor side | powerKw=4&application=centrifugal-pump&driveShaft=38 mm&drivenShaft=22 mm |
   4 kW 28 mm motor, 35 mm fan | powerKw=4&application=fan&driveShaft=28 mm&drivenShaft=35 mm |
   4 kW motorseitig 48, pumpenseitig 42 | powerKw=4&driveShaft=48&drivenShaft=42 |
   90 kW 80 mm both sides | powerKw=90&driveShaft=80 mm&drivenShaft=80 mm |
   45 kW obě hřídele 60 mm | powerKw=45&driveShaft=60 mm&drivenShaft=60 mm |
   15 kW d1=42 d2=45 | powerKw=15&driveShaft=42&drivenShaft=45 |
   7.5 kW motor 1-3/8 w/ 5/16 keyway | powerKw=7.5&driveShaft=1-3/8 in x 5/16 |
   4 kW 5 starts per minute | powerKw=4&startsPerHour=300 |
   4 kW Ex-Zone 21 | powerKw=4&atex=dust |
   4 kW Ex-Schutz nicht erforderlich | powerKw=4 |
   4 kW fire zone 2 | powerKw=4 |
   10 horse motor 1450 revs | powerKw=7.4570&speedRpm=1450 |
   11 kW Welle 80 mm lang | powerKw=11 |
   11 kW Welle 42 Passfeder 12x8 | powerKw=11&driveShaft=42 |
   4 kW shaft 1-1/8" keyway 1/4" x 1/8" | powerKw=4&driveShaft=1-1/8 in x 1/4 |
   4 kW shaft 1-1/8" with 1/4" x 1/8" keyway | powerKw=4&driveShaft=1-1/8 in x 1/4 |
   22 kW -50 bis +40 °C | powerKw=22&minAmbientC=-50&ambientC=40 |
   22 kW -50 až +40 °C | powerKw=22&minAmbientC=-50&ambientC=40 |
   22 kW -20...+60°C | powerKw=22&minAmbientC=-20&ambientC=60 |
   22 kW minus 30 Grad | powerKw=22&minAmbientC=-30 |
   22 kW shaft 38 -20 °C | powerKw=22&driveShaft=38&minAmbientC=-20 |
   22 kW teplota 120 stupňů | powerKw=22&ambientC=120 |
   22 kW 212F | powerKw=22&ambientC=100 |
   22 kW rise 80 °C | powerKw=22 |
   30 hp ambient 120 degrees | powerKw=22.3710 | degrees
   75 kW 5 inch shaft gap | powerKw=75&shaftGapMm=127 |
   75 kW 5" DBSE | powerKw=75&shaftGapMm=127 |
   75 kW shaft gap 5 in | powerKw=75&shaftGapMm=127 |
   75 kW 5" spacer 2" shaft | powerKw=75&shaftGapMm=127&driveShaft=2 in |
   Kardan 45 kW 1,5 m lang Beugewinkel 5 Grad | arrangement=distant&powerKw=45&lengthMm=1500&angularDeg=5 |
   kardan 45 kW délka 1200 mm | arrangement=distant&powerKw=45&lengthMm=1200 |
   30 kW Ex-geschützt | powerKw=30 | atex
   30 kW application factor 2.0 | powerKw=30&applicationFactor=2 |
   30 kW service factor 2.0 | powerKw=30 | factorOf
   30 kW service factor 1.15 | powerKw=30 |
   gearmotor 2.2 kW 1450/58 rpm | powerKw=2.2&speedRpm=1450&gearRatio=25 |
   gearmotor 2.2 kW 1450 rpm | powerKw=2.2&speedRpm=1450 | gearRatio
   gearmotor 2.2 kW 1450 rpm i=20 280 Nm | powerKw=2.2&speedRpm=1450&gearRatio=20&torqueNm=14 |
   gearmotor 1450 rpm i=20 280 Nm | speedRpm=1450&gearRatio=20 | torqueNm
   gearmotor 2.2 kW 1450 rpm i=3 43 Nm | powerKw=2.2&speedRpm=1450&gearRatio=3 | torqueNm
   2.2 kW 1450 rpm motor, gearbox 20:1, screw conveyor | powerKw=2.2&speedRpm=1450&application=screw-conveyor | couplingAt
   3 cylinder diesel 25 kW 2800 rpm, SAE 7.5 flywheel, SAE 5 housing, pump 13T 16/32 | driver=engine&cylinders=3&powerKw=25&speedRpm=2800&flywheel=SAE7.5&housing=SAE5&arrangement=flywheel&application=hydraulic-pump&drivenShaft=13T 16/32 |
   Kogenerace: plynový motor 6 válců 200 kW 1500 ot/min, generátor | driver=engine&cylinders=6&powerKw=200&speedRpm=1500&application=generator |
   Jenbacher 12 Zylinder 600 kW 1500 U/min | cylinders=12&powerKw=600&speedRpm=1500 | driver
   Kolbenkompressor 2 Zylinder 30 kW | powerKw=30&application=piston-compressor |
   Vierzylinder Diesel 60 kW | driver=engine&cylinders=4&powerKw=60 |
   Zapfwelle 540 U/min, Traktor 44 kW | driver=engine&powerKw=44&speedRpm=540 |
   Štěpkovač za traktor, vývodový hřídel 540 ot/min, 60 kW | driver=engine&powerKw=60&speedRpm=540&application=wood-chipper |
   PTO 540 rpm 55 kW | driver=engine&powerKw=55&speedRpm=540 |
   SEW R77 DRN100L4 kW 3 r/min 62 i 23,37 Nm 460 | powerKw=3&speedRpm=62&torqueNm=460 |
   SEW R87 DRN132S4 5.5kW 1456/52 rpm | powerKw=5.5&speedRpm=1456&gearRatio=28 |
   7,5 kW 1450 U/min Bremsmoment 150 Nm | powerKw=7.5&speedRpm=1450 |
   4 kW 1440 ot/min, brzdný moment 60 Nm | powerKw=4&speedRpm=1440 |
   brake motor 50 Nm 1450 rpm, brake 80 Nm | driver=electric&torqueNm=50&speedRpm=1450 |
   Heißwasser 130°C, Motor 18,5 kW, Raumtemperatur 35°C | powerKw=18.5&ambientC=35 |
   15 kW, oil at 280 C, ambient 45 C | powerKw=15&ambientC=45 |
   11 kW, voda 110 °C | powerKw=11 |
   11 kW water pump 60 °C | powerKw=11&application=centrifugal-pump&ambientC=60 |
   11 kW v zimě -25 st. | powerKw=11&minAmbientC=-25 |
   Schraubenkompressor 75 kW 2970 U/min | powerKw=75&speedRpm=2970&application=screw-compressor |
   šroubový kompresor 37 kW 2950 ot | powerKw=37&speedRpm=2950&application=screw-compressor |
   gas screw compressor 250 Nm | torqueNm=250&application=screw-compressor |
   Rollgang 2,2 kW | powerKw=2.2 | application
   Rollenbahn 2,2 kW | powerKw=2.2&application=roller-conveyor |
   Válečková trať 3 kW | powerKw=3&application=roller-conveyor |
   11 kW auf Trommel | powerKw=11 |
   Drehkolbengebläse 45 kW, Kläranlage | powerKw=45&application=roots-blower |
   Hydraulikmotor 800 Nm an Seilwinde | torqueNm=800&application=winch |
   Kupplung zwischen Motor und Getriebe, 37 kW 1475 U/min, i=25 | powerKw=37&speedRpm=1475 |
   spojka mezi motor a prevodovku, 22kW, 1470ot, prevod 1:20 | powerKw=22&speedRpm=1470 |
   75 kW 1480 U/min Untersetzung 28:1 Kupplung abtriebsseitig | powerKw=75&speedRpm=1480&gearRatio=28 |
   1,5 kW 1400 ot/min převodovka i=50, spojka na výstupu | powerKw=1.5&speedRpm=1400&gearRatio=50 |
   4 kW und 2800 Umdrehungen, 28er Welle | powerKw=4&speedRpm=2800&driveShaft=28 |
   15kw 960 otacek | powerKw=15&speedRpm=960 |
   55 kW čtyřpólový | powerKw=55&poles=4 |
   55 kW sechspolig | powerKw=55&poles=6 |
   55 kW four pole | powerKw=55&poles=4 |
   110 kW, 2p=4 | powerKw=110&poles=4 |
   IE3 160 kW S1 985 rpm | powerKw=160&speedRpm=985 |
   n2 78 min-1 M2 269 Nm | speedRpm=78&torqueNm=269 |
   M0 6 Nm, Mmax 18 Nm | torqueNm=6&peakTorqueNm=18 |
   250 Nm Dauer, kurzzeitig 600 Nm | torqueNm=250&peakTorqueNm=600 |
   7.2 Nm rated 21.5 Nm peak 3000 rpm | torqueNm=7.2&peakTorqueNm=21.5&speedRpm=3000 |
   10 Nm max 3000 rpm | torqueNm=10&speedRpm=3000 |
   Running torque 300 Nm, can jam up to 1200 Nm | torqueNm=300&peakTorqueNm=1200&peakSide=driven |
   2x 22 kW, 35 U/min | powerKw=44&speedRpm=35 | motors
   2x22kW | powerKw=44 | motors
   4 kW 10x pro Stunde | powerKw=4&startsPerHour=10 |
   45kW, 1480 Upm, 60/55, bis Freitag | powerKw=45&speedRpm=1480 | pair
   45 kW, 50/60, DN 80/65 | powerKw=45 |
   9,2 kW Wellendurchmesser beidseitig 38 mm | powerKw=9.2&driveShaft=38 mm&drivenShaft=38 mm |
   5,5 kW Welle 38x80 Passfeder 10 mm | powerKw=5.5&driveShaft=38&driveShaftLengthMm=80 |
   37 kW hřídel prům. 65 | powerKw=37&driveShaft=65 |
   5,5 kW hřídel motoru 38, hřídel vývěvy 28 | powerKw=5.5&driveShaft=38&drivenShaft=28&application=vacuum-pump |
   Becherwerk 11 kW d1=42 d2=45 | powerKw=11&application=bucket-elevator&driveShaft=42&drivenShaft=45 |
   pump 19mm shaft to 14mm shaft | application=centrifugal-pump&driveShaft=19 mm&drivenShaft=14 mm |
   45 kW spojka s mezikusem 140 mm | powerKw=45&shaftGapMm=140 |
   KW(HP) 11(15) RPM 1460 | powerKw=11&speedRpm=1460 |
   KW (HP) : 37 (50) | powerKw=37 |
   kW/HP 11/15 | powerKw=11 |
   11/15 kW/HP 1460 rpm | powerKw=11&speedRpm=1460 |
   KW(HP) 11 | `` | powerKw
   110 kW 1480 rpm, shaft 80m6 | powerKw=110&speedRpm=1480&driveShaft=80 mm |
   110 kW Welle 80M6 | powerKw=110&driveShaft=80 mm |
   250 kW shafts 100m6 and 90m6 | powerKw=250&driveShaft=100 mm&drivenShaft=90 mm |
   7,5 kW 160M6 | powerKw=7.5&motorFrame=160M&poles=6 |
   45kW, vzdálenost mezi konci hřídelí 180 mm | powerKw=45&shaftGapMm=180 |
   45 kW Abstand zwischen den Wellenenden 140 mm | powerKw=45&shaftGapMm=140 |
   absorbs 38 kW at duty point, motor is rated 45 kW | powerKw=45 |
   absorbs 50 kW, motor 45 kW | `` | powerKw
   15 kW, otáčky 2 930 1/min | powerKw=15&speedRpm=2930 |
   90 kW, Kippmoment 3,1-fach, ATEX II 2D | powerKw=90&motorPeakRatio=3.1&atex=dust |
   90 kW Class II Div 1 Group G, 2.0 service factor min | powerKw=90&atex=dust | factorOf
   37 kW Betriebsfaktor mind. 1,5 | powerKw=37 | factorOf
   Getriebemotor 3 kW 40 U/min, Abtriebswelle 35 mm | powerKw=3&speedRpm=40&driveShaft=35 mm |
   30 kW apron feeder | powerKw=30&application=heavy-duty-conveyor |
   BONFIGLIOLI A 41 i 22.7 P1 4 kW n1 1430 min-1 | powerKw=4&speedRpm=1430 | couplingAt
   3.7 kW 50 60 Hz 1410 1690 min-1 | powerKw=3.7 | speedRpm
   kW 3.7 RPM 1690 1410 | powerKw=3.7 | speedRpm
   3.7 kW 400 1450 rpm | powerKw=3.7&speedRpm=1450 |
   37 kW 1775 RPM CT 1000:1 VT 20:1 | powerKw=37&speedRpm=1775 |
   torque 200 Nm max safe speed 3600 RPM | torqueNm=200&speedRpm=3600 |
   Diesel 30 kW Bohrung 100 mm Hub 120 mm | driver=engine&powerKw=30 |
   diesel 30 kW bore x stroke 100 x 120 mm | driver=engine&powerKw=30 |
   Stepper 42x42mm 40 Ncm shaft 5 mm | driver=servo&torqueNm=0.4&driveShaft=5 mm |
   HP 75 kW 55 POLE 2 RPM 3550 | powerKw=55.9275&poles=2&speedRpm=3550 |
   LEESON C6T17FC2 4 kW | powerKw=4 |
   V Hz kW r/min A cos φ Duty 690 Y 50 132 1487 134 0.86 S1 400 D 50 132 1487 232 0.86 S1 | powerKw=132&speedRpm=1487 |
   kW(HP-cv) 45(60) RPM 1480 | powerKw=45&speedRpm=1480 |
   7,5(10) kW(cv) 1760 rpm | powerKw=7.5&speedRpm=1760 |
   gearmotor 1.5 kW 1410 rpm i=20.044 | powerKw=1.5&speedRpm=1410&gearRatio=20.0440 |
   1.9 Nm Φ6.35mm | torqueNm=1.9&driveShaft=6.35 mm |
   3Φ 4 kW cos φ 0.84 | powerKw=4 |
   15 kW slurry pump | powerKw=15&application=slurry-pump |
   15 kW kalové čerpadlo | powerKw=15&application=slurry-pump |
   15 kW at 1750 | powerKw=15&speedRpm=1750 |
   11 kW 1460 min-1 p/t 16/120 | powerKw=11&speedRpm=1460 |
   """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = CASES)
    void aDescriptionGivesItsFieldsOrAQuestion(String typed, String fields, String asked) throws Refused {
        Description read = DescriptionReader.read(typed, Answers.NONE, false, CATALOG);

        assertThat(read.answers().typed()).isEqualTo(Answers.parse(fields).typed());
        assertThat(read.questions())
                .extracting(Description.DescriptionQuestion::name)
                .containsExactly(asked == null ? new String[0] : asked.split(" ", -1));
    }

    @Test
    void whatWasAssumedAndWhatWasLeftIsSaid() throws Refused {
        Description read = DescriptionReader.read(
                "I need a coupling for an 11 kW 400 V pump, shaft 42, seawater", Answers.NONE, false, CATALOG);

        assertThat(read.assumed()).containsOnlyKeys("application", "driveShaft");
        assertThat(read.unread()).containsExactly("400", "V", "seawater");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        11 kW, heavy shock loads | true
        11 kW, starke Stöße | true
        11 kW, těžké rázy | true
        11 kW, no shocks | false
        11 kW, shocks, peak 400 Nm | false
        """)
    void shocksWithNoFigureGetANote(String typed, boolean noted) throws Refused {
        assertThat(DescriptionReader.read(typed, Answers.NONE, false, CATALOG)
                        .assumed()
                        .containsKey("peakTorqueNm"))
                .isEqualTo(noted);
    }

    @Test
    void aReplySettlesItsQuestion() throws Refused {
        String typed = "2.2 kW 1450 rpm motor, gearbox 20:1, gearbox shaft 35";

        assertThat(DescriptionReader.read(typed, Answers.parse("couplingAt=output"), false, CATALOG)
                        .answers()
                        .typed())
                .containsEntry("gearRatio", "20")
                .containsEntry("driveShaft", "35");
        assertThat(DescriptionReader.read(typed, Answers.parse("couplingAt=input"), false, CATALOG)
                        .answers()
                        .typed())
                .doesNotContainKey("gearRatio")
                .containsEntry("drivenShaft", "35");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2x 22 kW | motors=each | powerKw=22
        2x 22 kW | motors=together | powerKw=44
        45 kW, 60/55 | pair=shafts | powerKw=45&driveShaft=60&drivenShaft=55
        45 kW, 60/55 | pair=other | powerKw=45
        45 kW, 60/55 | driveShaft=60 | powerKw=45&driveShaft=60&drivenShaft=55
        """)
    void aReplyDecidesBetweenTwoReadings(String typed, String reply, String fields) throws Refused {
        Description read = DescriptionReader.read(typed, Answers.parse(reply), false, CATALOG);

        assertThat(read.answers().typed()).isEqualTo(Answers.parse(fields).typed());
        assertThat(read.questions()).isEmpty();
    }

    @Test
    void aConverterRaisesTheSpeedAndKeepsTheRatedTorque() throws Refused {
        // 9550 · 55 kW / 1480 rpm = 354.899 Nm, and 1480 rpm · 100 Hz / 50 Hz = 2960 rpm.
        assertThat(DescriptionReader.read(
                                "55 kW 1480 rpm 250M VFD up to 100 Hz", Answers.parse("speedAt=mains"), false, CATALOG)
                        .answers()
                        .typed())
                .isEqualTo(
                        Answers.parse("driver=variable-speed&motorFrame=250M&poles=4&torqueNm=354.8990&speedRpm=2960")
                                .typed());
    }

    @Property(seed = "4", tries = 4000, shrinking = ShrinkingMode.OFF)
    void anyTextIsInterpretedAndCanBePutIntoWords(@ForAll long seed) throws Refused {
        Random random = new Random(seed);
        List<String> pieces = Stream.concat(
                        Stream.of(CASES.split("[ |\n]+", -1)),
                        Stream.of(
                                "0",
                                "0/0",
                                "1/0",
                                "-",
                                "0:1",
                                "1:0",
                                "i=0",
                                "999999999",
                                "0 rpm",
                                "\n",
                                "\0",
                                "İ",
                                "\ud83d",
                                "½",
                                "ø",
                                "x",
                                "$1",
                                "\\",
                                ".",
                                "ROTEX",
                                "A38",
                                "spider",
                                "L100",
                                "D20",
                                "00",
                                "٣"))
                .toList();
        String typed = IntStream.range(0, 1 + random.nextInt(12))
                .mapToObj(unused -> pieces.get(random.nextInt(pieces.size())) + (random.nextInt(4) == 0 ? "" : " "))
                .collect(Collectors.joining());

        Interpretation read = Interpretation.of(typed, Answers.NONE, random.nextBoolean(), FAMILIES, CATALOG);

        assertThat(read.link(Answers.NONE)).as(typed).startsWith("/");
        if (read instanceof Interpretation.OfDuty duty) {
            assertThat(duty.description().assumed().values())
                    .allSatisfy(text -> assertThat(say(text)).isNotBlank());
            assertThat(DutyReader.read(
                                    Fields.COMMON,
                                    any -> List.of(),
                                    duty.description().answers(),
                                    CATALOG,
                                    Syntax.POINT)
                            .errors())
                    .allSatisfy(error -> assertThat(say(error.message())).isNotBlank());
        }
    }
}
