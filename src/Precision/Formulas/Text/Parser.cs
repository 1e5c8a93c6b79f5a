namespace PrecisionMath;

/// <summary>
/// Text to formula. Each pair of brackets is read as soon as it closes and then stands as one token, so that the depth of the brackets
/// costs no stack.
/// </summary>
internal sealed class Parser
{
    private readonly Source _source;
    private readonly List<Token> _pending = [];
    private readonly Stack<int> _opened = new();

    private Parser(Source source) => _source = source;

    /// <summary>Reads an expression or an equation in the given unknowns, or in one of any name if they are null.</summary>
    public static Formula Parse(string text, IReadOnlyList<string>? unknowns)
    {
        Source source = Prepare(text);
        List<Token> tokens = Lexer.Tokenize(source);
        Spreadsheet.Adapt(source, tokens);
        if (Heading.Remove(tokens, unknowns) is { } names)
        {
            unknowns ??= names.Count == 1 ? names : throw source.Error("This defines a function of several unknowns, not of one.", 0, 1);
        }
        else if (unknowns is null)
        {
            Heading.RemoveResultName(tokens);
        }

        tokens = new NameResolver(source, unknowns).Resolve(tokens);
        Group whole = new Parser(source).Read(tokens);
        Formula formula = whole.Separators switch
        {
            [{ Text: "=" } sign] => source.Build(sign.Start, sign.End, () => whole.Parts[0] - whole.Parts[1]),
            [{ Text: "=" }, Token second, ..] => throw Group.Misplaced(source, second),
            _ => whole.Single(source),
        };
        return formula.WithWarnings(Readings.Of(source, tokens, unknowns));
    }

    /// <summary>Reads a constant, or an infinity with or without its sign.</summary>
    public static Formula ParseBound(string text)
    {
        Source source = Prepare(text);
        List<Token> tokens = Lexer.Tokenize(source);
        if (tokens is [{ Kind: TokenKind.Word }] or [{ Kind: TokenKind.Plus or TokenKind.Minus }, { Kind: TokenKind.Word }]
            && tokens[^1].Text.ToUpperInvariant() is "INF" or "INFINITY" or "OO")
        {
            return Formula.Infinity(tokens[0].Kind == TokenKind.Minus ? -1 : 1);
        }

        tokens = new NameResolver(source, []).Resolve(tokens);
        Group whole = new Parser(source).Read(tokens);
        return whole.Separators is [{ Kind: TokenKind.Relation } relation, ..]
            ? throw source.Error("A number is needed here, not an equation.", relation)
            : whole.Single(source).WithWarnings(Readings.Of(source, tokens, []));
    }

    /// <summary>The one name that the text reads as, or null.</summary>
    public static string? NameIn(string text)
    {
        try
        {
            return Lexer.Tokenize(Prepare(text)) is [{ Kind: TokenKind.Word } word] ? word.Text : null;
        }
        catch (FormulaException)
        {
            return null;
        }
    }

    private static Source Prepare(string text) =>
        text.Length <= FormulaLimits.MaxLength
            ? PlainNotation.Of(text)
            : throw new FormulaException("The formula is too long: the limit is 2,000,000 characters.", text, FormulaLimits.MaxLength);

    private static string Closer(Token open) => open.Text switch { "(" => ")", "[" => "]", "{" => "}", _ => "|" };

    private Group Read(List<Token> tokens)
    {
        if (tokens.Count == 0)
        {
            throw _source.Error("The formula is empty.", _source.Plain.Length, _source.Plain.Length);
        }

        foreach (Token token in tokens)
        {
            if (token.Kind == TokenKind.Close || (token.Kind == TokenKind.Bar && BarCloses()))
            {
                Close(token);
            }
            else if (token.Kind is TokenKind.Open or TokenKind.Bar)
            {
                Open(token);
            }
            else
            {
                _pending.Add(token);
            }
        }

        if (_opened.TryPeek(out int place))
        {
            throw _source.Error($"This '{_pending[place].Text}' is never closed: add a '{Closer(_pending[place])}'.", _pending[place]);
        }

        return new ExpressionReader(_source, _pending, 0, new Token(TokenKind.End, tokens[^1].End, tokens[^1].End)).ReadAll();
    }

    private bool BarCloses() => _opened.TryPeek(out int place) && _pending[place].Kind == TokenKind.Bar && _pending[^1].EndsOperand;

    private void Open(Token token)
    {
        if (_opened.Count == FormulaLimits.MaxNesting)
        {
            throw _source.Error(FormulaLimits.TooDeep, token);
        }

        // |2|x| - 1| may be abs(2)*x*abs(-1) or abs(2*abs(x) - 1).
        if (token.Kind == TokenKind.Bar && _pending is [.., { EndsOperand: true, Text: not "|" }] && FollowsBarsWithoutASign())
        {
            throw _source.Error("These bars can be paired in two ways: write abs(...).", token);
        }

        _opened.Push(_pending.Count);
        _pending.Add(token);
    }

    private bool FollowsBarsWithoutASign()
    {
        int first = _opened.TryPeek(out int place) ? place : 0;
        for (int i = _pending.Count - 2; i >= first; i--)
        {
            if (_pending[i] is { Kind: TokenKind.Group, Text: "|" })
            {
                return _pending[i + 1].StartsOperand;
            }
        }

        return false;
    }

    private void Close(Token close)
    {
        if (!_opened.TryPop(out int place))
        {
            throw _source.Error($"This '{close.Text}' closes nothing: remove it, or add the bracket that opens it.", close);
        }

        Token open = _pending[place];
        if (close.Text != Closer(open))
        {
            throw _source.Error($"A '{Closer(open)}' is needed here, to close the '{open.Text}' before it.", close);
        }

        Group group = new ExpressionReader(_source, _pending, place + 1, close with { Kind = TokenKind.End }).ReadAll();
        if (open.Kind == TokenKind.Bar)
        {
            group = new Group([Formula.Abs(group.Single(_source))], []);
        }

        _pending.RemoveRange(place, _pending.Count - place);
        _pending.Add(new Token(TokenKind.Group, open.Start, close.End, open.Text, Group: group));
    }
}
