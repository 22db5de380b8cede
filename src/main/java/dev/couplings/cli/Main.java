package dev.couplings.cli;

import dev.couplings.sizing.input.Refused;
import dev.couplings.text.Text;
import dev.couplings.text.Words;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;

/** Starts the server, or with arguments runs one {@link CliCommand}. */
@QuarkusMain
public final class Main {
    private static final List<CliCommand> COMMANDS =
            List.of(new ImportCommand(), new BackupCommand(), new RestoreCommand());

    Main() {}

    public static void main(String... arguments) {
        if (arguments.length == 0) {
            Quarkus.run();
        } else {
            System.exit(run(List.of(arguments), System.out, System.err));
        }
    }

    static int run(List<String> arguments, PrintStream out, PrintStream err) {
        String name = arguments.get(0);
        if (Set.of("help", "--help", "-h").stream()
                .anyMatch(help -> name.equals(help) || (help.startsWith("-") && arguments.contains(help)))) {
            usage(out);
            return CliCommand.DONE;
        }
        try {
            CliCommand command = COMMANDS.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new Refused(Text.of("cli.unknown", Text.quoted(name))));
            return command.run(arguments.subList(1, arguments.size()), out);
        } catch (Refused misuse) {
            err.println(Words.ENGLISH.say(misuse.reason()));
            usage(err);
            return CliCommand.MISUSED;
        }
    }

    private static void usage(PrintStream out) {
        out.println(Words.ENGLISH.get("cli.usage"));
        COMMANDS.forEach(command -> out.println(Words.ENGLISH.get("cli." + command.name() + ".usage")));
    }
}
