package org.ripplespec.report.internal;

import java.util.List;
import org.ripplespec.api.Event;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The end of what a single node was handed, and how it answered. */
record Transcript(List<Transcript.Exchange> exchanges, String leftOut) {
  private static final int MAX_EXCHANGES = 24;

  record Exchange(String time, String event, String answer) {}

  static Transcript of(Trace trace) {
    List<Trace.Handled> all =
        trace.entries().stream()
            .filter(Trace.Handled.class::isInstance)
            .map(Trace.Handled.class::cast)
            .toList();
    // Checks come last in a scenario, so its end is what they are about.
    List<Trace.Handled> eventful = all.stream().filter(one -> !isIdle(one)).toList();
    List<Trace.Handled> shown =
        eventful.subList(Math.max(0, eventful.size() - MAX_EXCHANGES), eventful.size());
    int earlier = eventful.size() - shown.size();
    return new Transcript(
        shown.stream().map(Transcript::exchange).toList(),
        "Left out: "
            + Text.count(all.size() - eventful.size(), "idle heartbeat")
            + (earlier == 0 ? "" : ", and " + Text.count(earlier, "earlier event"))
            + ".");
  }

  private static boolean isIdle(Trace.Handled handled) {
    return (handled.event() instanceof Event.Timeout || handled.event() instanceof Event.Alarm)
        && Trace.isQuiet(handled.effects());
  }

  private static Exchange exchange(Trace.Handled handled) {
    return new Exchange(
        Times.format(handled.time()),
        EventForms.words(handled.event()),
        EffectForms.words(handled.effects()));
  }
}
