using System.Text;

namespace PrecisionMath.Cli;

/// <summary>A piece of LaTeX, with the room that it takes.</summary>
/// <param name="Source">The LaTeX.</param>
/// <param name="Width">In letters, roughly.</param>
/// <param name="Height">In lines, roughly.</param>
internal sealed record Typeset(string Source, int Width, int Height = 1);

/// <summary>Sets a user's equation as mathematics.</summary>
internal static class LatexEquation
{
    private const string Opening = @"$\displaystyle ";

    // TeX reads lines of at most 200,000 bytes, and holds a whole paragraph in its memory.
    private const int LongestLine = 400;
    private const int LongestParagraph = 20_000;

    /// <summary>The equation in mathematics, or as escaped text if it does not parse.</summary>
    public static Typeset Of(string text)
    {
        if (WrittenEquation.Read(text) is not { } equation)
        {
            return new(LatexText.Escape(text), text.Length);
        }

        // Some functions are built of several copies of their argument, which nesting multiplies.
        LatexFormula[] sides = Array.ConvertAll(equation.Sides, side => new LatexFormula(side, equation, text));
        double width = sides.Sum(side => side.Width + 3) - 3;
        IEnumerable<string> pieces = sides.SelectMany((side, i) => side.Pieces().Prepend(i > 0 ? " = " : ""));
        return width > 4.0 * FormulaLimits.MaxLength
            ? new(LatexText.Escape(text), text.Length)
            : new(Join(pieces), (int)width, sides.Max(side => side.Height));
    }

    /// <summary>The name of an unknown in mathematics.</summary>
    public static Typeset OfName(string name) => new($"${LatexNames.Of(name)}$", name.Length);

    private static string Join(IEnumerable<string> pieces)
    {
        StringBuilder latex = new(Opening);
        int line = 0, paragraph = 0;
        foreach (string piece in pieces)
        {
            if (latex.Length - paragraph > LongestParagraph && piece is " + " or " - " or @" \cdot " or LatexFormula.Break)
            {
                line = paragraph = latex.Append("$\\par\n").Append(Opening).Append("{}").Length;
            }
            else if (latex.Length - line > LongestLine)
            {
                line = latex.Append('\n').Length;
            }

            LatexText.Append(latex, piece);
        }

        return latex.Append('$').ToString();
    }
}
