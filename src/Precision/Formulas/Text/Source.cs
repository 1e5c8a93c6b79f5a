namespace PrecisionMath;

/// <summary>A formula's text in plain notation, with the way back to the characters that the user wrote.</summary>
/// <param name="original">What the user wrote.</param>
/// <param name="plain">The same with typographic signs and LaTeX replaced.</param>
/// <param name="origins">For each place in <paramref name="plain"/>, and for its end, the place in the original.</param>
internal sealed class Source(string original, string plain, List<int> origins)
{
    private const int LongestExcerpt = 40;

    public string Plain => plain;

    /// <summary>Whether the text has Julia's <c>@.</c>, which puts a dot on every sign and call.</summary>
    public bool IsBroadcast { get; } = plain.Contains("@. ", StringComparison.Ordinal);

    /// <summary>The character at a place, or a space outside the text.</summary>
    public char this[int index] => index >= 0 && index < plain.Length ? plain[index] : ' ';

    /// <summary>The place in the original of a place in the plain text.</summary>
    public int Origin(int index) => origins[index];

    /// <summary>The first character of what the user wrote for a place in the plain text.</summary>
    public char Typed(int index) => original[origins[index]];

    public FormulaException Error(string reason, int start, int end) =>
        new(reason, original, origins[start], end > start ? origins[end - 1] + 1 - origins[start] : 1);

    public FormulaException Error(string reason, Token token) => Error(reason, token.Start, token.End);

    /// <summary>A piece of the plain text, short enough for a message.</summary>
    public string Excerpt(int start, int end)
    {
        string text = plain[start..end].Replace('\n', ' ').Trim();
        return text.Length <= LongestExcerpt ? text : $"{text[..(LongestExcerpt / 2)]}...{text[^(LongestExcerpt / 2)..]}";
    }

    public string Excerpt(Token token) => Excerpt(token.Start, token.End);

    /// <summary>Builds a part of the formula, and points any limit that it breaks at the given text.</summary>
    public Formula Build(int start, int end, Func<Formula> build)
    {
        try
        {
            return build();
        }
        catch (FormulaException error) when (error.Position is null)
        {
            throw Error(error.Reason, start, end);
        }
    }
}
