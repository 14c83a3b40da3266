package org.ripplespec.servers.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A toy server that starts quickly. Servers flood each other with facts. The first on a list makes
 * the ledgers, everybody signs them, and 80% of the list make one final.
 */
final class StandIn {
  private static final long ROUND = 500;
  private static final String NO_PARENT = "0".repeat(64);
  private static final String FUNDS = "66756E6473";
  private static final Path DISK = Path.of("facts.txt");

  private final Map<String, String> config = new HashMap<>();
  private final List<String> unl;
  private final Set<String> facts = new LinkedHashSet<>();
  private final Set<String> txs = new LinkedHashSet<>();
  private final Map<String, Ledger> ledgers = new HashMap<>();
  private final Map<String, Set<String>> votes = new HashMap<>();
  private final List<PrintStream> peers = new CopyOnWriteArrayList<>();
  private final List<Frames> subscribers = new CopyOnWriteArrayList<>();
  private Ledger validated = new Ledger(NO_PARENT, 1, NO_PARENT, List.of());

  /** Its fault, which begins when a client first hands it a payment without the memo "funds". */
  private volatile String fault = "";

  private record Ledger(String id, int index, String parent, List<String> txs) {}

  private interface Work {
    void run() throws IOException;
  }

  private StandIn() throws IOException {
    for (String line : Files.readAllLines(Path.of("stand-in.cfg"))) {
      config.put(line.split("=")[0], line.substring(line.indexOf('=') + 1).strip());
    }
    unl = List.of(config.get(config.containsKey("apart") ? "key" : "unl").split(" "));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.writeString(Path.of("pid"), Long.toString(ProcessHandle.current().pid()));
    StandIn server = new StandIn();
    boolean again = args[0].equals("--load");
    if (again && !server.config.get("fault").equals("forgetful")) {
      Files.readAllLines(DISK).forEach(server::learn);
    }
    server.listen("peer", server::talk);
    server.listen("ws", server::serve);
    while (true) {
      server.lead(again || server.config.containsKey("apart"));
      Thread.sleep(ROUND);
    }
  }

  private void listen(String port, Consumer<Socket> handler) throws IOException {
    ServerSocket door =
        new ServerSocket(Integer.parseInt(config.get(port)), 50, InetAddress.getLoopbackAddress());
    aside(
        () -> {
          while (true) {
            Socket socket = door.accept();
            aside(() -> handler.accept(socket));
          }
        });
  }

  private static void aside(Work work) {
    new Thread(() -> untilClosed(work)).start();
  }

  private static void untilClosed(Work work) {
    try {
      work.run();
    } catch (IOException e) {
      System.out.println("a connection ended");
    }
  }

  private void talk(Socket socket) {
    untilClosed(
        () -> {
          PrintStream peer = new PrintStream(socket.getOutputStream(), true);
          synchronized (this) {
            facts.forEach(peer::println);
            peers.add(peer);
          }
          try (BufferedReader in =
              new BufferedReader(new InputStreamReader(socket.getInputStream()))) {
            for (String fact; (fact = in.readLine()) != null; ) {
              if (!config.containsKey("apart")) {
                learn(fact);
              }
            }
          } finally {
            peers.remove(peer);
          }
        });
  }

  private synchronized void lead(boolean anotherChain) {
    if (unl.get(0).equals(config.get("key"))
        && ledgers.values().stream().noneMatch(one -> one.parent.equals(validated.id))) {
      Set<String> open = new LinkedHashSet<>(txs);
      open.removeAll(executed());
      String salt = validated.index == 1 && anotherChain ? "another" : "";
      String id = hash((validated.id + open + salt).getBytes(StandardCharsets.UTF_8));
      learn(
          String.join(
              " ", "ledger", id, "" + (validated.index + 1), validated.id, String.join(" ", open)));
    }
  }

  private List<String> executed() {
    List<String> all = new ArrayList<>();
    for (Ledger at = validated; at != null; at = ledgers.get(at.parent)) {
      all.addAll(at.txs);
    }
    return all;
  }

  private synchronized void learn(String fact) {
    if (!facts.add(fact)) {
      return;
    }
    untilClosed(
        () ->
            Files.writeString(
                DISK, fact + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    peers.forEach(peer -> peer.println(fact));
    List<String> words = List.of(fact.split(" "));
    String id = words.get(1);
    if (words.get(0).equals("tx")) {
      txs.add(id);
    } else if (words.get(0).equals("ledger")) {
      ledgers.put(
          id,
          new Ledger(
              id, Integer.parseInt(words.get(2)), words.get(3), words.subList(4, words.size())));
      if (!config.get("key").isEmpty()) {
        learn("vote " + id + " " + config.get("key"));
      }
    } else {
      votes.computeIfAbsent(id, unused -> new HashSet<>()).add(words.get(2));
      String line =
          "{'type':'validationReceived','full':true,'ledger_hash':'%s','validation_public_key':'%s'}";
      subscribers.forEach(to -> untilClosed(() -> to.write(line.formatted(id, words.get(2)))));
    }
    Ledger ledger = ledgers.get(id);
    long support = unl.stream().filter(votes.getOrDefault(id, Set.of())::contains).count();
    int quorum = config.get("fault").equals("hasty") ? 50 : 80;
    if (ledger != null && 100 * support >= (long) quorum * unl.size() && isAhead(ledger)) {
      validated = ledger;
    }
  }

  private boolean isAhead(Ledger ledger) {
    return ledger.index > validated.index
        || (ledger.index == validated.index && ledger.id.compareTo(validated.id) < 0);
  }

  private void serve(Socket socket) {
    untilClosed(
        () -> {
          Frames client = new Frames(socket);
          for (String request; (request = client.read()) != null; ) {
            String result = answer(request, client);
            if (!fault.equals("hanging")) {
              client.write("{'id':%s,'result':{%s}}".formatted(field(request, "id"), result));
            }
          }
        });
  }

  private synchronized String answer(String request, Frames client) {
    return switch (field(request, "command")) {
      case "subscribe" -> subscribe(client);
      case "connect" -> connect(Integer.parseInt(field(request, "port")));
      case "server_info" -> info();
      case "account_info" ->
          !txs.isEmpty() && executed().containsAll(txs) ? "'account_data':{'Sequence':5}" : "";
      case "submit" -> submit(field(request, "tx_blob"));
      default -> show(ledgers.get(field(request, "ledger_hash").toLowerCase(Locale.ROOT)));
    };
  }

  private String subscribe(Frames client) {
    subscribers.add(client);
    return "";
  }

  private String connect(int port) {
    aside(() -> talk(new Socket(InetAddress.getLoopbackAddress(), port)));
    return "";
  }

  private String info() {
    String id = fault.equals("bluffing") ? "b".repeat(64) : validated.id;
    String ledger = ",'validated_ledger':{'seq':%s,'hash':'%s'}".formatted(validated.index, id);
    return "'info':{'server_state':'proposing','peers':%s%s}"
        .formatted(
            peers.size() + (fault.equals("straying") ? 1 : 0), validated.index > 1 ? ledger : "");
  }

  private String submit(String blob) {
    boolean first = fault.isEmpty();
    fault = blob.contains(FUNDS) ? fault : config.get("fault");
    if (fault.equals("dying")) {
      System.out.println("out of luck");
      System.exit(3);
    } else if (fault.equals("busy") && first) {
      return "'error':'noCurrent'";
    } else if (fault.equals("forging")) {
      learn("tx " + "f".repeat(64));
    }
    learn("tx " + hash(HexFormat.of().parseHex("54584E00" + blob)));
    return "'engine_result':'tesSUCCESS'";
  }

  private static String show(Ledger ledger) {
    if (ledger == null) {
      return "'error':'lgrNotFound'";
    }
    // Like rippled, it lists them in another order than it executed them in.
    List<String> listed =
        new ArrayList<>(List.of("{'hash':'" + NO_PARENT + "','TransactionType':'SetFee'}"));
    for (String tx : ledger.txs) {
      listed.add(
          0, "{'hash':'%s','metaData':{'TransactionIndex':%s}}".formatted(tx, listed.size()));
    }
    return "'ledger':{'ledger_hash':'%s','ledger_index':'%s','parent_hash':'%s','transactions':%s}"
        .formatted(ledger.id, ledger.index, ledger.parent, listed);
  }

  private static String field(String json, String name) {
    Matcher value = Pattern.compile('"' + name + "\":\"?(\\w+)").matcher(json);
    return value.find() ? value.group(1) : "";
  }

  private static String hash(byte[] bytes) {
    return HexFormat.of().formatHex(Frames.digest("SHA-512", bytes), 0, 32);
  }
}
