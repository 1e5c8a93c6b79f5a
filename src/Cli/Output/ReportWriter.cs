namespace PrecisionMath.Cli;

/// <summary>The values of <c>--format</c>.</summary>
internal enum OutputFormat
{
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}

/// <summary>Writes reports in one format, each as soon as it is known.</summary>
internal abstract class ReportWriter(TextWriter output)
{
    protected TextWriter Output { get; } = output;

    /// <summary>Whether a report has been written already.</summary>
    protected bool HasBegun { get; private set; }

    public static ReportWriter For(OutputFormat format, TextWriter output) => format switch
    {
        OutputFormat.Json => new JsonReportWriter(output),
        OutputFormat.Csv => new CsvReportWriter(output),
        OutputFormat.Markdown => new MarkdownReportWriter(output),
        OutputFormat.Latex => new LatexReportWriter(output),
        _ => new TextReportWriter(output),
    };

    /// <summary>Writes a report, with its label if it answers a row of a file, and returns its exit code.</summary>
    /// <exception cref="OutputClosedException">The reader has gone, and the report is of work that has not ended.</exception>
    public ExitCode Write(Report report, ProblemLabel? label = null)
    {
        try
        {
            WriteReport(report, label);
        }
        catch (OutputClosedException) when (report.IsFinished)
        {
            // The exit code does not depend on how soon the reader left.
        }

        HasBegun = true;
        Output.Flush();
        return report.ExitCode;
    }

    /// <summary>Keeps the place of a bad row, in a format whose readers pair answers with rows.</summary>
    public virtual void WriteRefusal(ProblemLabel label, long line, string message)
    {
    }

    /// <summary>Writes what it has held back for a table, since the next report may be long in coming.</summary>
    public virtual void CatchUp()
    {
    }

    /// <summary>Ends the document.</summary>
    public virtual void Finish()
    {
    }

    protected abstract void WriteReport(Report report, ProblemLabel? label);
}
