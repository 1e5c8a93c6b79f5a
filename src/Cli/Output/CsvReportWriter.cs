namespace PrecisionMath.Cli;

/// <summary>CSV as RFC 4180 quotes it, under one header for all problems.</summary>
internal sealed class CsvReportWriter(TextWriter output) : ReportWriter(output)
{
    // The characters, and their full-width forms, with which a spreadsheet starts a formula.
    private const string FormulaStarts = "=+-@＝＋－＠";

    /// <summary>The cell as a field. Text that a spreadsheet would run gets the apostrophe that marks it as text.</summary>
    public static string Escape(Cell cell)
    {
        string text = cell.Text;
        if (cell.IsNumber && text is [.., >= '0' and <= '9'])
        {
            return text;
        }

        text = PlainText.OneLine(text);
        if (StartsLikeFormula(text))
        {
            text = "'" + text;
        }

        // A semicolon is quoted too, since a spreadsheet may be set to split at it.
        return text.Any(letter => letter is ',' or ';' or '"')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    public static bool StartsLikeFormula(ReadOnlySpan<char> text) =>
        text is ['\t' or '\r' or '\n', ..]
            || (text.TrimStart() is [char first, ..] && FormulaStarts.Contains(first, StringComparison.Ordinal));

    protected override void WriteReport(Report report, ProblemLabel? label)
    {
        Table table = report.ToRecords();
        if (label is not null)
        {
            // A problem with an empty answer still gets its row.
            Cell[] placeholder = table.Placeholder ?? [.. table.Header.Select(_ => (Cell)"")];
            table = (table.Rows.Count > 0 ? table : table with { Rows = [placeholder] }).Labelled(label);
        }

        if (!HasBegun)
        {
            Output.WriteLine(string.Join(',', table.Header.Select(name => Escape(name))));
        }

        foreach (Cell[] row in table.Rows)
        {
            Output.WriteLine(string.Join(',', row.Select(Escape)));
        }
    }
}
