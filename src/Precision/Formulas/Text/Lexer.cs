using System.Text;

namespace PrecisionMath;

/// <summary>Cuts plain text into numbers, words and signs.</summary>
internal sealed class Lexer
{
    // Longer spellings come before those that they start with.
    private static readonly (string Spelling, TokenKind Kind, string Text)[] Signs =
    [
        ("**", TokenKind.Caret, "^"),
        ("->", TokenKind.Arrow, "->"), ("=>", TokenKind.Arrow, "->"), (":=", TokenKind.Arrow, ":="), (":", TokenKind.Arrow, ":"),
        ("==", TokenKind.Relation, "="), ("!=", TokenKind.Relation, "!="), ("<>", TokenKind.Relation, "!="),
        ("<=", TokenKind.Relation, "<="), (">=", TokenKind.Relation, ">="),
        ("=", TokenKind.Relation, "="), ("<", TokenKind.Relation, "<"), (">", TokenKind.Relation, ">"),
        ("+", TokenKind.Plus, "+"), ("-", TokenKind.Minus, "-"), ("*", TokenKind.Times, "*"), ("/", TokenKind.Over, "/"),
        ("(", TokenKind.Open, "("), ("[", TokenKind.Open, "["), ("{", TokenKind.Open, "{"),
        (")", TokenKind.Close, ")"), ("]", TokenKind.Close, "]"), ("}", TokenKind.Close, "}"),
        ("^", TokenKind.Caret, "^"), ("|", TokenKind.Bar, "|"), (",", TokenKind.Comma, ","), ("°", TokenKind.Degree, "°"),
        ("√", TokenKind.Word, "sqrt"), ("∛", TokenKind.Word, "cbrt"), ("π", TokenKind.Word, "pi"),
        ("%pi", TokenKind.Word, "pi"), ("%e", TokenKind.Word, "e"), ("%i", TokenKind.Word, "i"), ("&=", TokenKind.Relation, "="),
    ];

    private static readonly HashSet<string> Libraries =
        [.. "System Math MathF Complex Formula BigFloat Elementary math cmath np numpy jnp torch sp sympy mp mpmath std Base".Split(' ')];

    private readonly Source _source;
    private int _at;
    private int _depth;

    private Lexer(Source source) => _source = source;

    public static List<Token> Tokenize(Source source)
    {
        Lexer lexer = new(source);
        List<Token> tokens = [];

        // A statement copied from a program ends in a semicolon, and a paper's equation in a comma. Some shells keep single quotes.
        ReadOnlySpan<char> text = source.Plain.AsSpan().TrimEnd(" \n;,");
        int end = text.Length;
        if (text is ['\'', .., '\''] or ['"', .., '"'])
        {
            (lexer._at, end) = (1, end - 1);
        }

        while (lexer._at < end)
        {
            if (source[lexer._at] is ' ' or '\n')
            {
                lexer._at++;
            }
            else if (source.Plain.AsSpan(lexer._at).StartsWith("@. ", StringComparison.Ordinal))
            {
                // Julia's way to put a dot on every sign and call.
                lexer._at += 2;
            }
            else
            {
                tokens.Add(tokens.Count < FormulaLimits.MaxTokens
                    ? lexer.Next()
                    : throw source.Error(FormulaLimits.TooManyTokens, lexer._at, lexer._at));
                lexer.SkipDotOfCall(tokens[^1]);
            }
        }

        return tokens;
    }

    private static bool IsGreek(char c) => c is >= '\u0370' and <= '\u03FF';

    private static bool IsLetter(char c) =>
        char.IsLetter(c) && char.GetUnicodeCategory(c) != System.Globalization.UnicodeCategory.ModifierLetter;

    private Token Next()
    {
        int start = _at;
        char c = _source[start];
        if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(_source[start + 1])))
        {
            return Number();
        }

        // mpf('0.1')
        if (c is '\'' or '"' && _source[start - 1] == '(' && char.IsAsciiDigit(_source[++_at]))
        {
            Token number = Number();
            if (_source[_at++] == c)
            {
                return number;
            }
        }

        _at = start;
        if (c == ';' && _source.Plain.AsSpan().TrimStart() is ['=', ..])
        {
            return new Token(TokenKind.Comma, start, ++_at, ";");
        }

        if (IsLetter(c) && c != 'π')
        {
            return Word();
        }

        // The parser would refuse this too, but only after all the text had been read.
        _depth += c is '(' or '[' or '{' ? 1 : c is ')' or ']' or '}' ? -1 : 0;
        if (_depth > FormulaLimits.MaxNesting)
        {
            throw _source.Error(FormulaLimits.TooDeep, start, start + 1);
        }

        // MATLAB and Julia put a dot before a sign that acts on each element.
        if (c == '.' && _source.Plain.AsSpan(start + 1) is ['^' or '*' or '/' or '+' or '-' or '<' or '>', ..] or ['=' or '!', '=', ..])
        {
            c = _source[++_at];
        }

        foreach ((string spelling, TokenKind kind, string text) in Signs)
        {
            if (spelling[0] == c && _source.Plain.AsSpan(_at).StartsWith(spelling, StringComparison.Ordinal))
            {
                _at += spelling.Length;
                return new Token(kind, start, _at, text);
            }
        }

        return c == '@' && _source[start + 1] == '(' ? new Token(TokenKind.Arrow, start, ++_at, "@") : throw Unexpected();
    }

    private Token Number()
    {
        int start = _at;
        SkipDigits();
        if (_source[_at] == '.')
        {
            _at++;
            SkipDigits();
        }

        // 2e-3 is a number, as is Mathematica's 2*^-3. But 2e or 2e-x starts with twice e.
        int digitsEnd = _at;
        int mark = _source[_at] is 'e' or 'E' ? 1 : _source[_at] == '*' && _source[_at + 1] == '^' ? 2 : 0;
        int exponent = _at + mark + (_source[_at + mark] is '+' or '-' ? 1 : 0);
        if (mark > 0 && char.IsAsciiDigit(_source[exponent]))
        {
            _at = exponent;
            Skip(char.IsAsciiDigit);
        }

        if (_source[_at] == '.' && char.IsAsciiDigit(_source[_at + 1]))
        {
            throw _source.Error("A number has one decimal point at most, and none in its exponent.", _at, _at + 1);
        }

        string digits = _source.Plain[start..digitsEnd].Replace("_", "", StringComparison.Ordinal);
        string power = _at > digitsEnd ? _source.Plain[(digitsEnd + mark).._at] : "0";
        return new Token(TokenKind.Number, start, _at, Value: _source.Build(start, _at, () => NumberLiteral.Read(digits, power)));
    }

    private Token Word()
    {
        int start = _at;
        string name = Stem();
        while (Libraries.Contains(name)
            && (_source[_at] == '.' ? 1 : _source[_at] == ':' && _source[_at + 1] == ':' ? 2 : 0) is > 0 and int dot
            && char.IsAsciiLetter(_source[_at + dot]))
        {
            _at += dot;
            name = Stem();
            name = name == "E" ? "e" : name;
        }

        StringBuilder word = new(name);
        while (_source[_at] == '_')
        {
            _at++;
            word.Append('_').Append(Subscript(isBase: name.Equals("log", StringComparison.OrdinalIgnoreCase)));
        }

        // A spreadsheet writes PI().
        _at += name.Equals("pi", StringComparison.OrdinalIgnoreCase) && _source[_at] == '(' && _source[_at + 1] == ')' ? 2 : 0;
        return new Token(TokenKind.Word, start, _at, word.ToString());
    }

    // Julia applies a function to each element with log.(u). A name that we lack is then refused as a function, not for its dot.
    private void SkipDotOfCall(Token name)
    {
        if (name is { Kind: TokenKind.Word, Text.Length: > 1 } && _source[_at] == '.' && _source[_at + 1] == '(')
        {
            _at++;
        }
    }

    // A Greek letter is a name by itself, so that sinθ is two words.
    private string Stem()
    {
        int start = _at++;
        Skip(IsGreek(_source[start]) ? char.IsAsciiDigit : c => char.IsAsciiDigit(c) || (IsLetter(c) && !IsGreek(c)));
        return _source.Plain[start.._at];
    }

    private string Subscript(bool isBase)
    {
        bool braced = _source[_at] == '{';
        int start = braced ? ++_at : _at;
        Skip(!char.IsAsciiDigit(_source[_at]) ? char.IsAsciiLetterOrDigit : c => char.IsAsciiDigit(c) || (isBase && c == '.'));
        string subscript = _source.Plain[start.._at];
        if (braced && _source[_at++] != '}')
        {
            throw _source.Error("A subscript holds a number or a name, and nothing else.", start - 1, start);
        }

        return subscript;
    }

    // Programs group digits as in 1_000_000.
    private void SkipDigits() =>
        Skip(c => char.IsAsciiDigit(c) || (c == '_' && char.IsAsciiDigit(_source[_at - 1]) && char.IsAsciiDigit(_source[_at + 1])));

    private void Skip(Func<char, bool> belongs)
    {
        while (belongs(_source[_at]))
        {
            _at++;
        }
    }

    private FormulaException Unexpected()
    {
        Rune.DecodeFromUtf16(_source.Plain.AsSpan(_at), out Rune rune, out int length);
        string hint = rune.Value switch
        {
            '!' => " There is no factorial: write the product.",
            '%' => " There is no remainder or percentage: write 5% as 0.05.",
            '?' => " Write a choice as if(a < b, p, q).",
            '&' => " Write two conditions as if(a < x < b, p, q), or one if inside another.",
            ';' => " Arguments are separated by commas, and a formula is one equation.",
            '.' => " Write a product with *.",
            '_' => " Write a number without separators.",
            '\'' or '"' or '‘' or '’' or '“' or '”' or '`' or '′' => " Leave out quotation marks, and write a derivative in full.",
            '±' or '∓' => " Solve for each sign in turn.",
            '\u00AD' => " It is a soft hyphen: delete it, or type - in its place.",
            _ => "",
        };
        bool visible = Rune.IsPunctuation(rune) || Rune.IsSymbol(rune) || Rune.IsLetter(rune) || Rune.IsNumber(rune);
        string shown = visible ? $"'{rune}'" : FormattableString.Invariant($"U+{rune.Value:X4}");
        return _source.Error($"The character {shown} has no meaning here.{hint}", _at, _at + length);
    }
}
