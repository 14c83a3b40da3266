package org.ripplespec.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.UnlVote;
import org.ripplespec.report.internal.run.LedgerTree.Known;
import org.ripplespec.report.internal.run.TreeOutline.Subtree;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.support.internal.Text;

/** The ledgers, each below its parent. */
final class TreePicture {
  private static final int COLUMN = 175;
  private static final int BOX = 163;
  private static final int PLAIN_HEIGHT = 74;
  private static final int GENESIS_HEIGHT = 28;
  private static final int BETWEEN_ROWS = 36;
  private static final int LINE = 15;
  private static final int ROOM = 25;
  private static final int TX_ROOM = 22;

  private final int boxHeight;
  private final int row;
  private final LedgerTree ledgers;
  private final boolean forked;
  private final TreeOutline outline;

  TreePicture(LedgerTree ledgers, boolean forked) {
    this.ledgers = ledgers;
    this.forked = forked;
    this.outline = new TreeOutline(ledgers);
    this.boxHeight =
        PLAIN_HEIGHT
            + LINE * outline.roots().stream().mapToInt(Subtree::headerLines).max().orElse(0);
    this.row = boxHeight + BETWEEN_ROWS;
  }

  Svg draw() {
    List<Subtree> roots = outline.roots();
    if (roots.isEmpty()) {
      String none = "No node signed a ledger.";
      return new Svg(COLUMN, GENESIS_HEIGHT, none).text("plain", 0, 18, none);
    }
    Subtree all = new Subtree(roots.get(0).known(), 0, roots);
    // Genesis needs less room than a row, so the picture starts that much higher.
    boolean onlyGenesis = roots.stream().allMatch(root -> root.known().ledger.seq() == 0);
    int top = 2 - (onlyGenesis ? boxHeight - GENESIS_HEIGHT : 0);
    Svg svg =
        new Svg(
            COLUMN * all.leaves(),
            top + row * (all.depth() - 2) + boxHeight + 3,
            "The tree of ledgers, which has " + (forked ? "a fork" : "no fork"));
    int left = 0;
    for (Subtree root : roots) {
      draw(svg, root, left, top);
      left += COLUMN * root.leaves();
    }
    return svg;
  }

  private void draw(Svg svg, Subtree subtree, int left, int top) {
    int x = left + COLUMN * subtree.leaves() / 2;
    int bottom = top + boxHeight;
    int childLeft = left;
    for (Subtree child : subtree.below()) {
      int childX = childLeft + COLUMN * child.leaves() / 2;
      svg.path(
          child.skipped() > 0 ? "edge gap" : "edge",
          "M" + x + " " + bottom + "v16H" + childX + "V" + (top + row));
      if (child.skipped() > 0) {
        svg.text("small", childX + 6, top + row - 5, child.skipped() + " left out");
      }
      draw(svg, child, childLeft, top + row);
      childLeft += COLUMN * child.leaves();
    }
    box(svg, subtree.known(), x, top);
    if (forked && TreeOutline.isFork(subtree.known())) {
      svg.group("class", "fork").rect("box", x - 28, bottom + 6, 56, 20, 10);
      svg.text("label mid", x, bottom + 20, "FORK").end();
    }
  }

  private void box(Svg svg, Known known, int x, int top) {
    Ledger ledger = known.ledger;
    if (ledger.seq() == 0) {
      int y = top + boxHeight - GENESIS_HEIGHT;
      svg.group("class", "node t0").rect("box", x - 44, y, 88, GENESIS_HEIGHT, 4);
      svg.text("strong mid", x, y + 19, "Genesis").end();
      return;
    }
    boolean isFinal = !known.validators.isEmpty();
    String style = (isFinal ? "ledger final t" : "ledger signed partial t") + ledgers.tone(ledger);

    String standing = isFinal ? with("✓ final at", known.validators) : "not final";
    svg.group("class", style).tooltip(Describe.ledger(ledger));
    svg.rect("box", x - BOX / 2, top, BOX, boxHeight, 4)
        .text("strong mid", x, top + 18, "Ledger " + ledgers.name(ledger));
    svg.text("plain mid", x, top + 34, contents(ledger));
    List<String> header = Headers.lines(ledger);
    for (int i = 0; i < header.size(); i++) {
      svg.text("small mid", x, top + 50 + LINE * i, Words.fit(header.get(i), ROOM));
    }
    svg.text("small mid", x, top + boxHeight - 23, makers(known));
    svg.text("small mid", x, top + boxHeight - 8, standing).end();
  }

  private static String contents(Ledger ledger) {
    List<Tx> txs = Action.byText(ledger.txns());
    if (txs.isEmpty()) {
      return "empty";
    }
    return txs.stream().allMatch(UnlVote::isReserved)
        ? "vote: " + Words.label(txs, TX_ROOM - "vote: ".length())
        : Words.txs(txs, TX_ROOM);
  }

  private static String makers(Known known) {
    if (!known.signers.isEmpty()) {
      return with("signed by", known.signers);
    }
    return known.builders.isEmpty()
        ? "no signature on record"
        : with("only built by", known.builders);
  }

  /** The word "nodes" gives way before any number does. */
  private static String with(String lead, Set<NodeId> nodes) {
    String full = lead + " " + Describe.nodes(NodeSet.of(nodes));
    return full.length() <= ROOM ? full : Words.fit(lead + " " + NodeSet.of(nodes), ROOM);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (ledgers.hasVotes()) {
      notes.add(
          "To list a node is to put it on the negative UNL, and to unlist it is to take it off."
              + " A vote in one flag ledger takes effect in the next.");
    }
    if (outline.offPath() > 0) {
      notes.add("The tree leaves out " + Text.count(outline.offPath(), "more ledger") + ".");
    }
    return notes;
  }
}
