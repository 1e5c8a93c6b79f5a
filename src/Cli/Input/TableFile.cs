namespace PrecisionMath.Cli;

/// <summary>What one kind of table looks like.</summary>
/// <param name="ColumnOf">The name of the column under a heading.</param>
/// <param name="Merit">How much a row of such names looks like the header; 0 if it cannot be.</param>
/// <param name="HoldsNumbers">Whether a column's cells are numbers, which tell the file's decimal mark.</param>
/// <param name="Lack">What to say after the file's name if no row can be the header.</param>
internal sealed record TableLayout(Func<string, string> ColumnOf, Func<string[], int> Merit, Func<string, bool> HoldsNumbers, string Lack);

/// <summary>A CSV file with a header, as people and spreadsheets write it. It gives each row as it arrives, and keeps none.</summary>
internal sealed class TableFile
{
    private const int MostTitleRows = 100;

    // A file of one column has no separator to show, and a tab, which comes first, leaves the commas of its formulas alone.
    private const string Separators = "\t,;|";

    private readonly InputFile _file;
    private readonly TableLayout _layout;
    private readonly string[] _columns;
    private readonly string[] _numberColumns;
    private readonly Sheet _sheet;
    private Sheet? _scout;
    private long _lineNoted;
    private bool _hasScoutEnded, _hasToldDoubt;

    public TableFile(InputFile file, TableLayout layout)
    {
        (_file, _layout) = (file, layout);
        (SheetRow header, _sheet) = FindHeader();
        (HeaderLine, _columns) = (header.Line, ColumnsOf(header));
        _numberColumns = [.. _columns.Where(layout.HoldsNumbers)];
        Numbers = new NumberCells(_sheet.Separator, LookAhead);
    }

    public long HeaderLine { get; }

    public IReadOnlyList<string> Columns => _columns;

    public NumberCells Numbers { get; }

    /// <summary>The rows given so far.</summary>
    public long Count { get; private set; }

    /// <summary>The next row that holds data, or null at the end. It waits for one that is yet to arrive.</summary>
    public SheetRow? Next()
    {
        for (; _sheet.Read(Reach.All) is { } row; _file.HeedInterruption())
        {
            _file.Release(_sheet.Position);
            if (HoldsData(row))
            {
                Count++;
                Note(row);
                return row;
            }
        }

        return null;
    }

    /// <summary>A row's text in a column, or null. A label keeps an apostrophe that is not there for a spreadsheet.</summary>
    public string? Cell(SheetRow row, string column, bool isLabel = false) =>
        row.Cells.ElementAtOrDefault(Array.IndexOf(_columns, column)) switch
        {
            null or "" => null,

            // The two ways to make a spreadsheet keep a cell as text. Our own CSV uses the first.
            ['\'', .. string text] when !isLabel || CsvReportWriter.StartsLikeFormula(text) => text,
            ['=', '"', .. string text, '"'] => text,
            string text => text,
        };

    public void RefuseMisshapen(SheetRow row)
    {
        if (row.HasOpenQuote)
        {
            throw new InputException("A quote is opened and never closed.");
        }

        int named = Array.FindLastIndex(_columns, column => column.Length > 0) + 1;
        if (row.Cells.Skip(named).Any(cell => cell.Length > 0))
        {
            throw new InputException($"The row has more cells than the header's {named}."
                + (_sheet.Separator == ',' ? " Put quotes around a cell that holds a comma." : ""));
        }
    }

    // A table that was copied from Markdown brings its fence with it.
    private static bool IsComment(SheetRow row) =>
        row.Cells[0] is ['#'] or ['#', ' ' or '#', ..] or "```" && row.Cells.Skip(1).All(cell => cell.Length == 0);

    // Files joined end to end repeat their header.
    private bool HoldsData(SheetRow row) =>
        !row.IsEmpty && !IsComment(row) && !(row.Cells.Length == _columns.Length && row.Cells.Select(ColumnOf).SequenceEqual(_columns));

    private string ColumnOf(string cell) => _layout.ColumnOf(cell.TrimStart('#').Trim());

    private string[] ColumnsOf(SheetRow row) => Array.ConvertAll(row.Cells, ColumnOf);

    /// <summary>The best of the first rows under any separator, and a reader at the row after it.</summary>
    private (SheetRow Header, Sheet Sheet) FindHeader()
    {
        (int Merit, SheetRow? Row, Sheet? Sheet) best = default;
        Sheet[] sheets = [.. Separators.Select(separator => new Sheet(new LineReader(_file), separator))];
        int[] rowsSeen = new int[sheets.Length];
        long lastLine = 0;
        for (var arrivals = new LineReader(_file); ;)
        {
            foreach ((int i, Sheet sheet) in sheets.Index())
            {
                while (rowsSeen[i] < MostTitleRows && sheet.Read(Reach.Arrived) is { } row)
                {
                    (rowsSeen[i], lastLine) = row.IsEmpty ? (rowsSeen[i], lastLine) : (rowsSeen[i] + 1, Math.Max(lastLine, row.Line));
                    int merit = row.IsEmpty ? 0 : _layout.Merit(ColumnsOf(row));
                    best = merit > best.Merit || (merit == best.Merit && row.Line < best.Row?.Line) ? (merit, row, sheet.Fork()) : best;
                }
            }

            // A header with no row under it has nothing to answer yet, and may still turn out to be a title.
            if (lastLine > best.Row?.Line || sheets.Index().All(each => each.Item.IsAtEnd || rowsSeen[each.Index] == MostTitleRows)
                || (arrivals.Read(Reach.All) is null && !arrivals.IsAtEnd))
            {
                return best is (_, { } header, { } below)
                    ? (header, below)
                    : throw new InputException($"{_file.Name} {(rowsSeen[0] == 0 ? "is empty." : _layout.Lack)}");
            }
        }
    }

    private void Note(SheetRow row)
    {
        if (row.Line <= _lineNoted)
        {
            return;
        }

        _lineNoted = row.Line;
        foreach (string column in _numberColumns)
        {
            Numbers.Note(Cell(row, column) ?? "");
        }

        if (!_hasToldDoubt && Numbers.Doubted is { } cell)
        {
            _hasToldDoubt = true;
            _file.Warn($"{_file.Name}, line {row.Line}: This row has the other decimal mark than {Spelling.Quote(cell)}, which was read "
                + "as a fraction before it came. Check the answers above.");
        }
    }

    private void LookAhead(Reach reach, Func<bool> until)
    {
        if (_hasScoutEnded || until())
        {
            return;
        }

        _scout = _scout?.Position >= _sheet.Position ? _scout : _sheet.Fork();
        Action? idle = _file.Idle;
        bool hasTold = false;
        _file.Idle = idle + TellOfWait;
        try
        {
            while (!until() && _scout.Read(reach) is { } row)
            {
                _file.HeedInterruption();
                if (HoldsData(row))
                {
                    Note(row);
                }
            }

            _hasScoutEnded = _scout.IsAtEnd;
        }
        catch (InputException)
        {
            // The fault is told when the rows before it have their answers.
            _hasScoutEnded = true;
        }
        finally
        {
            _file.Idle = idle;
        }

        void TellOfWait()
        {
            if (!hasTold)
            {
                hasTold = true;
                _file.Warn($"{_file.Name}: A number could be a fraction or thousands, so its row waits for a later one to tell.");
            }
        }
    }
}
