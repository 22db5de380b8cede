package dev.couplings.cli;

import dev.couplings.catalog.Change;
import dev.couplings.catalog.Finding;
import dev.couplings.releases.ChangeRow;
import dev.couplings.releases.Proposal;
import dev.couplings.spreadsheet.Unreadable;
import dev.couplings.spreadsheet.Workbook;
import dev.couplings.text.Text;
import dev.couplings.text.Unit;
import dev.couplings.text.Words;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Prints what an import found, with the verdict last, and gives the exit code. */
record ImportReport(PrintStream out) {
    interface ImportAction {
        int of(Workbook file) throws Proposal.Rejected;
    }

    int of(String path, ImportAction work) {
        try {
            return work.of(Workbook.open(Path.of(path)));
        } catch (Proposal.Rejected rejected) {
            return errors(rejected.errors());
        } catch (Unreadable unreadable) {
            return failed(unreadable.reason());
        } catch (IOException e) {
            return failed(Text.of("cli.import.unreadable", Text.plain(path), Text.plain(e.toString())));
        }
    }

    int checked(Proposal proposal, List<Change> changes, Text ifSound) {
        proposal.findings().stream()
                .filter(finding -> !finding.error())
                .forEach(note -> print(Text.of("cli.import.note", note.text())));
        if (!proposal.sound()) {
            return errors(Finding.errors(proposal.findings()));
        }
        changes.forEach(change ->
                print(Text.of("cli.import.change", ChangeRow.of(change).text())));
        print(ifSound);
        return CliCommand.DONE;
    }

    int failed(Text reason) {
        print(reason);
        return CliCommand.FAILED;
    }

    private int errors(List<Finding> errors) {
        errors.forEach(error -> print(Text.of("cli.import.error", error.text())));
        return failed(Text.of("cli.import.failed", Unit.NONE.of(errors.size())));
    }

    private void print(Text text) {
        out.println(Words.ENGLISH.say(text));
    }
}
