package dev.couplings.family.cv;

import dev.couplings.catalog.Figure;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists figures under the catalogue's letters, and leaves out those that are not printed. */
final class LetteredFigures {
    private final List<Text> items = new ArrayList<>();

    LetteredFigures mm(String letter, @Nullable Figure figure) {
        return add(letter, figure, Unit.MM);
    }

    LetteredFigures add(String letter, @Nullable Figure figure, Unit unit) {
        if (figure != null) {
            items.add(Text.of("cv.letter", Text.plain(letter), figure.in(unit)));
        }
        return this;
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    Text text() {
        return Text.list(List.copyOf(items));
    }
}
