package dev.couplings.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.testing.TestCatalog;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The model-made cases of cases/judgement.csv. An empty cell says nothing; "open" names a check that must not pass. */
class JudgementCasesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/judgement.csv", numLinesToSkip = 1)
    void eachCaseGetsItsAnswer(String name, String family, String query, String size, String verdict, String open) {
        Selection selection = TestCatalog.select(family, query);
        if ("none".equals(verdict)) {
            assertThat(selection.recommended()).isNull();
            return;
        }
        Candidate candidate = selection.featured();

        assertThat(candidate).isNotNull();
        if (size != null) {
            assertThat(candidate.size()).isEqualTo(size);
        }
        if (verdict != null) {
            assertThat(candidate.verdict().id().equals(verdict.replace("not ", "")))
                    .as("%s, for %s", candidate.verdict(), TestCatalog.reasons(candidate))
                    .isEqualTo(!verdict.startsWith("not "));
        }
        if (open != null) {
            assertThat(candidate.check(open).status()).isIn(Status.CONFIRM, Status.FAIL);
        }
    }
}
