namespace PrecisionMath.Cli;

/// <summary>One equation with its start, interval, root and digits, from the command line or from a row of a file.</summary>
internal sealed record Problem(string Equation, FormulaInput Input)
{
    public string? Start { get; init; }

    public string? From { get; init; }

    public string? To { get; init; }

    public string? Root { get; init; }

    public int? Digits { get; init; }

    /// <summary>For a row of a file, the options that fill its empty cells.</summary>
    public Problem? Options { get; init; }

    /// <summary>Whether the problem is a row of a file, where a value has a column as well as an option.</summary>
    public bool IsRow => Options is not null;

    /// <summary>Whether the row gives an interval and no start, so that a start from the options does not displace it.</summary>
    public bool PrefersInterval { get; init; }

    private string? SeeHelp { get; init; }

    /// <summary>The options' part of a problem.</summary>
    public static Problem FromOptions(string equation, Arguments arguments, FormulaInput input) => new(equation, input)
    {
        Start = arguments.Text(Flag.Start),
        From = arguments.Text(Flag.From),
        To = arguments.Text(Flag.To),
        Root = arguments.Text(Flag.Root),
        Digits = arguments.Digits(),
        SeeHelp = arguments.SeeHelp,
    };

    /// <summary>Reads the equation.</summary>
    public Formula Function() => Input.Equation(Equation);

    /// <summary>Reads a start, bound or root that the command cannot do without.</summary>
    public Formula Constant(Flag flag, string? text, bool mayBeInfinite = false)
    {
        string name = IsRow ? $"'{flag.Name[2..]}'" : flag.Name;
        bool isOption = Options is { } all && Array.Exists([all.Start, all.From, all.To, all.Root], each => ReferenceEquals(each, text));
        return text is null
            ? throw new InputException(IsRow ? $"The row has no {name}, and {flag.Name} is not given." : $"{name} is missing. {SeeHelp}")
            : Input.Constant(name, text, mayBeInfinite, isOption ? flag : null);
    }
}
