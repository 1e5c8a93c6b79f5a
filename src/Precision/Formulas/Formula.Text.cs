using System.Diagnostics.CodeAnalysis;

namespace PrecisionMath;

public sealed partial class Formula
{
    private IReadOnlyList<FormulaWarning>? _warnings;

    /// <summary>
    /// The places, ten at most, where the parsed text can mean two things, as <c>2E-1</c> can beside an unknown E. Show them to
    /// whoever wrote it. They play no part in equality, and operators do not pass them on to the formulas that they build.
    /// </summary>
    public IReadOnlyList<FormulaWarning> Warnings => _warnings ?? [];

    /// <summary>-1 or 1 for the infinite bounds that <see cref="ParseBound"/> gives, and 0 for every other formula.</summary>
    internal int InfinitySign => Op == Op.Divide ? (int)N : 0;

    /// <summary>
    /// Reads an expression or an equation in one unknown of any name, such as <c>cos(x) = x</c>. An equation gives the difference
    /// of its sides. The locale plays no part.
    /// </summary>
    /// <param name="text">The formula, in plain, typographic or LaTeX notation.</param>
    /// <returns>The formula.</returns>
    /// <exception cref="FormulaException">The text is wrong, ambiguous or past a limit.</exception>
    public static Formula Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parser.Parse(text, null);
    }

    /// <summary>Reads an expression or an equation in the given unknowns: <c>Formula.Parse("x^2 + y^2 = 1", "x", "y")</c>.</summary>
    /// <param name="text">The formula, in plain, typographic or LaTeX notation.</param>
    /// <param name="unknowns">The names that may appear. One called e or i hides that constant.</param>
    /// <returns>The formula.</returns>
    /// <exception cref="FormulaException">The text is wrong, ambiguous or past a limit, or a name cannot be an unknown's.</exception>
    public static Formula Parse(string text, params IReadOnlyList<string> unknowns)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(unknowns);
        CheckNames(unknowns);
        return Parser.Parse(text, unknowns);
    }

    /// <summary>Reads a formula as <see cref="Parse(string)"/> does, without throwing.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="formula">The formula, or null.</param>
    /// <returns>Whether the text is a formula.</returns>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Formula? formula)
    {
        try
        {
            formula = text is null ? null : Parse(text);
        }
        catch (FormulaException)
        {
            formula = null;
        }

        return formula is not null;
    }

    /// <summary>The formula in plain notation, which parses back to an equal formula.</summary>
    /// <returns>The text. Past 2,000,000 characters it is cut short with "...".</returns>
    public override string ToString() => FormulaPrinter.Print(this);

    /// <summary>Reads a start or the end of an interval: a constant such as <c>2*pi</c>, or <c>inf</c> or <c>-inf</c>.</summary>
    internal static Formula ParseBound(string text) => Parser.ParseBound(text);

    /// <summary>The name of an unknown as formulas spell it: x_1 for x₁.</summary>
    internal static string NameOfUnknown(string typed)
    {
        string name = Parser.NameIn(typed) ?? typed;
        CheckNames([name]);
        return name;
    }

    /// <summary>An infinite bound. It is a division by zero that is marked, so that evaluators need no operation for it.</summary>
    internal static Formula Infinity(int sign) => new(Op.Divide, [sign, 0], sign);

    /// <summary>This formula with warnings. It is a copy, because constants such as <see cref="E"/> are shared.</summary>
    internal Formula WithWarnings(List<FormulaWarning> warnings)
    {
        if (warnings.Count == 0)
        {
            return this;
        }

        var copy = (Formula)MemberwiseClone();
        copy._warnings = warnings.AsReadOnly();
        return copy;
    }

    private static void CheckNames(IEnumerable<string> unknowns)
    {
        foreach (string name in unknowns.Where(name => name is not ("e" or "i")))
        {
            CheckName(name);
        }
    }

    private static void CheckName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        bool isPlain = name.Length > 0 && char.IsAsciiLetter(name[0]) && name.All(char.IsAsciiLetterOrDigit);
        if (!isPlain && Parser.NameIn(name) != name)
        {
            throw new FormulaException(
                $"{Spelling.Quote(name)} cannot name an unknown: use a letter, then any letters or digits, as in x, x2 or x_2.");
        }

        if (Vocabulary.IsReserved(name))
        {
            throw new FormulaException($"{Spelling.Quote(name)} cannot name an unknown: it has a meaning of its own in formulas.");
        }
    }
}
