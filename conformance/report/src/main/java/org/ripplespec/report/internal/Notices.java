package org.ripplespec.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.support.internal.OutputFolder;
import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;

/** What a report's folder says when there is no report, in place of the last run's results. */
public final class Notices {
  /** Written first, and still there if the process is killed. */
  public static final String UNFINISHED = "the run is under way, or was killed before it ended";

  private Notices() {}

  /** Replaces the front page and the files for CI, as far as they are verify's own. */
  public static void noVerdict(Path path, Conclusion conclusion) {
    OutputFolder folder = new OutputFolder(path, Report.VERIFY);
    List<String> lines = conclusion.trouble().orElseThrow().lines().map(Text::printable).toList();
    Map<String, Object> model = Map.of("style", Pages.baseStyle(), "lines", lines);
    folder.add(Report.INDEX, Pages.render("org/ripplespec/report/notice.mustache", model));
    new CiFiles().write(folder, conclusion);
    folder.amend();
  }

  /** The files for CI after a search, which fails by finding something. */
  public static void search(Path path, Optional<String> failure) {
    OutputFolder folder = new OutputFolder(path, Report.EXPLORE);
    CiFiles.write(folder, "The search ends and finds nothing", failure);
    folder.amend();
  }
}
