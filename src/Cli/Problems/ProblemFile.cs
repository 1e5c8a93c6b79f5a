namespace PrecisionMath.Cli;

/// <summary>A CSV file of problems. Each row is read on demand, so that one can fail alone.</summary>
internal sealed class ProblemFile
{
    private static readonly string[] ConstantColumns = ["start", "from", "to", "root"];
    private static readonly string[] KnownColumns = ["f", "name", "digits", .. ConstantColumns];

    private readonly InputFile _file;
    private readonly TableFile _table;

    public ProblemFile(InputFile file)
    {
        _file = file;

        // The header is the row, and the separator the one, that give a column f and the most other known columns.
        var layout = new TableLayout(
            ColumnOf,
            Merit: columns => columns.Contains("f") ? columns.Intersect(KnownColumns).Count() : 0,
            HoldsNumbers: ConstantColumns.Contains,
            Lack: "has no header with a column 'f'. It needs a line such as: name,f,start,from,to");
        _table = new TableFile(file, layout);
        IReadOnlyList<string> columns = _table.Columns;
        if (KnownColumns.FirstOrDefault(known => columns.Count(column => column == known) > 1) is { } repeated)
        {
            throw new InputException($"{Name}, line {_table.HeaderLine}: The header has the column '{repeated}' twice.");
        }

        foreach (string column in columns.Where(column => column.Length > 2).Except(KnownColumns))
        {
            if (Spelling.DidYouMean(column, KnownColumns.Except(columns), maxEdits: 1) is { Length: > 0 } suggestion)
            {
                file.Warn($"{Name}: The column {Spelling.Quote(column)} is ignored.{suggestion}");
            }
        }
    }

    public string Name => _file.Name;

    /// <inheritdoc cref="TableFile.Next"/>
    public SheetRow? Next() =>
        _table.Next() ?? (_table.Count > 0 ? null : throw new InputException($"{Name} has no problems under its header."));

    public ProblemLabel Label(SheetRow row) => new(Cell(row, "name"), Cell(row, "f") ?? "");

    /// <summary>The problem in a row, with the options in place of its empty cells.</summary>
    public Problem Read(SheetRow row, Problem options)
    {
        RefuseMisshapen(row);
        string equation = Mathematics(row, "f") ?? throw new InputException("The cell of column 'f' is empty.");
        bool hasInterval = Cell(row, "from") is not null && Cell(row, "to") is not null;
        return new Problem(equation, options.Input)
        {
            Options = options,
            Start = Constant(row, "start") ?? options.Start,
            From = Constant(row, "from") ?? options.From,
            To = Constant(row, "to") ?? options.To,
            Root = Constant(row, "root") ?? options.Root,
            PrefersInterval = hasInterval && Cell(row, "start") is null,
            Digits = Cell(row, "digits") is { } digits
                ? Arguments.ReadCount("digits", NumberCells.ReadCount(digits), 1, Limits.MaxDigits)
                : options.Digits,
        };
    }

    private static string ColumnOf(string heading) => heading.ToLowerInvariant() switch
    {
        "f(x)" => "f",
        "x0" => "start",
        string name => name,
    };

    private void RefuseMisshapen(SheetRow row)
    {
        if (!row.HasOpenQuote && Cell(row, "f") is ['#', .., '?' or '!'] spoiled)
        {
            throw new InputException(
                $"The equation is {Spelling.Quote(spoiled)}: a spreadsheet ran it as a formula. Format the cell as text.");
        }

        _table.RefuseMisshapen(row);
    }

    private string? Constant(SheetRow row, string column) =>
        Mathematics(row, column) is { } cell ? _table.Numbers.Read(column, cell) : null;

    // In the wrong code page, the square of "x²" becomes a letter of the unknown's name, and a Mac's "2π" becomes "2¹".
    private string? Mathematics(SheetRow row, string column)
    {
        string? cell = Cell(row, column);
        return _file.Decoding.IsGuessed && cell is not null
            && cell.Any(letter => letter == '¹' || (!char.IsAscii(letter) && char.IsLetter(letter)))
            ? throw new InputException(
                $"'{column}' reads {Spelling.Quote(cell)} in Windows-1252. Give the file's code page with --encoding.")
            : cell;
    }

    private string? Cell(SheetRow row, string column) => _table.Cell(row, column, isLabel: column == "name");
}
