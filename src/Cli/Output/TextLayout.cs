namespace PrecisionMath.Cli;

/// <summary>Fits tables and prose to a width. No figure is ever cut: one that is wider than the screen runs over.</summary>
internal static class TextLayout
{
    private const int Gap = 2;

    /// <summary>The text in lines, broken at spaces where it has them.</summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        int start = 0;
        while (text.Length - start > width)
        {
            int space = text.LastIndexOf(' ', start + width, width);
            int end = space >= 0 ? space : start + width - (char.IsLowSurrogate(text[start + width]) ? 1 : 0);
            yield return text[start..end].TrimEnd();
            start = space >= 0 ? end + 1 : end;
        }

        yield return text[start..];
    }

    /// <summary>A table in as few blocks as fit, one under another. Each begins with the column that names the rows.</summary>
    /// <param name="table">The table.</param>
    /// <param name="key">The column that names the rows. Those before it stand in the first block alone.</param>
    /// <param name="width">The columns of the screen.</param>
    public static IEnumerable<string> Fit(Table table, int key, int width)
    {
        int[] widths = [.. table.Header.Select((_, column) => table.Width(column) + Gap)];
        int room = width + Gap - widths[..key].Sum() - widths[(key + 1)..].DefaultIfEmpty().Max();
        if (widths[key] > room && widths[key] > table.Header[key].Length + Gap)
        {
            return FitWithFootnotes(table, key, width, longestName: room - Gap);
        }

        // The least width that needs no more blocks shares the columns evenly among them.
        int blocks = Blocks(widths, key, width).Count;
        while (width > 1 && Blocks(widths, key, width - 1).Count == blocks)
        {
            width--;
        }

        return Blocks(widths, key, width).SelectMany((columns, index) =>
        {
            Table block = table.Columns(columns);
            Cell[][] rows = [.. block.Rows.Where(row => index == 0 || row.Skip(1).Any(cell => cell.Text.Length > 0))];
            return TextReportWriter.Align(block with { Rows = rows }).Prepend("").Skip(index == 0 ? 1 : 0);
        });
    }

    private static List<List<int>> Blocks(int[] widths, int key, int width)
    {
        List<List<int>> blocks = [[.. Enumerable.Range(0, key + 1)]];
        for (int next = key + 1; next < widths.Length; next++)
        {
            if (blocks[^1][^1] != key && blocks[^1].Sum(column => widths[column]) + widths[next] > width + Gap)
            {
                blocks.Add([key]);
            }

            blocks[^1].Add(next);
        }

        return blocks;
    }

    // A name that leaves no room for a figure gives way to a number, and is spelt out below.
    private static IEnumerable<string> FitWithFootnotes(Table table, int key, int width, int longestName)
    {
        List<string> notes = [];
        longestName = Math.Max(longestName, table.Header[key].Length);
        Cell[][] rows = [.. table.Rows.Select(row => row[key].Text.Length > longestName ? Noted(row) : row)];
        return [.. Fit(table with { Rows = rows }, key, width), "", .. notes.SelectMany(note => Wrap(note, width))];

        Cell[] Noted(Cell[] row)
        {
            string mark = $"[{notes.Count + 1}]";
            notes.Add($"{mark} {row[key].Text}");
            return [.. row[..key], mark, .. row[(key + 1)..]];
        }
    }
}
