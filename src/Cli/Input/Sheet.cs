using CsvHelper;

namespace PrecisionMath.Cli;

/// <summary>A record of a CSV file, with the line on which it begins.</summary>
/// <param name="Line">Counted from 1, as an editor does.</param>
/// <param name="Cells">Its fields, trimmed.</param>
internal sealed record SheetRow(long Line, string[] Cells)
{
    /// <summary>Whether a quote opens in the row and is never closed.</summary>
    public bool HasOpenQuote { get; init; }

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.Length == 0);
}

/// <summary>Splits lines into rows and cells, one row at a time.</summary>
internal sealed class Sheet(LineReader lines, char separator)
{
    private const int MostLinesInRecord = 100;

    // Lines that were read in search of a closing quote, and belong to later rows.
    private readonly List<string> _ahead = [];

    public char Separator => separator;

    /// <inheritdoc cref="LineReader.Position"/>
    public long Position => lines.Position;

    /// <summary>Whether the last read found the end of the input, and not only of its reach.</summary>
    public bool IsAtEnd => lines.IsAtEnd && _ahead.Count == 0;

    /// <summary>Another reader at the same place.</summary>
    public Sheet Fork()
    {
        var fork = new Sheet(lines.Fork(), separator);
        fork._ahead.AddRange(_ahead);
        return fork;
    }

    /// <summary>The next row, which may be empty, or null if none is whole within reach.</summary>
    public SheetRow? Read(Reach reach)
    {
        if (_ahead.Count == 0)
        {
            lines.SkipEmptyLines();
        }

        if (!HasLines(1, reach))
        {
            return null;
        }

        string[] cells = Split(_ahead[0], separator, out CsvMalformedReason? fault);
        int? count = fault == CsvMalformedReason.UnterminatedQuote ? LinesInRecord(reach) : 1;
        if (count is null)
        {
            return null;
        }

        cells = count > 1 ? Split(string.Join('\n', _ahead.Take(count.Value)), separator, out _) : cells;
        var row = new SheetRow(lines.Number - _ahead.Count + 1, cells) { HasOpenQuote = count == 0 };
        _ahead.RemoveRange(0, Math.Max(count.Value, 1));
        return row;
    }

    private bool HasLines(int count, Reach reach)
    {
        while (_ahead.Count < count && lines.Read(reach) is { } line)
        {
            _ahead.Add(line);
        }

        return _ahead.Count >= count;
    }

    // A quoted cell may hold line breaks. A quote that no later line closes properly spoils its own line alone: that gives 0.
    private int? LinesInRecord(Reach reach)
    {
        long length = 0;
        for (int count = 2; count <= MostLinesInRecord && length <= Limits.MaxLookAheadMebibytes << 20; count++)
        {
            if (!HasLines(count, reach))
            {
                return lines.IsAtEnd || reach == Reach.All ? 0 : null;
            }

            length += _ahead[count - 1].Length;
            if (_ahead[count - 1].Contains('"', StringComparison.Ordinal))
            {
                Split(string.Join('\n', _ahead.Take(count)), separator, out CsvMalformedReason? fault);
                if (fault != CsvMalformedReason.UnterminatedQuote)
                {
                    return fault is null ? count : 0;
                }
            }
        }

        return 0;
    }

    private static string[] Split(string record, char separator, out CsvMalformedReason? fault)
    {
        // Most rows have no quotes, and need no parser of their own.
        fault = null;
        if (!record.Contains('"', StringComparison.Ordinal))
        {
            return Array.ConvertAll(record.Split(separator), Trim);
        }

        CsvMalformedReason? found = null;
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            OnMalformedRecord = malformed => found = malformed.Reason,
        };
        using var reader = CsvReader.FromText(record, options);
        string[] cells = reader.Read() ? [.. Enumerable.Range(0, reader.FieldCount).Select(i => Trim(reader.GetString(i)))] : [];
        fault = found;
        return cells;
    }

    // Text pasted from a web page brings spaces of no width.
    private static string Trim(string cell) => cell.Trim().Trim('\u200B', '\u200E', '\u200F', '\u2060').Trim();
}
