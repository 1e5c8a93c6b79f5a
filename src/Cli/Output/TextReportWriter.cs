namespace PrecisionMath.Cli;

/// <summary>Plain text. Only a report that has a width is wrapped, so digits can be copied whole.</summary>
internal sealed class TextReportWriter(TextWriter output) : ReportWriter(output)
{
    // Padding past this width would only push the next column off the screen.
    private const int WidestPadding = 80;

    /// <summary>The lines of a table, with its columns lined up. A table with no rows has none.</summary>
    public static IEnumerable<string> Align(Table table)
    {
        if (table.Rows.Count == 0)
        {
            return [];
        }

        int[] widths = [.. table.Header.Select((_, column) => table.Width(column))];
        bool[] flushRight = [.. widths.Select((width, column) => width <= WidestPadding && table.IsNumeric(column))];
        return table.Rows.Select(row => row.Select(cell => cell.Text)).Prepend(table.Header).Select(Line);

        string Line(IEnumerable<string> entries) => string.Join("  ", entries.Select(Pad)).TrimEnd();

        string Pad(string entry, int column) =>
            flushRight[column] ? entry.PadLeft(widths[column]) : entry.PadRight(Math.Min(widths[column], WidestPadding));
    }

    protected override void WriteReport(Report report, ProblemLabel? label)
    {
        if (HasBegun)
        {
            Output.WriteLine();
        }

        if (label is not null)
        {
            WriteProse(label.Title, report.Width);
        }

        bool needsGap = false;
        foreach (string line in report.ToLines())
        {
            WriteLine(line);
            needsGap = label is null;
        }

        foreach (string paragraph in report.Explain())
        {
            if (needsGap)
            {
                Output.WriteLine();
                needsGap = false;
            }

            WriteProse(paragraph, report.Width);
        }
    }

    private void WriteProse(string text, int? width)
    {
        foreach (string line in width is null ? [text] : TextLayout.Wrap(text, width.Value))
        {
            WriteLine(line);
        }
    }

    private void WriteLine(string line) => Output.WriteLine(PlainText.OneLine(line));
}
