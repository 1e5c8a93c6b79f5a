using System.Text;
using System.Text.RegularExpressions;

namespace PrecisionMath.Cli;

/// <summary>Text and numbers as LaTeX that needs no package and no font beyond Computer Modern.</summary>
internal static partial class LatexText
{
    /// <summary>Defines the macro that lets a long run of digits break across lines, while it stays whole in the source.</summary>
    public const string DigitsMacro =
        @"\providecommand\longdigits[1]{\ifx#1\relax\else#1\allowbreak\hskip0pt plus.1pt\expandafter\longdigits\fi}";

    // TeX reads lines of at most 200,000 bytes, and holds a whole paragraph in its memory.
    private const int LongestRun = 20_000;
    private const int LongestUnbroken = 60;

    private const string Accented =
        "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĂăĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž–—‘’“”…";
    private const string Symbols = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩµ×·⋅÷√∞≤≥≠±";

    private static readonly string[] SymbolNames =
    [
        "alpha", "beta", "gamma", "delta", "varepsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho",
        "sigma", "tau", "upsilon", "varphi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi",
        "Omega", "mu", "times", "cdot", "cdot", "div", "surd", "infty", "le", "ge", "neq", "pm",
    ];

    /// <summary>Text in which nothing is a command. A character that the fonts lack shows as its code point.</summary>
    public static string Escape(string text) =>
        string.Join(
            "\n\n", PlainText.OneLine(text).EnumerateRunes().Chunk(LongestRun / 4).Select(run => string.Concat(run.Select(Escape))));

    /// <summary>
    /// A real or complex number in mathematics, with powers of ten. Long digits may break across lines, but all are shown.
    /// </summary>
    public static string Number(string digits) => $"${Digits(digits)}$";

    /// <summary>The same, for a place that is already in mathematics.</summary>
    public static string Digits(string digits)
    {
        string math = Exponent().Replace(digits, @"\times10^{$1}").Replace("inf", @"\infty", StringComparison.Ordinal);
        return Mantissa().Replace(math, run => run.Length <= LongestUnbroken ? run.Value : Breakable(run.Value));
    }

    /// <summary>Adds a piece of mathematics, with a space if its first letter would join the name of a command.</summary>
    public static StringBuilder Append(StringBuilder latex, string piece)
    {
        int start = latex.Length;
        while (start > 0 && char.IsAsciiLetter(latex[start - 1]))
        {
            start--;
        }

        bool endsInCommand = start > 0 && start < latex.Length && latex[start - 1] == '\\';
        return latex.Append(endsInCommand && piece is [char first, ..] && char.IsLetter(first) ? " " : "").Append(piece);
    }

    /// <summary>The command in mathematics for a Greek letter or a sign, or null.</summary>
    public static string? SymbolOf(char letter) =>
        Symbols.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int symbol ? $"\\{SymbolNames[symbol]}" : null;

    private static string Breakable(string digits) =>
        string.Join("$\\par\n$", digits.Chunk(LongestRun).Select(run => $@"\longdigits {new string(run)}\relax"));

    private static string Escape(Rune rune)
    {
        char letter = rune.IsBmp ? (char)rune.Value : '\uFFFD';
        return letter switch
        {
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{letter}",
            '\\' => @"$\backslash$",
            '^' => @"\^{}",
            '~' => @"\~{}",
            '<' or '>' or '|' => $"${letter}$",
            '"' => "{''}",

            // After the end of a row, a bracket or a star would be read as its argument.
            '[' or '*' or '`' => $"{{{letter}}}",
            '−' => "$-$",
            '\u00A0' or '\u2009' or '\u202F' => "~",
            _ when char.IsAscii(letter) || Accented.Contains(letter, StringComparison.Ordinal) => letter.ToString(),
            _ when SymbolOf(letter) is { } symbol => $"${symbol}$",
            _ when "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".IndexOf(letter, StringComparison.Ordinal) is >= 0 and int power => $"$^{"0123456789-"[power]}$",
            _ => $"{{[U+{rune.Value:X4}]}}",
        };
    }

    [GeneratedRegex(@"[eE]\+?(-?\d+)")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"[\d.]+")]
    private static partial Regex Mantissa();
}
