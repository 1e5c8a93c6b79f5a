using System.Text;

namespace PrecisionMath.Cli;

/// <summary>
/// An equation as its writer had it. Parsing subtracts the sides and works out arithmetic on numbers, which turns 1.005^360 into a
/// thousand digits. So each side is parsed again with names in place of its numbers, and kept if it is shown to be the same formula.
/// </summary>
/// <param name="Sides">One formula, or the two that are equal.</param>
/// <param name="Numbers">The digits for which each of those names stands.</param>
internal sealed record WrittenEquation(Formula[] Sides, IReadOnlyDictionary<string, string> Numbers)
{
    private const string Stem = "writtennumber";
    private const int MostNumbers = 500;

    /// <summary>The equation in a text, or null if it does not parse.</summary>
    public static WrittenEquation? Read(string text)
    {
        if (!Formula.TryParse(text, out Formula? parsed))
        {
            return null;
        }

        Source source = PlainNotation.Of(text);
        List<Token> tokens = Lexer.Tokenize(source);
        return Reread(parsed, source, tokens, namesNumbers: true) ?? Reread(parsed, source, tokens, namesNumbers: false)
            ?? new([parsed], new Dictionary<string, string>());
    }

    private static WrittenEquation? Reread(Formula parsed, Source source, List<Token> tokens, bool namesNumbers)
    {
        Dictionary<string, string> names = [];
        Dictionary<string, Formula> values = [];
        StringBuilder left = new(), right = new();
        int depth = 0, copied = 0;
        foreach ((int i, Token token) in tokens.Index())
        {
            depth += token.Kind == TokenKind.Open ? 1 : token.Kind == TokenKind.Close ? -1 : 0;
            if (depth == 0 && token is { Kind: TokenKind.Relation, Text: "=" })
            {
                (left, right, copied) = (right.Append(source.Plain[copied..token.Start]), new(), token.End);
            }
            else if (namesNumbers && token.Kind == TokenKind.Number && !MustStayNumber(tokens, i) && names.Count < MostNumbers)
            {
                string digits = source.Plain[token.Start..token.End];
                if (digits.All(letter => char.IsAsciiDigit(letter) || letter is '.' or 'e' or 'E' or '+' or '-'))
                {
                    names.TryAdd(digits, Stem + names.Count);
                    values[names[digits]] = token.Value!;
                    right.Append(source.Plain[copied..token.Start]).Append('(').Append(names[digits]).Append(')');
                    copied = token.End;
                }
            }
        }

        right.Append(source.Plain[copied..]);
        string[] unknowns = [.. parsed.Unknowns, .. values.Keys];

        // What stands before the sign may be the head of a definition, as in f(x) = x - 1.
        Formula[]? sides = SidesIfSame([left.ToString(), right.ToString()]) ?? SidesIfSame([right.ToString()]);
        return sides is null ? null : new(sides, names.ToDictionary(pair => pair.Value, pair => pair.Key));

        Formula[]? SidesIfSame(string[] texts)
        {
            try
            {
                Formula[]? read = texts[0].Length == 0 ? null : Array.ConvertAll(texts, side => Formula.Parse(side, unknowns));
                return parsed.Equals(read?.Select(side => Substitute(side, values)).Aggregate((a, b) => a - b)) ? read : null;
            }
            catch (FormulaException)
            {
                return null;
            }
        }
    }

    // The degree in chebyshevt(5, x) or \sqrt[5]{x}, the 2 of sin^2(x), and a factor of an argument with no brackets.
    private static bool MustStayNumber(List<Token> tokens, int i)
    {
        Token At(int offset) => tokens.ElementAtOrDefault(i + offset);
        bool IsFunction(int offset) => At(offset).Kind == TokenKind.Word && Vocabulary.IsFunction(At(offset).Text);
        int sign = At(-1).Kind == TokenKind.Minus ? 1 : 0, bracket = At(-1 - sign).Kind == TokenKind.Open ? 1 : 0;
        return IsFunction(-1)
            || (At(-1).Kind, At(1).Kind) is (TokenKind.Open, TokenKind.Comma) or (TokenKind.Comma, TokenKind.Close)
            || (At(-1).Text, At(1).Text) is ("[", "]")
            || (At(-1 - sign - bracket).Kind == TokenKind.Caret && IsFunction(-2 - sign - bracket));
    }

    private static Formula Substitute(Formula formula, Dictionary<string, Formula> values) =>
        FormulaWalk.Fold<Formula>(formula, (f, x) => f.Op switch
        {
            Op.Unknown => values.GetValueOrDefault(f.Name!, f),

            // With would keep a power of two numbers as it is, where parsing works it out.
            Op.Power => Formula.Pow(x[0], x[1]),
            _ => f.With(x),
        })[formula];
}
