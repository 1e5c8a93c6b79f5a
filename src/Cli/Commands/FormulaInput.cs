using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>Reads the formulas of a run. It says which of them a fault is in, and warns of text that can mean two things.</summary>
internal sealed class FormulaInput(Terminal terminal)
{
    // A file whose every row has one habit is told of it a few times, which leaves room to tell of others.
    private const int MostAlike = 10;
    private const int MostWarnings = 40;

    private readonly Dictionary<string, int> _timesTold = [];
    private int _told;
    private long _untold;

    /// <summary>The file and line that are being read, if any.</summary>
    public string? Place { get; set; }

    /// <summary>The one equation of a problem.</summary>
    public Formula Equation(string text) => Heeded(null, Formula.Parse(text));

    /// <summary>One equation of a system.</summary>
    public Formula Equation(string name, string text, string[] unknowns) => Heeded(name, Within(name, () => Formula.Parse(text, unknowns)));

    /// <summary>A start, a bound or a root.</summary>
    /// <param name="name">What messages call it.</param>
    /// <param name="text">Its formula.</param>
    /// <param name="mayBeInfinite">Whether it is a bound.</param>
    /// <param name="option">The option that gave it to a row of a file, if the row did not.</param>
    public Formula Constant(string name, string text, bool mayBeInfinite = false, Flag? option = null)
    {
        Formula constant = Within(name, () => Formula.ParseBound(text));
        return constant.InfinitySign == 0 || mayBeInfinite
            ? Heeded(option?.Name ?? name, constant, isOfRow: option is null)
            : throw new InputException($"{name} must be finite, not {Spelling.Quote(text)}.");
    }

    /// <summary>A real constant that only sets up a picture, so that a double holds it well enough.</summary>
    public double Real(string name, string text) =>
        Constant(name, text) is { IsComplex: false } constant && constant.Evaluate(0.0) is double value && double.IsFinite(value)
            ? value
            : throw new InputException($"{name} needs a real number in the range of double, not {Spelling.Quote(text)}.");

    /// <summary>A method, whose parameters are formulas too, unless they are names.</summary>
    public Method Method(string text) => Method(text, Methods.Method.Parse);

    /// <inheritdoc cref="Method(string)"/>
    public T Method<T>(string text, Func<string, T> parse)
    {
        T method = parse(text);
        foreach (string assignment in SplitList(text[(text.IndexOf(':', StringComparison.Ordinal) + 1)..]))
        {
            if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is [string name, string value]
                && !value.All(char.IsLetterOrDigit) && Formula.TryParse(value, out Formula? formula))
            {
                Heeded($"the parameter {name}", formula);
            }
        }

        return method;
    }

    /// <summary>Says how many warnings were held back, if any were.</summary>
    public void Finish() =>
        terminal.Complain(_untold == 0 ? null : $"Not shown: {Prose.Count(_untold, "more warning")} of text that can mean two things.");

    /// <summary>Splits a list at the commas that are outside brackets.</summary>
    public static List<string> SplitList(string list)
    {
        List<string> items = [];
        int depth = 0, start = 0;
        for (int i = 0; i < list.Length; i++)
        {
            depth += list[i] is '(' or '[' ? 1 : list[i] is ')' or ']' ? -1 : 0;
            if (depth == 0 && list[i] == ',')
            {
                items.Add(list[start..i]);
                start = i + 1;
            }
        }

        return [.. items, list[start..]];
    }

    /// <summary>Parses something, and names it in the message of a fault.</summary>
    public static T Within<T>(string name, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException error)
        {
            throw new InputException($"In {name}: {error.Message}");
        }
    }

    private Formula Heeded(string? name, Formula formula, bool isOfRow = true)
    {
        foreach (FormulaWarning warning in formula.Warnings)
        {
            string message = $"Warning{(name is null ? "" : $" in {name}")}: {warning.Message}";
            int times = _timesTold.GetValueOrDefault(message);
            if (!isOfRow && times > 0)
            {
                continue;
            }

            if (Place is not null && isOfRow && (times == MostAlike || _told >= MostWarnings))
            {
                _untold++;
                continue;
            }

            (_timesTold[message], _told) = (times + 1, _told + 1);
            terminal.Complain(Place is not null && isOfRow ? $"{Place}: {message}" : message);
        }

        return formula;
    }
}
