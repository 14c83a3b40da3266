package org.ripplespec.servers.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.ripplespec.api.Hash;
import org.ripplespec.support.internal.Text;

/** Turns a scenario's transactions into payments, and hands them in. For one thread. */
final class Clients {
  private static final long RETRY = 1_000;

  /** Taken, queued, or known already. Any other result leaves the server without the payment. */
  private static final Pattern TAKEN = Pattern.compile("te[sc].*|terQUEUED|tefALREADY|tefPAST_SEQ");

  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private final List<Account.Signed> funding = new ArrayList<>();
  private final Map<String, Account.Signed> payments = new HashMap<>();
  private final List<Errand> errands = new ArrayList<>();

  /** One payment for one server. */
  private static final class Errand {
    final Server server;
    final String tx;
    final Account.Signed payment;
    final long sent;
    final CompletableFuture<JsonNode> answer;
    String refusal = "";

    Errand(Server server, String tx, Account.Signed payment) {
      this.server = server;
      this.tx = tx;
      this.payment = payment;
      this.sent = Clock.millis();
      this.answer = server.ask("submit", Map.of("tx_blob", payment.blob()));
    }
  }

  /** Each transaction has an account of its own, so that none waits for another. */
  Clients(List<String> txs, long seed) {
    for (String tx : txs) {
      Account account = Account.of(seed, tx);
      accounts.put(tx, account);
      funding.add(Account.GENESIS.fund(account, accounts.size()));
    }
  }

  /** A step toward funded accounts. Says what is still lacking, or nothing when all is ready. */
  Optional<String> fundAt(Server server) {
    int next = 0;
    for (Map.Entry<String, Account> entry : accounts.entrySet()) {
      if (!payments.containsKey(entry.getKey())) {
        String address = entry.getValue().address().value();
        JsonNode sequence =
            server
                .ask("account_info", Map.of("account", address, "ledger_index", "validated"))
                .join()
                .at("/result/account_data/Sequence");
        if (!sequence.isInt() || sequence.asInt() < 0) {
          return Optional.of(fund(server, funding.subList(next, funding.size())));
        }
        payments.put(entry.getKey(), entry.getValue().send(entry.getKey(), sequence.asLong()));
      }
      next++;
    }
    return Optional.empty();
  }

  private static String fund(Server server, List<Account.Signed> open) {
    String result = "";
    for (Account.Signed payment : open) {
      result = resultOf(server.ask("submit", Map.of("tx_blob", payment.blob())).join());
    }
    return "the accounts are not funded, and %s answers the payment with %s"
        .formatted(server.actor, result);
  }

  void submit(Server server, String tx) {
    server.note(new Sighting.Submitted(tx));
    errands.add(new Errand(server, tx, Objects.requireNonNull(payments.get(tx))));
  }

  /** Like any client, it tries again while a server turns it away. */
  void followUp() {
    for (Errand errand : List.copyOf(errands)) {
      if (errand.answer.isDone() && Clock.millis() >= errand.sent + RETRY) {
        errands.remove(errand);
        String result = resultOf(errand.answer.join());
        if (!TAKEN.matcher(result).matches()) {
          if (!result.equals(errand.refusal)) {
            errand.server.note(new Sighting.Refused(errand.tx, result));
          }
          Errand again = new Errand(errand.server, errand.tx, errand.payment);
          again.refusal = result;
          errands.add(again);
        }
      }
    }
  }

  private static String resultOf(JsonNode answer) {
    String error = answer.findPath("error").asText("");
    String result = answer.at("/result/engine_result").asText(error);
    return result.isEmpty() ? "no answer" : Text.shorten(result, 40);
  }

  /** The scenario's name for each payment. */
  Map<Hash, String> names() {
    Map<Hash, String> names = new HashMap<>();
    payments.forEach((tx, payment) -> names.put(payment.hash(), tx));
    return names;
  }
}
