package dev.couplings.bench;

import dev.couplings.sizing.input.Answers;
import dev.couplings.testing.PackagedApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Each route's throughput under wrk, as a share of the liveness check's in the same run. */
final class Routes {
    private static final int WARM_UP_SECONDS = 20;
    private static final int CONNECTIONS = 16;
    private static final int ROUNDS = 7;
    private static final int SECONDS = 3;

    private record Route(String name, String path, int targetShare) {}

    private record Run(long requests, double perSecond, double p99Ms, long errors) {}

    private static final List<Route> ROUTES = List.of(
            new Route("SPIDEX selection, JSON", "/api/v1/selections/spidex", 8),
            new Route("SPIDEX result page", "/select/spidex", 30),
            new Route("All families, JSON", "/api/v1/selections", 60),
            new Route("Datasheet PDF", "/select/spidex/datasheet.pdf", 200));

    private Routes() {}

    static void measure(PackagedApp app, Path folder) throws Exception {
        List<Answers> drives = Drives.of(2000);
        Path live = Files.writeString(folder.resolve("live.txt"), "/q/health/live\n");
        List<Path> files = new ArrayList<>();
        for (Route route : ROUTES) {
            files.add(Files.write(
                    folder.resolve(files.size() + ".txt"),
                    drives.stream()
                            .map(drive -> route.path() + "?" + drive.query())
                            .toList()));
        }
        // One connection leaves a core to the JIT compiler, which sixteen would starve for minutes.
        // Twice round, since a later route makes it compile shared code again.
        for (int pass = 0; pass < 2; pass++) {
            for (Path file : files) {
                wrk(app, file, 1, WARM_UP_SECONDS);
            }
            wrk(app, live, 1, WARM_UP_SECONDS / 2);
        }

        // A shared machine's speed drifts, so the routes take turns, and each run is held against its own round's
        // check.
        List<Run> checks = new ArrayList<>();
        List<List<Run>> runs =
                files.stream().<List<Run>>map(file -> new ArrayList<>()).toList();
        long transactions = transactions(app);
        for (int round = 0; round < ROUNDS; round++) {
            checks.add(wrk(app, live, CONNECTIONS, SECONDS));
            for (int i = 0; i < files.size(); i++) {
                runs.get(i).add(wrk(app, files.get(i), CONNECTIONS, SECONDS));
            }
        }
        transactions = transactions(app) - transactions;

        System.out.printf(
                "%n| Route | Requests/s | Share (best to worst round) | Target | 99th percentile | Errors |%n|---|---|---|---|---|---|%n");
        row("`/q/health/live`", checks, "1", "");
        for (int i = 0; i < runs.size(); i++) {
            List<Run> route = runs.get(i);
            double[] shares = IntStream.range(0, ROUNDS)
                    .mapToDouble(round ->
                            checks.get(round).perSecond() / route.get(round).perSecond())
                    .sorted()
                    .toArray();
            row(
                    ROUTES.get(i).name(),
                    route,
                    "1/%.1f (1/%.1f to 1/%.1f)".formatted(shares[ROUNDS / 2], shares[0], shares[ROUNDS - 1]),
                    "1/" + ROUTES.get(i).targetShare());
        }
        System.out.printf(
                "%nDatabase transactions during those %d selections, background jobs included: %d%n",
                runs.stream().flatMap(List::stream).mapToLong(Run::requests).sum(), transactions);
    }

    private static void row(String name, List<Run> runs, String share, String target) {
        System.out.printf(
                "| %s | %.0f | %s | %s | %.1f ms | %d |%n",
                name,
                median(runs, Run::perSecond),
                share,
                target,
                median(runs, Run::p99Ms),
                runs.stream().mapToLong(Run::errors).sum());
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    private static Run wrk(PackagedApp app, Path addresses, int connections, int seconds) throws IOException {
        Process wrk = new ProcessBuilder(
                        "wrk",
                        "-t1",
                        "-c" + connections,
                        "-d" + seconds + "s",
                        "--timeout",
                        "10s",
                        "-s",
                        "bench/addresses.lua",
                        "http://127.0.0.1:" + app.baseUrl().getPort(),
                        "--",
                        addresses.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher result = Pattern.compile("RESULT (\\d+) (\\d+) (\\d+) (\\d+)").matcher(output);
        if (!result.find()) {
            throw new IllegalStateException(output);
        }
        long requests = Long.parseLong(result.group(1));
        return new Run(
                requests,
                requests * 1e6 / Long.parseLong(result.group(2)),
                Long.parseLong(result.group(3)) / 1000.0,
                Long.parseLong(result.group(4)));
    }

    private static long transactions(PackagedApp app) throws IOException, SQLException {
        try (Connection connection = app.connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select xact_commit + xact_rollback from pg_stat_database where datname = current_database()")) {
            row.next();
            return row.getLong(1);
        }
    }
}
