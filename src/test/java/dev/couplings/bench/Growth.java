package dev.couplings.bench;

import dev.couplings.catalog.PrintedTable;
import dev.couplings.catalog.Snapshot;
import dev.couplings.configurator.api.SelectionJson;
import dev.couplings.sizing.Family;
import dev.couplings.sizing.Selection;
import dev.couplings.sizing.input.Answers;
import dev.couplings.testing.Browsing;
import dev.couplings.testing.PackagedApp;
import dev.couplings.testing.TestCatalog;
import dev.couplings.text.Words;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How the time grows with the rows of a batch, the number of quotes, and the size of the catalogue. */
final class Growth {
    private static final List<String> COLUMNS =
            List.of("powerKw", "speedRpm", "application", "driveShaft", "drivenShaft", "ambientC", "startsPerHour");

    private Growth() {}

    static void ofBatches(PackagedApp app) throws Exception {
        List<String> rows = Drives.of(10_000).stream()
                .map(drive -> COLUMNS.stream().map(drive::get).collect(Collectors.joining(",", "spidex,", "\n")))
                .toList();
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        List<Callable<Integer>> uploads = new ArrayList<>();
        for (int size : new int[] {1000, 10_000}) {
            String file = "family," + String.join(",", COLUMNS) + "\n" + String.join("", rows.subList(0, size));
            HttpRequest request = HttpRequest.newBuilder(app.baseUrl().resolve("/api/v1/batches"))
                    .POST(HttpRequest.BodyPublishers.ofString(file))
                    .build();
            uploads.add(() -> ok(
                    client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode()));
        }
        double[] millis = medians(3, 9, uploads);
        header("1,000 rows", "10,000 rows");
        row("`POST /api/v1/batches`", millis[0], millis[1], 12);
    }

    static void ofQuotes(PackagedApp app) throws Exception {
        Map<String, String> searches = new LinkedHashMap<>();
        searches.put("Quote list", "");
        searches.put("Search by customer", "?q=Baltic");
        searches.put("Search by order code", "?q=GG A38.38H7");
        searches.put("Search with no hit", "?q=nobody");
        Browsing admin = new Browsing(app.baseUrl());
        admin.post("/login", Map.of("name", "admin", "password", Benchmark.PASSWORD, "next", "/sales"));
        Map<String, List<Double>> millis = new LinkedHashMap<>();
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        String cookies =
                admin.cookies().entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
        for (int more : new int[] {1000, 99_000}) {
            try (Connection connection = app.connect();
                    Statement statement = connection.createStatement()) {
                statement.execute(
                        Files.readString(Path.of("bench/quotes.sql")).replace("${count}", String.valueOf(more)));
                statement.execute("vacuum analyze");
            }
            // The first round only warms the JVM, so that the smaller table is not measured cold.
            for (int round = millis.isEmpty() ? 0 : 1; round < 2; round++) {
                for (Map.Entry<String, String> search : searches.entrySet()) {
                    HttpRequest request = HttpRequest.newBuilder(app.baseUrl()
                                    .resolve("/sales/quotes" + search.getValue().replace(' ', '+')))
                            .header("Cookie", cookies)
                            .build();
                    double time = medians(
                            round == 0 ? 2000 : 200,
                            1001,
                            List.of(() -> ok(client.send(request, HttpResponse.BodyHandlers.discarding())
                                    .statusCode())))[0];
                    if (round == 1) {
                        millis.computeIfAbsent(search.getKey(), unused -> new ArrayList<>())
                                .add(time);
                    }
                }
            }
        }
        header("1,000 quotes", "100,000 quotes");
        millis.forEach((name, times) -> row(name, times.get(0), times.get(1), 2));
    }

    /** In this process: the SPIDEX tables with each size ten times under new names, and ten times the machines and motors. */
    static void ofCatalogue() throws Exception {
        List<Answers> drives = Drives.of(1000);
        Snapshot large = TestCatalog.snapshot(
                TestCatalog.TABLES.stream().map(Growth::tenfold).toList());
        Family spidex = TestCatalog.family("spidex");
        List<Callable<Integer>> selections = new ArrayList<>();
        for (Snapshot catalog : List.of(TestCatalog.CATALOG, large)) {
            selections.add(() -> drives.stream()
                    .map(drive -> Selection.of(spidex, drive, catalog).orElseThrow())
                    .mapToInt(selection -> SelectionJson.of(selection, Words.ENGLISH)
                            .candidates()
                            .size())
                    .sum());
        }
        double[] millis = medians(10, 15, selections);
        header("The catalogue", "Ten times its rows");
        row("One SPIDEX selection", millis[0] / drives.size(), millis[1] / drives.size(), 10);
    }

    private static PrintedTable tenfold(PrintedTable table) {
        int key = table.name().equals("machines/machines") || table.name().matches(".*/iec-.*")
                ? 0
                : table.name().startsWith("spidex/") ? table.columns().indexOf("size") : -1;
        if (key < 0) {
            return table;
        }
        List<List<String>> rows = new ArrayList<>(table.rows());
        for (int copy = 1; copy < 10; copy++) {
            for (List<String> row : table.rows()) {
                List<String> renamed = new ArrayList<>(row);
                renamed.set(key, row.get(key) + "-" + copy);
                rows.add(renamed);
            }
        }
        return new PrintedTable(
                table.name(), table.title(), table.source(), table.note(), table.columns(), rows, table.marks());
    }

    private static int ok(int status) {
        if (status != 200) {
            throw new IllegalStateException("The server answers " + status);
        }
        return status;
    }

    /** The median milliseconds of each piece of work. They take turns, so that a drift in the machine's speed hits all. */
    private static double[] medians(int warmUps, int runs, List<Callable<Integer>> works) throws Exception {
        double[][] millis = new double[works.size()][runs];
        for (int run = -warmUps; run < runs; run++) {
            for (int i = 0; i < works.size(); i++) {
                long began = System.nanoTime();
                works.get(i).call();
                millis[i][Math.max(0, run)] = Benchmark.millisSince(began);
            }
        }
        return Stream.of(millis)
                .mapToDouble(times -> DoubleStream.of(times).sorted().toArray()[runs / 2])
                .toArray();
    }

    private static void header(String small, String large) {
        System.out.printf("%n| Median time | %s | %s | Ratio | Target |%n|---|---|---|---|---|%n", small, large);
    }

    private static void row(String name, double smallMs, double largeMs, int target) {
        System.out.printf(
                "| %s | %.2f ms | %.2f ms | %.1f | %d |%n", name, smallMs, largeMs, largeMs / smallMs, target);
    }
}
