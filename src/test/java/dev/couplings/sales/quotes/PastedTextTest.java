package dev.couplings.sales.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.couplings.sales.quotes.content.NewLine;
import dev.couplings.sales.quotes.internal.PastedLine;
import dev.couplings.sales.quotes.internal.PastedTextReader;
import dev.couplings.sizing.input.Refused;
import dev.couplings.sizing.input.Syntax;
import dev.couplings.text.Words;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines as buyers write them in a mail. They are model-made. */
@QuarkusTest
class PastedTextTest {
    @Inject
    PastedTextReader reader;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4x GG A28/38.38H7                                     | 4    | GG A28/38.38H7 | ''
            > 1. 12 pcs gg a28/38.38h7                            | 12   | GG A28/38.38H7 | ''
            - GG A28.28H7 x 6                                     | 6    | GG A28.28H7    | ''
            GG A28.28H7, qty: 8                                   | 8    | GG A28.28H7    | ''
            Pos. 3 1.000 Stück GG A28.28H7                        | 1000 | GG A28.28H7    | ''
            GG A28.28H7 – 5 ks                                    | 5    | GG A28.28H7    | ''
            10~GG A28.28H7~4                                      | 4    | GG A28.28H7    | ''
            20~GG A28.28H7~5~Stk                                  | 5    | GG A28.28H7    | ''
            GG A28.28H7~5~pcs                                     | 5    | GG A28.28H7    | ''
            GG A28.28H7, 4 required                               | 4    | GG A28.28H7    | ''
            zwei Kupplungen für Rührwerk 7,5 kW, 1450 U/min, Wellen 42 und 38 | 2 | SPIDEX 38/45 | ''
            3 GG A28.28H7                                         | 3    | GG A28.28H7    | ''
            2 off ST A28.28H7                                     | 2    | ST A28.28H7    | ''
            Please quote 2 x SPIDEX 38/45 for mixer M-101.        | 2    | SPIDEX 38/45   | mixer M-101
            P-204A: 2 Stk. SPIDEX 38/45                           | 2    | SPIDEX 38/45   | P-204A
            4 Kupplungen für Kreiselpumpe P-101, 11 kW, 1470 U/min, Wellen 42 und 38 | 4 | SPIDEX 38/45 | Kreiselpumpe P-101
            Für 3 Pumpen je 11 kW 1470 U/min, Wellen 42 und 38    | 3    | SPIDEX 38/45   | ''
            Wir benötigen 3 Kupplungen ROTEX 38.                  | 3    | SPIDEX 38/45   | ''
            3 spojky ROTEX 38                                     | 3    | SPIDEX 38/45   | ''
            ROTEX 38 couplings                                    | 1    | SPIDEX 38/45   | ''
            2 Stk. ROTEX 38 mit Zahnkranz 98 ShA                  | 2    | SPIDEX 38/45   | ''
            6,00 Stk ROTEX 28                                     | 6    | SPIDEX 28/38   | ''
            2~3~GG A28/38.38H7                                    | 3    | GG A28/38.38H7 | ''
            3 Stk. BoWex M-32                                     | 3    | DENTEX B32     | ''
            3 pcs ROTEX 38 98 ShA                                 | 3    | SPIDEX 38/45   | ''
            2x SPIDEX for 11 kW 1470 rpm pump, shafts 42 and 38   | 2    | SPIDEX 38/45   | ''
            1 ks čerpadlo P-101 11 kW 1470 ot/min, hřídele 42 a 38 | 1   | SPIDEX 38/45   | P-101
            """)
    void aLineGivesItsQuantityProductAndTag(String typed, int quantity, String name, String tag) throws Refused {
        assertThat(read(typed.replace('~', '\t')))
                .singleElement()
                .satisfies(line -> assertThat(List.of(line.quantity(), line.name(), line.tag()))
                        .as(line.toString())
                        .containsExactly(quantity, name, tag));
    }

    @Test
    void aDriveOverSeveralLinesIsOne() throws Refused {
        List<PastedLine> read = read("""
            2x pump 11 kW, 1470 rpm
            shafts 42 and 38
            fan 4 kW 1450 rpm

            ATEX Zone 1
            """);

        assertThat(read).map(PastedLine::unclear).containsExactly(false, false, true);
        assertThat(read.get(0).lines()).map(NewLine::code).contains("GG A38/45.42H7", "GG A38.38H7");
    }

    /** "~" is a tab and "#" a line's end. In the reading, "-" is passed over and "?" unclear. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pos.~Menge~Bezeichnung#1~8~ROTEX 38#2~3~GG A28.28H7                   | 8 SPIDEX 38/45, 3 GG A28.28H7
            Pos.~Menge~Einheit~Bezeichnung#40~6,00~ST~ROTEX 28#50~1.000~ST~GG A28.28H7 | 6 SPIDEX 28/38, 1000 GG A28.28H7
            Artikel~Bezeichnung~Menge~Termin#100234~ROTEX 38~8~15.01.2027#Danke   | 8 SPIDEX 38/45, -
            Part no.~Qty#GG A28.28H7~2 pcs                                        | 2 GG A28.28H7
            Qty~Machine~kW~rpm~Shafts#2~pump~11~1470~42/38                        | 2 SPIDEX 38/45
            ROTEX 48#Menge: 6 Stück#ROTEX 38#Menge: 2                             | 6 SPIDEX 48/60, 2 SPIDEX 38/45
            Menge: 6#ROTEX 48#Menge: 2#ROTEX 38                                   | ?, 1 SPIDEX 48/60, ?, 1 SPIDEX 38/45
            Pumpe 11 kW 1470 U/min#Wellen 42/38#Anzahl: 2                         | 2 SPIDEX 38/45
            Kupplung für Pumpe P-200#Leistung: 11 kW#Drehzahl: 1470 U/min#Wellen 42/38 | 1 SPIDEX 38/45
            Betreff: Anfrage ROTEX 48#2x ROTEX 48                                 | -, 2 SPIDEX 48/60
            Betreff: ROTEX 48#Danke                                               | 1 SPIDEX 48/60, -
            Hallo#je 5 Stück ROTEX 24 und ROTEX 28.                               | -, ?
            Hallo#Wir brauchen 5 Ersatzzahnkränze 38/45 92A.                      | -, 5 SPIDEX spider 38/45 92A
            Hallo#2 x ROTEX for pump 38                                           | -, ?
            """)
    void aMailGivesItsItems(String mail, String items) throws Refused {
        assertThat(read(mail.replace('~', '\t').replace('#', '\n')))
                .map(line -> line.passedOver() ? "-" : line.unclear() ? "?" : line.quantity() + " " + line.name())
                .containsExactly(items.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 Stk. Zahnkranz ROTEX 38                               | 4
            4 Stk. ROTEX 38 Nabe                                    | 4
            Dazu bitte noch 2 Ersatzzahnkränze für ROTEX 38.        | 2
            Potřebujeme ještě 2 náhradní pružné středy pro ROTEX 38. | 2
            """)
    void aPartOfAnotherMakersCouplingIsNotPricedAsAWholeOne(String typed, int quantity) throws Refused {
        PastedLine line = read("Hallo\n" + typed).get(1);

        assertThat(line.unclear()).isTrue();
        assertThat(line.quantity()).isEqualTo(quantity);
        assertThat(line.choices()).as(line.toString()).contains("SPIDEX 38/45").anyMatch(code -> code.contains("92A"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 Stk. ROTEX 38 Ø28 / Ø38", "ROTEX 38, 98 Sh-A, d1=28 d2=38, 5 Stck."})
    void anotherMakersCouplingKeepsItsTwoBores(String typed) throws Refused {
        assertThat(read(typed).get(0).lines().get(0).description()).contains(".28H7", ".38H7");
    }

    @Test
    void greetingsArePassedOverAndNothingThatAsksForAProductIs() throws Refused {
        List<PastedLine> read = read("""
                Sehr geehrte Damen und Herren,
                bitte anbieten: 2x GG A28.28H7, 3x GG A38.38H7 und 1x SPIDEX 42/55
                5 Stück Wellendichtring
                Kupplung wie 2019 geliefert
                GG A28.99H7
                0 x GG A28.28H7
                1x 7,5 kW 1450 U/min
                Mit freundlichen Grüßen
                Tel. +49 231 555 0100""");

        assertThat(read)
                .map(line -> line.passedOver() ? "-" : line.unclear() ? "?" : line.quantity() + " " + line.name())
                .containsExactly(
                        "-", "2 GG A28.28H7", "3 GG A38.38H7", "1 SPIDEX 42/55", "?", "?", "?", "?", "?", "-", "-");
    }

    @Test
    void anyTextIsReadOrRefusedWithAMessage() throws Refused {
        List<String> pieces = List.of(
                "4",
                "x",
                " ",
                "\t",
                "\n",
                "pcs",
                "GG A28",
                ".28H7",
                "for ",
                "(",
                "M-101",
                "99999999999",
                "/select/spidex?",
                "%",
                "kW",
                "ROTEX ",
                "\0",
                "😀",
                ",",
                "1.000",
                "qty");
        Random random = new Random(17);
        for (int round = 0; round < 300; round++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(read(text))
                    .as(text)
                    .allMatch(line -> line.quantity() >= 1 && line.typed().indexOf('\0') < 0);
        }
        assertThatThrownBy(() -> read("x\n".repeat(201))).isInstanceOf(Refused.class);
    }

    private List<PastedLine> read(String block) throws Refused {
        return reader.read(block, 1, Syntax.POINT, new NewLines.Setting(Words.ENGLISH, Words.ENGLISH, BigDecimal.ZERO));
    }
}
