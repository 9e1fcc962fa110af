package dev.borrowcheck.report;

/** The forms that a report can take. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  HTML,
  GITHUB;

  /** The report, which only as text can have colour. */
  public String render(Results results, boolean colour) {
    return switch (this) {
      case TEXT -> new TextReport(results, colour).render();
      case JSON -> new JsonReport(results).render();
      case SARIF -> new SarifReport(results).render();
      case HTML -> HtmlReport.render(results);
      case GITHUB -> new GithubReport(results).render();
    };
  }
}
