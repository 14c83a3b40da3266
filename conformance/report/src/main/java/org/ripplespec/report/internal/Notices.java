package org.ripplespec.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ripplespec.steps.internal.Conclusion;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.OutputFolder;
import org.ripplespec.support.internal.Pages;
import org.ripplespec.support.internal.Text;

/** What a report's folder says when there is no report, in place of the last run's results. */
public final class Notices {
  /** Written first, and still there if the process is killed. */
  public static final String UNFINISHED = "the run is under way, or was killed before it ended";

  private static final Badge NO_VERDICT = Badge.bad("No verdict");

  private Notices() {}

  /** Replaces the front page and the files for CI, as far as they are verify's own. */
  public static void noVerdict(Path path, Conclusion conclusion) {
    OutputFolder folder = new OutputFolder(path, Report.VERIFY);
    page(folder, NO_VERDICT, conclusion.trouble().orElseThrow().lines().toList());
    new CiFiles().write(folder, conclusion);
    folder.amend();
  }

  /** Replaces all that an earlier search wrote. */
  public static void searchWithNoVerdict(Path path, String cause) {
    OutputFolder folder = new OutputFolder(path, Report.EXPLORE);
    page(folder, NO_VERDICT, cause.lines().toList());
    CiFiles.write(folder, Report.NOTHING_FOUND, Optional.of(cause));
    try {
      folder.commit();
    } catch (InputException inTheWay) {
      folder.amend();
    }
  }

  public static void searchWithNoFinding(Path path, List<String> summary) {
    OutputFolder folder = new OutputFolder(path, Report.EXPLORE);
    page(folder, Badge.good("The search found nothing"), summary);
    CiFiles.write(folder, Report.NOTHING_FOUND, Optional.empty());
    folder.commit();
  }

  private static void page(OutputFolder folder, Badge verdict, List<String> lines) {
    Map<String, Object> model =
        Map.of(
            "css",
            Pages.baseStyle(),
            "verdict",
            verdict,
            "lines",
            lines.stream().map(Text::printable).toList());
    folder.add(Report.INDEX, Pages.render("org/ripplespec/report/notice.mustache", model));
  }
}
