package org.ripplespec.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ripplespec.api.Profile;
import org.ripplespec.core.Reference;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.report.internal.run.Svg;
import org.ripplespec.simulator.internal.Cluster;
import org.ripplespec.simulator.internal.Setting;
import org.ripplespec.simulator.internal.Simulator;
import org.ripplespec.simulator.internal.SplitBrain;
import org.ripplespec.simulator.internal.check.Judge;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.support.internal.Times;

/** Corollary 2's curve, over a grid of attacks that are each simulated with the reference. */
record BoundPlot(List<BoundPlot.Point> points) {
  private static final int N = 4;
  private static final int MAX_F = 13;
  private static final long UNTIL = 40_000;
  private static final long LOOK_EVERY = 10_000;
  private static final SplitBrain SEVEN_NODES = new SplitBrain(3, 1, 1);

  private static final int LEFT = 52;
  private static final int TOP = 34;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 350;
  private static final double MAX_SHARE = 3.5;

  record Point(SplitBrain attack, boolean forked) {
    public String outcome() {
      return forked ? "fork" : "no fork";
    }

    public String overlap() {
      return String.format(Locale.ROOT, "%.0f%%", 100 * omega());
    }

    public String bound() {
      return attack.meetsCorollary2() ? "met" : "not met";
    }

    double omega() {
      return (double) attack.overlap().numerator() / attack.overlap().denominator();
    }
  }

  static BoundPlot simulate(Profile profile) {
    Setting setting = Setting.of(new Reference(), profile, Scheme.IDEAL);
    List<Point> points = new ArrayList<>(List.of(run(SEVEN_NODES, setting)));
    for (int cross = 0; cross <= N; cross++) {
      for (int f = 0; f <= MAX_F; f++) {
        points.add(run(new SplitBrain(N, f, cross), setting));
      }
    }
    return new BoundPlot(points);
  }

  private static Point run(SplitBrain attack, Setting setting) {
    Cluster cluster = new Simulator(setting);
    RunRecord run = cluster.run(attack.until(LOOK_EVERY));
    while (!Judge.noFork(run).isViolated() && run.until() < UNTIL) {
      run = cluster.runUntil(run.until() + LOOK_EVERY);
    }
    return new Point(attack, Judge.noFork(run).isViolated());
  }

  public String method() {
    return "Each mark is the attack of section 4.2, run until it forked or for %s, with ideal signatures: n = %s, f from 0 to %s and ñ from 0 to %s, and the seven nodes of section 4.1."
        .formatted(Times.format(UNTIL), N, MAX_F, N);
  }

  public String summary() {
    List<Point> within = points.stream().filter(point -> point.attack.meetsCorollary2()).toList();
    long forksWithin = within.stream().filter(Point::forked).count();
    long forksOutside = points.stream().filter(Point::forked).count() - forksWithin;
    return "Of the %s runs that meet the bound, %s forked. Of the %s that do not, %s forked."
        .formatted(within.size(), forksWithin, points.size() - within.size(), forksOutside);
  }

  public String picture() {
    Svg svg =
        new Svg(LEFT + WIDTH + 24, TOP + HEIGHT + 48, "The bound of Corollary 2. " + summary());
    StringBuilder curve = new StringBuilder();
    for (int percent = 40; percent <= 100; percent++) {
      double omega = percent / 100.0;
      curve.append("L" + x(omega) + " " + y((5 * omega - 2) / (6 - 5 * omega)));
    }
    String bound = "M" + x(0) + " " + y(0) + curve;
    svg.path("region", bound + "V" + TOP + "H" + LEFT + "Z");
    axes(svg);
    svg.path("bound", bound);
    svg.text("plain", x(0.03), y(3.2), "Shaded: f / n ≥ (5ω − 2) / (6 − 5ω)");
    for (Point point : points) {
      SplitBrain attack = point.attack;
      svg.group("class", point.forked ? "forked" : "held");
      svg.tooltip(
          "n = %s, f = %s, ñ = %s: %s"
              .formatted(attack.n(), attack.f(), attack.cross(), point.outcome()));
      int x = x(point.omega());
      int y = y((double) attack.f() / attack.n());
      sign(svg, point.forked, x, y).end();
      if (attack.equals(SEVEN_NODES)) {
        svg.line("edge", x - 6, y - 5, x - 30, y - 22).text("small end", x - 32, y - 24, "7 nodes");
      }
    }
    sign(svg.group("class", "forked"), true, LEFT + 6, 14)
        .end()
        .text("plain", LEFT + 18, 19, "forked");
    sign(svg.group("class", "held"), false, LEFT + 96, 14).end();
    return svg.text("plain", LEFT + 108, 19, "did not fork").markup();
  }

  private static Svg sign(Svg svg, boolean forked, int x, int y) {
    return forked
        ? svg.path("sign", "M" + x + " " + (y - 6) + "l6 10h-12z")
        : svg.circle("sign", x, y, 4);
  }

  private static void axes(Svg svg) {
    for (int percent = 0; percent <= 100; percent += 20) {
      int x = x(percent / 100.0);
      svg.line("grid", x, TOP, x, y(0)).text("small mid", x, y(0) + 20, percent + "%");
    }
    for (int share = 0; share < MAX_SHARE; share++) {
      svg.line("grid", LEFT, y(share), x(1), y(share));
      svg.text("small end", LEFT - 12, y(share) + 4, Integer.toString(share));
    }
    svg.text("plain mid", x(0.5), y(0) + 40, "Overlap of the two UNLs, ω");
    svg.group("transform", "rotate(-90)");
    svg.text(
            "plain mid", -TOP - HEIGHT / 2, 16, "Byzantine nodes per correct node of a side, f / n")
        .end();
  }

  private static int x(double omega) {
    return LEFT + (int) Math.round(omega * WIDTH);
  }

  private static int y(double share) {
    return TOP + HEIGHT - (int) Math.round(share / MAX_SHARE * HEIGHT);
  }
}
