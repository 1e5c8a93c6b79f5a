namespace PrecisionMath;

/// <summary>Reads the tokens of one level of brackets by precedence, and refuses what people read in more than one way.</summary>
/// <param name="source">The text.</param>
/// <param name="tokens">The tokens, in which all inner brackets are already groups.</param>
/// <param name="at">The place of the first token of this level, which runs to the end of the list.</param>
/// <param name="end">What follows the last token.</param>
internal sealed partial class ExpressionReader(Source source, List<Token> tokens, int at, Token end)
{
    // Only towers of powers and chains such as sin cos tan x recurse.
    private const int MaxDepth = 100;

    private int _depth;

    private Token Next => Peek(0);

    private Token Last => tokens[at - 1];

    public Group ReadAll()
    {
        Group group = new([Sum()], []);
        while (Next.Kind is TokenKind.Comma or TokenKind.Relation)
        {
            group.Separators.Add(Take());
            group.Parts.Add(Sum());
        }

        return Next.Kind == TokenKind.End
            ? group
            : throw source.Error(
                $"'{source.Excerpt(Next)}' has no meaning here.{(Next.Text == ":" ? " Division is written /." : "")}", Next);
    }

    private Token Peek(int ahead) => at + ahead < tokens.Count ? tokens[at + ahead] : end;

    private Token Take() => tokens[at++];

    private string TextFrom(int start) => source.Excerpt(start, Last.End);

    private Formula Combine(Token sign, Formula left, Formula right) => source.Build(sign.Start, sign.End, () => sign.Kind switch
    {
        TokenKind.Plus => left + right,
        TokenKind.Minus => left - right,
        TokenKind.Over => left / right,
        _ => left * right,
    });

    private Formula Sum()
    {
        Formula sum = Product();
        while (Next.Kind is TokenKind.Plus or TokenKind.Minus)
        {
            sum = Combine(Take(), sum, Product());
        }

        return sum;
    }

    private Formula Product()
    {
        int start = Next.Start;
        Formula product = Signed(Power);
        Token? division = null;
        while (true)
        {
            if (Next.Kind is TokenKind.Times or TokenKind.Over)
            {
                division = Next.Kind == TokenKind.Over ? Next : null;
                product = Combine(Take(), product, Signed(Power));
            }
            else if (Next.StartsOperand)
            {
                CheckProductWithoutSign();
                product = division is Token over ? throw AmbiguousDivision(start, over) : Combine(Next, product, Power());
            }
            else
            {
                return product;
            }
        }
    }

    private void CheckProductWithoutSign()
    {
        if (source.Plain.AsSpan(Last.End..Math.Max(Last.End, Next.Start)).Contains('\n'))
        {
            throw source.Error("A new line starts here without a sign. Give one equation, or join the lines with + or *.", Next);
        }

        if (Next.Kind == TokenKind.Number)
        {
            (string left, string right) = (source.Excerpt(Last), source.Excerpt(Next));
            string other = Last.Kind != TokenKind.Number ? $"or {left}^{right} for a power"
                : (Peek(1).Kind, Peek(2).Kind) is (TokenKind.Over, TokenKind.Number)
                    ? $"or ({left} + {right}/{source.Excerpt(Peek(2))}) for a mixed number"
                : "or one number without spaces";
            throw source.Error($"A sign is missing before {right}: write {left}*{right} for a product, {other}.", Next);
        }

        if (Last is { Kind: TokenKind.Symbol, Value.IsConstant: false } && Next is { Kind: TokenKind.Group, Text: "(" or "[" }
            && Next.End - Next.Start <= 5 && source.Plain[(Next.Start + 1)..(Next.End - 1)] is string index && index.All(char.IsAsciiDigit))
        {
            string name = source.Excerpt(Last);
            throw source.Error($"This may be an index or a product: write {name}{index} for a name, or {name}*{index}.", Next);
        }
    }

    private FormulaException AmbiguousDivision(int start, Token over)
    {
        (string numerator, string denominator, Token place) = (source.Excerpt(start, over.Start), TextFrom(over.End), Next);
        Power();
        string factor = TextFrom(place.Start);
        return source.Error(
            $"{TextFrom(start)} can be read in two ways: "
                + $"write ({numerator}/{denominator})*{factor} or {numerator}/({denominator}*{factor}).",
            over.Start,
            Last.End);
    }

    private Formula Signed(Func<Formula> operand)
    {
        bool negative = false;
        while (Next.Kind is TokenKind.Plus or TokenKind.Minus)
        {
            negative ^= Take().Kind == TokenKind.Minus;
        }

        return negative ? -operand() : operand();
    }

    private Formula Power()
    {
        if (++_depth > MaxDepth)
        {
            throw source.Error("Powers and functions are nested too deeply: the limit without brackets is 100 levels.", Next);
        }

        int start = Next.Start;
        Formula value = Primary();
        if (Next.Kind == TokenKind.Degree)
        {
            Take();
            value = source.Build(start, Last.End, () => value * Formula.Pi / 180);
        }

        if (Next.Kind == TokenKind.Caret)
        {
            Token caret = Take();
            Formula exponent = Signed(Power);
            if (value.IsConstant && exponent.IsConstant && Last.Kind != TokenKind.Group
                && Next.Kind is TokenKind.Symbol or TokenKind.Group && Next.Start == Last.End)
            {
                (string power, string factor) = (TextFrom(start), source.Excerpt(Next));
                string other = $"{source.Excerpt(start, caret.End)}({TextFrom(caret.End)}*{factor})";
                throw source.Error($"{power}{factor} can be read in two ways: write {other} or ({power})*{factor}.", caret.Start, Next.End);
            }

            value = source.Build(start, Last.End, () => Formula.Pow(value, exponent));
        }

        _depth--;
        return value;
    }

    private Formula Primary() => Next.Kind switch
    {
        TokenKind.Number or TokenKind.Symbol => Take().Value!,
        TokenKind.Group => Take().Group!.Single(source),
        TokenKind.Function => Call(),
        TokenKind.End when end.Text == "" =>
            throw source.Error($"The formula ends too soon: something must follow '{source.Excerpt(Last)}'.", Next),
        _ => throw source.Error($"A number, a name or a bracket is missing before '{source.Excerpt(Next)}'.", Next),
    };
}
