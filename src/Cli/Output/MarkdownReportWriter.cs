using System.Text;

namespace PrecisionMath.Cli;

/// <summary>Markdown with GitHub's tables.</summary>
internal sealed class MarkdownReportWriter(TextWriter output) : ReportWriter(output)
{
    /// <summary>The text with a backslash before all that could start emphasis, code, a link, a tag, mathematics or a new cell.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in PlainText.OneLine(text))
        {
            escaped.Append("\\`*_[]<>|&~$#".Contains(letter, StringComparison.Ordinal) ? "\\" : "").Append(letter);
        }

        return escaped.ToString();
    }

    protected override void WriteReport(Report report, ProblemLabel? label)
    {
        if (label is not null && report.IsOneRow)
        {
            WriteTable(report.ToTable().Labelled(label), withHeader: !HasBegun);
            return;
        }

        bool needsGap = HasBegun;
        if (label is not null)
        {
            BeginBlock();
            Output.WriteLine($"### {Escape(label.Title)}");
        }

        foreach ((int index, Table part) in report.ToTableParts().Where(part => part.Rows.Count > 0).Index())
        {
            if (index == 0)
            {
                BeginBlock();
            }

            WriteTable(part, withHeader: index == 0);
        }

        foreach (string paragraph in report.Explain())
        {
            BeginBlock();
            Output.WriteLine(Escape(paragraph));
        }

        void BeginBlock()
        {
            Output.Write(needsGap ? Output.NewLine : "");
            needsGap = true;
        }
    }

    private void WriteTable(Table table, bool withHeader)
    {
        if (withHeader)
        {
            WriteRow(table.Header.Select(Escape));
            WriteRow(table.Header.Select((_, column) => table.IsNumeric(column) ? "---:" : "---"));
        }

        foreach (Cell[] row in table.Rows)
        {
            WriteRow(row.Select(cell => cell.IsNumber ? cell.Text : Escape(cell.Text)));
        }
    }

    private void WriteRow(IEnumerable<string> entries) => Output.WriteLine($"| {string.Join(" | ", entries)} |");
}
