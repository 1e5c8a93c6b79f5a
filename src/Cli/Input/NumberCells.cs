using System.Text.RegularExpressions;

namespace PrecisionMath.Cli;

/// <summary>
/// Turns the numbers of one file, as a spreadsheet in any country writes them, into the formula syntax. Where 1,234 or 1.234 could be
/// either of two numbers, the file's other numbers decide, and failing them it is refused.
/// </summary>
/// <param name="separator">What stands between the file's cells.</param>
/// <param name="lookAhead">Shows <see cref="Note"/> the numbers of later rows, within a reach and until a condition holds.</param>
internal sealed partial class NumberCells(char separator, Action<Reach, Func<bool>> lookAhead)
{
    private bool _hasDecimalCommas;
    private bool _hasDecimalPoints;
    private (string Cell, bool HasComma)? _firstDoubtful;

    /// <summary>A cell that was read as a fraction, which numbers that came after its answer put in doubt; or null.</summary>
    public string? Doubted => _firstDoubtful is (string cell, bool hasComma) && !IsFraction(hasComma) ? cell : null;

    /// <summary>Learns from a number of the file which mark it takes for decimals.</summary>
    public void Note(string cell)
    {
        if (cell.AsSpan().ContainsAny(',', '.') && !ThousandsOrFraction().IsMatch(cell))
        {
            _hasDecimalCommas = _hasDecimalCommas || DecimalComma().IsMatch(cell);
            _hasDecimalPoints = _hasDecimalPoints || DecimalPoint().IsMatch(cell);
        }
    }

    /// <summary>A count has no fraction, so its marks can only group thousands, or come before zeros.</summary>
    public static string ReadCount(string cell) =>
        GroupedCount().IsMatch(cell) ? string.Concat(cell.Where(char.IsAsciiDigit)) : ZeroFraction().Replace(cell, "");

    /// <summary>The cell as a constant formula. What is not a plain number, such as 2*pi, stays as it is.</summary>
    public string Read(string column, string cell)
    {
        if (Date().IsMatch(cell))
        {
            throw new InputException(
                $"{column} is {Spelling.Quote(cell)}, which looks like a date. A spreadsheet turns 1/2 into one unless the cell is text.");
        }

        // Accountants write -5 as (5), which a formula reads as 5, and as 5-, which can mean nothing else.
        if (cell is ['(', .. string inside, ')'] && Unsigned().IsMatch(inside))
        {
            throw new InputException($"{column} is {Spelling.Quote(cell)}, which could be {inside} or -{inside}. Write one of those.");
        }

        if (cell is [.. string size, '-' or '−'] && Unsigned().IsMatch(size))
        {
            return "-" + Read(column, size);
        }

        if (ThousandsOrFraction().IsMatch(cell))
        {
            return ReadsAsFraction(cell) ? cell.Replace(',', '.') : throw new InputException(
                $"{column} is {Spelling.Quote(cell)}, which could be {cell.Replace(',', '.')}0 or {Without(",.", cell)}. "
                + "Write one of those.");
        }

        const string GroupMarks = " \u00A0\u2009\u202F'’";
        if (DecimalComma().IsMatch(cell))
        {
            return Without(GroupMarks + ".", cell).Replace(',', '.');
        }

        if (DecimalPoint().IsMatch(cell))
        {
            return Without(GroupMarks + ",", cell);
        }

        return GroupedCount().IsMatch(cell.AsSpan().TrimStart("+-−")) ? Without(GroupMarks + ",.", cell) : cell;
    }

    private static string Without(string marks, string cell) =>
        string.Concat(cell.Where(letter => !marks.Contains(letter, StringComparison.Ordinal)));

    // One decimal point settles it. A row that later ones could save from refusal waits for them, and any other is answered now.
    private bool ReadsAsFraction(string cell)
    {
        bool hasComma = cell.Contains(',', StringComparison.Ordinal);
        lookAhead(Reach.Arrived, () => _hasDecimalPoints);
        if (!_hasDecimalPoints && !IsFraction(hasComma))
        {
            lookAhead(Reach.All, () => _hasDecimalPoints || IsFraction(hasComma));
            lookAhead(Reach.Arrived, () => _hasDecimalPoints);
        }

        _firstDoubtful ??= IsFraction(hasComma) ? (cell, hasComma) : null;
        return IsFraction(hasComma);
    }

    // Spreadsheets separate cells with semicolons where the comma is the decimal mark.
    private bool IsFraction(bool hasComma) =>
        hasComma ? !_hasDecimalPoints && (_hasDecimalCommas || separator == ';') : _hasDecimalPoints || !_hasDecimalCommas;

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex ThousandsOrFraction();

    [GeneratedRegex(@"^[-+−]?([0-9]*|[1-9][0-9]{0,2}([\s'’.][0-9]{3})+),[0-9]+([eE][-+−]?[0-9]+)?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[-+−]?([0-9]*|[1-9][0-9]{0,2}([\s'’,][0-9]{3})+)\.[0-9]+([eE][-+−]?[0-9]+)?$")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<mark>[\s'’.,])[0-9]{3}(\k<mark>[0-9]{3})*$")]
    private static partial Regex GroupedCount();

    [GeneratedRegex(@"^[\s.,]*[0-9][0-9\s'’.,]*([eE][-+−]?[0-9]+)?$")]
    private static partial Regex Unsigned();

    [GeneratedRegex(@"[.,]0+$")]
    private static partial Regex ZeroFraction();

    [GeneratedRegex(@"^([0-9]{1,2}(?<mark>[-/.])[0-9]{1,2}\k<mark>([0-9]{2}){1,2}"
        + @"|[0-9]{4}(?<mark>[-/.])[0-9]{1,2}\k<mark>[0-9]{1,2}"
        + @"|[0-9]{1,2}(-|\. ?)[A-Z][a-z]{2})([ T][0-9:]+)?$")]
    private static partial Regex Date();
}
