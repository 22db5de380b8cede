package dev.couplings.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.couplings.batch.internal.results.EnquiryBundles;
import dev.couplings.text.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnquiryBundlesTest {
    private final EnquiryBundles bundles = new EnquiryBundles();

    @Test
    void tenThousandEqualRowsFillTwoPositionsSinceOneCountsUpTo9999() {
        IntStream.range(0, 10_000).forEach(row -> add(Outcome.Kind.SUITABLE, "A", "Note " + row));
        assertThat(sizes()).containsExactly(9999, 1);
    }

    @Test
    void otherPointsToConfirmAndBalancingKeepEqualCodesApart() {
        add(Outcome.Kind.SUITABLE, "A", "");
        add(Outcome.Kind.SUITABLE, "A", "A: balanced");
        add(Outcome.Kind.CONFIRM, "A", "Hot");
        add(Outcome.Kind.CONFIRM, "A", "Fast");
        add(Outcome.Kind.CONFIRM, "A", "Fast");
        add(Outcome.Kind.FAULTY, "", "");
        assertThat(sizes()).containsExactly(2, 1, 1, 1);
    }

    @Test
    void noRowIsLostWhenEveryOneIsDifferent() {
        IntStream.range(0, 9000).forEach(row -> add(Outcome.Kind.SUITABLE, "A" + row, ""));
        IntStream.range(0, 1000).forEach(row -> add(Outcome.Kind.NOTHING_FITS, "", ""));
        assertThat(sizes()).hasSize(401).endsWith(1, 9600);
        assertThat(bundles.mostFrequentFirst().get(400).alike()).isFalse();
    }

    private List<Integer> sizes() {
        return bundles.mostFrequentFirst().stream()
                .map(bundle -> bundle.drives().size())
                .toList();
    }

    private void add(Outcome.Kind kind, String code, String remark) {
        bundles.add(new Result(
                new StoredRow(2, "", List.of(), Set.of(), "spidex", "", Said.NOTHING),
                new Outcome(
                        kind,
                        "",
                        "",
                        List.of(new Outcome.Code(1, code)),
                        Said.of(List.of(Text.plain(remark)), false))));
    }
}
