namespace PrecisionMath.Cli;

/// <summary>The names of unknowns and functions in LaTeX's mathematics, with no package.</summary>
internal static class LatexNames
{
    private static readonly HashSet<string> Greek =
    [
        .. ("alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi rho sigma tau upsilon phi varphi "
            + "chi psi omega Gamma Delta Theta Lambda Xi Sigma Upsilon Phi Psi Omega").Split(' '),
    ];

    /// <summary>An unknown: theta is a Greek letter, and x_1 and x1 have a subscript.</summary>
    public static string Of(string name)
    {
        string[] parts = name.Split('_', StringSplitOptions.RemoveEmptyEntries);
        string stem = parts[0].TrimEnd("0123456789".ToCharArray());
        parts = parts is [string only] && stem.Length < only.Length ? [stem, only[stem.Length..]] : parts;
        return parts.Length == 1 ? Word(parts[0]) : $"{Word(parts[0])}_{{{string.Join(',', parts[1..].Select(Word))}}}";
    }

    /// <summary>Whether a name is set as one letter, and so needs no sign to part it from another factor.</summary>
    public static bool IsLetter(string name) =>
        name.Split('_')[0].TrimEnd("0123456789".ToCharArray()) is var stem && (stem.Length == 1 || Greek.Contains(stem));

    public static string Of(Function function) => function switch
    {
        Function.Log2 => @"\log_{2}",
        Function.Log10 => @"\log_{10}",
        Function.Asin or Function.Acos or Function.Atan => @"\arc" + FormulaPrinter.NameOf(function)[1..],
        Function.Asinh or Function.Acosh or Function.Atanh => Operator("ar" + FormulaPrinter.NameOf(function)[1..]),
        _ => @"\" + FormulaPrinter.NameOf(function),
    };

    public static string Of(Comparison comparison) => comparison switch
    {
        Comparison.Less => " < ",
        Comparison.LessOrEqual => @" \le ",
        Comparison.Greater => " > ",
        Comparison.GreaterOrEqual => @" \ge ",
        Comparison.Equal => " = ",
        _ => @" \ne ",
    };

    /// <summary>A function for which LaTeX has no command.</summary>
    public static string Operator(string name) => $@"\mathop{{\mathrm{{{name}}}}}\nolimits";

    private static string Word(string word) =>
        Greek.Contains(word) ? $@"\{word}"
        : word is [char letter] && LatexText.SymbolOf(letter) is { } symbol ? symbol
        : word.All(char.IsAsciiDigit) || (word.Length == 1 && char.IsAsciiLetter(word[0])) ? word
        : word.All(char.IsAsciiLetterOrDigit) ? $@"\mathit{{{PlainText.Shorten(word, 1000)}}}"
        : $@"\textit{{{LatexText.Escape(PlainText.Shorten(word, 1000))}}}";
}
