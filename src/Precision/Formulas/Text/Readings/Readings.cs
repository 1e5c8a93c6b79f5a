namespace PrecisionMath;

/// <summary>
/// Finds what the parser read in one way and the writer may have meant in another. A warning that ordinary input draws is soon
/// ignored, so each rule needs some sign of the other meaning in the text.
/// </summary>
internal sealed partial class Readings
{
    private const int MostWarnings = 10;

    private readonly Source _source;
    private readonly List<Token> _tokens;
    private readonly bool _namesAreDeclared;
    private readonly Dictionary<string, int> _usesOfUnknowns;
    private readonly bool _isEquation;
    private readonly bool _callsFunction;
    private readonly bool _spacesItsSigns;
    private readonly bool _isMathematica;

    // The letters, e or E, that stand for Euler's number: under an exponent that is not a plain number, and anywhere else.
    private readonly HashSet<string> _exponentials = [];
    private readonly HashSet<string> _bareEulers = [];

    private Readings(Source source, List<Token> tokens, IReadOnlyList<string>? declared)
    {
        (_source, _tokens, _namesAreDeclared) = (source, tokens, declared is not null);
        _usesOfUnknowns = (declared ?? []).Distinct().ToDictionary(name => name, _ => 0);
        for (int i = 0; i < tokens.Count; i++)
        {
            Token token = tokens[i];
            _isEquation |= token.Text == "=";
            _callsFunction |= token.Kind == TokenKind.Function;
            _isMathematica |= token.Kind == TokenKind.Function && At(i + 1).Text == "[";
            _spacesItsSigns |= IsSign(i) && !Touches(i) && !Touches(i + 1);
            if (IsUnknown(i))
            {
                _usesOfUnknowns[token.Text] = _usesOfUnknowns.GetValueOrDefault(token.Text) + 1;
            }
            else if (token.Value?.Op == Op.E)
            {
                (At(i + 1).Kind == TokenKind.Caret && !IsOneMinusSquare(i) ? _exponentials : _bareEulers).Add(token.Text);
            }
        }
    }

    /// <summary>An equation that has nothing to solve for, so that one of its constants was surely meant as the unknown.</summary>
    private bool LacksUnknown => _isEquation && !_namesAreDeclared && _usesOfUnknowns.Count == 0;

    /// <summary>The warnings for the tokens of a formula that has parsed, with their names resolved.</summary>
    public static List<FormulaWarning> Of(Source source, List<Token> tokens, IReadOnlyList<string>? declared)
    {
        Readings readings = new(source, tokens, declared);
        List<FormulaWarning> warnings = [];
        HashSet<string> said = [];
        for (int i = 0; i < tokens.Count && warnings.Count < MostWarnings; i++)
        {
            if (readings.Doubt(i) is string message && said.Add(message))
            {
                warnings.Add(new FormulaWarning(message, source.Origin(tokens[i].Start)));
            }
        }

        return warnings;
    }

    private static string Either(string text, string taken, string spelling, string other, string otherSpelling) =>
        $"{text} is read as {taken}, not as {other}. Write {spelling} if that is meant, and otherwise {otherSpelling}.";

    private string? Doubt(int i) => At(i).Kind switch
    {
        TokenKind.Number => ExponentMark(i) ?? BrokenExponent(i) ?? MixedNumber(i),
        TokenKind.Caret => FractionalPower(i),
        TokenKind.Symbol when IsUnknown(i) => SplitName(i) ?? JoinedName(i),
        TokenKind.Symbol => SplitName(i) ?? FallenExponent(i) ?? LetterAsConstant(i),
        _ => null,
    };

    private Token At(int i) => i >= 0 && i < _tokens.Count ? _tokens[i] : new Token(TokenKind.End, -1, -1);

    private string Text(int first, int last) => _source.Excerpt(At(first).Start, At(last).End);

    private string Text(int i) => Text(i, i);

    /// <summary>Whether no space parts a token from the one before it.</summary>
    private bool Touches(int i) => At(i).Start == At(i - 1).End;

    private bool IsSign(int i) => At(i).Kind is TokenKind.Plus or TokenKind.Minus;

    private bool IsUnknown(int i) => At(i).Value?.Op == Op.Unknown;

    private bool IsOne(int i) => At(i).Kind == TokenKind.Number && Text(i) == "1";

    private bool IsWhole(int i) => At(i).Kind == TokenKind.Number && Text(i).All(char.IsAsciiDigit);

    private bool HasCoefficient(int i) => At(i - 1).Kind == TokenKind.Number && Touches(i) && !IsExponent(i - 1);

    private bool IsExponent(int i) => At(IsSign(i - 1) ? i - 2 : i - 1).Kind == TokenKind.Caret;
}
