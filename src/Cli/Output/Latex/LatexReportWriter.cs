namespace PrecisionMath.Cli;

/// <summary>LaTeX that compiles as it stands, and that a paper can also <c>\input</c>.</summary>
internal sealed class LatexReportWriter(TextWriter output) : ReportWriter(output)
{
    // A tabular breaks across neither pages nor lines. These are what a page of the standalone document holds.
    private const int LinesPerPage = 42;
    private const int LettersPerLine = 100;

    // The rows of a file share a table until they fill a page, or one is too long to be worth holding.
    private const int LongestHeld = 100_000;

    private readonly List<Table> _sharedRows = [];

    public override void CatchUp()
    {
        if (_sharedRows.Count > 0)
        {
            Table table = new(_sharedRows[0].Header, [.. _sharedRows.SelectMany(table => table.Rows)]);
            _sharedRows.Clear();
            WriteTable(table.WithoutEmptyColumns());
            Output.Flush();
        }
    }

    public override void Finish()
    {
        CatchUp();
        if (HasBegun)
        {
            Output.WriteLine(@"\csname precisionend\endcsname");
        }
    }

    protected override void WriteReport(Report report, ProblemLabel? label)
    {
        if (!HasBegun)
        {
            WriteOpening();
        }

        if (label is not null && report.IsOneRow)
        {
            _sharedRows.Add(report.ToTable().Labelled(label));
            if (_sharedRows.Count == LinesPerPage || _sharedRows[^1].Rows[0].Any(cell => cell.Text.Length > LongestHeld))
            {
                CatchUp();
            }

            return;
        }

        if (label is not null)
        {
            string name = string.IsNullOrEmpty(label.Name) ? "" : $@"{{\bfseries {LatexText.Escape(label.Name)}:}} ";
            WriteParagraph($@"\bigskip{Spaced(name + LatexEquation.Of(label.Equation).Source)}\nobreak\smallskip");
        }

        WriteTable(report.ToTable());
        foreach (string paragraph in report.Explain())
        {
            WriteParagraph($@"\noindent {LatexText.Escape(paragraph)}");
        }
    }

    // Only a class defines \section, so the test tells whether the file is being read inside a document.
    private void WriteOpening()
    {
        Output.WriteLine(@"% Compile this file as it is, or \input it in a document.");
        Output.WriteLine(@"\ifdefined\section\else");
        Output.WriteLine(@"\documentclass{article}");
        Output.WriteLine(@"\textwidth=180mm \oddsidemargin=-10mm \textheight=240mm \topmargin=-20mm");
        Output.WriteLine(@"\def\precisionend{\end{document}}");
        Output.WriteLine(@"\begin{document}\raggedright");
        Output.WriteLine(@"\fi");
        WriteParagraph(LatexText.DigitsMacro);
    }

    // Lines with fractions in them would touch.
    private static string Spaced(string paragraph) => $@"{{\lineskip=4pt\noindent {paragraph}\par}}";

    private static Typeset Set(Cell cell) => cell.AsMathematics?.Invoke(cell.Text) ?? (cell.IsNumber
        ? new(LatexText.Number(cell.Text), cell.Text.Length + (cell.Text.Contains('e', StringComparison.Ordinal) ? 3 : 0))
        : new(LatexText.Escape(cell.Text), cell.Text.Length));

    private static IEnumerable<List<Typeset[]>> Pages(Typeset[][] rows)
    {
        List<Typeset[]> page = [];
        int lines = 0;
        foreach (Typeset[] row in rows)
        {
            int height = row.Max(cell => cell.Height);
            if (lines + height > LinesPerPage)
            {
                yield return page;
                (page, lines) = ([], 0);
            }

            page.Add(row);
            lines += height;
        }

        if (page.Count > 0)
        {
            yield return page;
        }
    }

    private void WriteTable(Table table)
    {
        Typeset[][] rows = [.. table.Rows.Select(row => Array.ConvertAll(row, Set))];
        int[] widths = [.. table.Header.Select((name, column) => rows.Select(row => row[column].Width).Append(name.Length).Max() + 3)];
        if (widths.Any(width => width > LettersPerLine - 20))
        {
            WriteAsParagraphs(table.Header, rows);
            return;
        }

        char[] sides = [.. table.Header.Select((_, column) => table.IsNumeric(column) ? 'r' : 'l')];
        foreach (List<Typeset[]> page in Pages(rows))
        {
            foreach (List<int> columns in ColumnsThatFit(widths))
            {
                WriteTabular(
                    columns.ConvertAll(column => (table.Header[column], sides[column])),
                    page.Select(row => columns.ConvertAll(column => row[column])));
            }
        }
    }

    // A table too wide for the page is cut into several, each with the first column.
    private static IEnumerable<List<int>> ColumnsThatFit(int[] widths)
    {
        List<int> columns = [0];
        for (int next = 1; next < widths.Length; next++)
        {
            if (columns.Count > 1 && columns.Sum(column => widths[column]) + widths[next] > LettersPerLine + 10)
            {
                yield return columns;
                columns = [0];
            }

            columns.Add(next);
        }

        yield return columns;
    }

    private void WriteTabular(List<(string Name, char Side)> columns, IEnumerable<List<Typeset>> rows)
    {
        Output.WriteLine(@"\noindent{\def\arraystretch{1.2}%");
        Output.WriteLine($@"\begin{{tabular}}{{{string.Concat(columns.Select(column => column.Side))}}}");
        Output.WriteLine(@"\hline");
        Output.WriteLine(string.Join(" & ", columns.Select(column => LatexText.Escape(column.Name))) + @" \\");
        Output.WriteLine(@"\hline");
        foreach (List<Typeset> row in rows)
        {
            // A fraction would touch the rows beside it.
            string gap = row.Exists(cell => cell.Height > 1) ? @"\noalign{\smallskip}" : "";
            Output.WriteLine($@"{gap}{string.Join(" & ", row.Select(cell => cell.Source))} \\{gap}");
        }

        Output.WriteLine(@"\hline");
        Output.WriteLine(@"\end{tabular}}");
        WriteParagraph(@"\par\medskip");
    }

    private void WriteAsParagraphs(IReadOnlyList<string> header, Typeset[][] rows)
    {
        foreach (Typeset[] row in rows)
        {
            IEnumerable<string> entries = row.Index()
                .Where(entry => entry.Item.Source.Length > 0)
                .Select(entry => $@"\emph{{{LatexText.Escape(header[entry.Index])}}}: {entry.Item.Source}");
            WriteParagraph($@"{Spaced(string.Join(";" + Output.NewLine, entries))}\medskip");
        }
    }

    private void WriteParagraph(string latex)
    {
        Output.WriteLine(latex);
        Output.WriteLine();
    }
}
