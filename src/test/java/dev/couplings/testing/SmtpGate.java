package dev.couplings.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands before the {@link Mailbox} to refuse or stall the SMTP commands that a test names. All else passes through. */
public final class SmtpGate implements AutoCloseable {
    /** In place of an answer: say nothing, and keep the connection open. */
    public static final String SILENCE = "";

    private final Map<String, String> answers = new ConcurrentHashMap<>();
    private final Map<String, String> answersToText = new ConcurrentHashMap<>();
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final Set<Socket> stalled = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final ServerSocket door;
    private final int mailbox;
    private final Runnable afterwards;
    private final CompletableFuture<Void> accepting;

    SmtpGate(int port, int mailbox, Runnable afterwards) throws IOException {
        this.door = new ServerSocket(port, 50, InetAddress.getLoopbackAddress());
        this.mailbox = mailbox;
        this.afterwards = afterwards;
        accepting = CompletableFuture.runAsync(this::accept, threads);
    }

    /** Gives this answer to each command that holds the text, such as an address. */
    public void answer(String text, String answer) {
        answers.put(text, answer);
    }

    public void pass(String text) {
        answers.remove(text);
    }

    /** Delivers the next letter to the address, but gives this answer for it. */
    public void deliverButAnswer(String address, String answer) {
        answersToText.put(address, answer);
    }

    public long commandsWith(String text) {
        return commands.stream().filter(command -> command.contains(text)).count();
    }

    /** How many clients got {@link #SILENCE}, and have not hung up. */
    public int stalled() {
        return stalled.size();
    }

    @Override
    public void close() throws IOException {
        door.close();
        // The port is free only once the thread that waits on it has left.
        accepting.join();
        for (Socket client : open) {
            client.close();
        }
        threads.shutdown();
        afterwards.run();
    }

    private void accept() {
        try {
            while (!door.isClosed()) {
                Socket client = door.accept();
                open.add(client);
                threads.execute(() -> serve(client));
            }
        } catch (IOException e) {
            if (!door.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void serve(Socket client) {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), mailbox)) {
            converse(client, server);
        } catch (IOException hungUp) {
            open.remove(client);
        } finally {
            stalled.remove(client);
        }
    }

    private void converse(Socket client, Socket server) throws IOException {
        BufferedReader fromClient = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
        BufferedReader fromServer = new BufferedReader(new InputStreamReader(server.getInputStream(), ISO_8859_1));
        write(client, reply(fromServer));
        String recipient = "";
        while (true) {
            String command = line(fromClient);
            commands.add(command);
            String answer = answers.entrySet().stream()
                    .filter(rule -> command.contains(rule.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
            if (SILENCE.equals(answer)) {
                stalled.add(client);
                continue;
            }
            if (answer == null) {
                write(server, command);
                answer = reply(fromServer);
            }
            write(client, answer);
            if (command.startsWith("RCPT")) {
                recipient = command.replaceAll(".*<|>.*", "");
            }
            if (answer.startsWith("354")) {
                String text;
                do {
                    text = line(fromClient);
                    write(server, text);
                } while (!text.equals("."));
                String real = reply(fromServer);
                String instead = answersToText.remove(recipient);
                write(client, instead == null ? real : instead);
            }
        }
    }

    private static String reply(BufferedReader server) throws IOException {
        String line = line(server);
        return line.startsWith("-", 3) ? line + "\r\n" + reply(server) : line;
    }

    private static String line(BufferedReader from) throws IOException {
        String line = from.readLine();
        if (line == null) {
            throw new IOException("The other side hung up");
        }
        return line;
    }

    private static void write(Socket to, String line) throws IOException {
        to.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
    }
}
