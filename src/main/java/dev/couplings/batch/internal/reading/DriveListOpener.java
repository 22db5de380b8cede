package dev.couplings.batch.internal.reading;

import dev.couplings.releases.Releases;
import dev.couplings.sizing.Families;
import dev.couplings.sizing.input.Refused;
import dev.couplings.spreadsheet.Unreadable;
import dev.couplings.spreadsheet.Workbook;
import dev.couplings.text.Text;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;

/** Opens uploads with this application's families and releases. */
@Singleton
public class DriveListOpener {
    private final Families families;
    private final Releases releases;
    private final HeaderVocabulary vocabulary;

    DriveListOpener(Families families, Releases releases) {
        this.families = families;
        this.releases = releases;
        this.vocabulary = new HeaderVocabulary(families);
    }

    public HeaderVocabulary vocabulary() {
        return vocabulary;
    }

    public DriveList read(InputStream upload) throws Refused {
        try {
            return DriveList.read(Workbook.open("", upload), vocabulary);
        } catch (Unreadable e) {
            throw new Refused(e.reason());
        } catch (IOException brokeOff) {
            throw new Refused(Text.of("batch.error.broke-off"));
        }
    }

    public DriveRowReader reader(DriveList list, DriveRowReader.RowDefaults defaults) {
        return new DriveRowReader(list, vocabulary, families, defaults, releases::find);
    }
}
