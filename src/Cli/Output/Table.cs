using System.Globalization;

namespace PrecisionMath.Cli;

/// <summary>One entry of a table. A number is ours, and is written as a number; all else is text, and is escaped.</summary>
internal readonly record struct Cell(string Text, bool IsNumber)
{
    /// <summary>Sets the text as mathematics, if it is an equation or the name of an unknown.</summary>
    public Func<string, Typeset>? AsMathematics { get; private init; }

    public static implicit operator Cell(string? text) => new(text ?? "", IsNumber: false);

    public static implicit operator Cell(long count) => Number(count.ToString(CultureInfo.InvariantCulture));

    public static implicit operator Cell(bool truth) => truth ? "true" : "false";

    public static Cell Equation(string text) => new(text, IsNumber: false) { AsMathematics = LatexEquation.Of };

    public static Cell Unknown(string name) => new(name, IsNumber: false) { AsMathematics = LatexEquation.OfName };

    /// <summary>A truth value for people, where CSV has true and false.</summary>
    public static Cell YesOrNo(bool truth) => truth ? "yes" : "no";

    /// <summary>A number that is already in digits. Null is an empty cell.</summary>
    public static Cell Number(string? digits) => new(digits ?? "", IsNumber: digits is not null);

    /// <summary>A figure such as an order or a time, in a .NET format. Null, NaN and infinity are an empty cell.</summary>
    public static Cell Figure(double? value, string format) =>
        Number(value is { } figure && double.IsFinite(figure) ? figure.ToString(format, CultureInfo.InvariantCulture) : null);
}

/// <summary>Rows under a header.</summary>
internal sealed record Table(IReadOnlyList<string> Header, IReadOnlyList<Cell[]> Rows)
{
    /// <summary>What stands for the rows if there are none, where each problem of a file must have one.</summary>
    public Cell[]? Placeholder { get; init; }

    /// <summary>Whether a column holds any number, and so is set flush right.</summary>
    public bool IsNumeric(int column) => Rows.Any(row => row[column].IsNumber);

    /// <summary>The length of the longest entry in a column, its header included.</summary>
    public int Width(int column) => Rows.Select(row => row[column].Text.Length).Append(Header[column].Length).Max();

    /// <summary>The table with the name and equation of its problem before each row.</summary>
    public Table Labelled(ProblemLabel label) =>
        new(["name", "f", .. Header], [.. Rows.Select(row => (Cell[])[label.Name, Cell.Equation(label.Equation), .. row])]);

    /// <summary>The table less the columns that are empty in every row.</summary>
    public Table WithoutEmptyColumns() =>
        Columns([.. Enumerable.Range(0, Header.Count).Where(column => Rows.Any(row => row[column].Text.Length > 0))]);

    /// <summary>The table of the given columns alone.</summary>
    public Table Columns(IReadOnlyList<int> columns) =>
        new([.. columns.Select(column => Header[column])], [.. Rows.Select(row => columns.Select(column => row[column]).ToArray())]);
}
