using System.Globalization;

namespace PrecisionMath;

/// <summary>Checks a function's arguments and builds its formula.</summary>
/// <param name="source">The text.</param>
/// <param name="name">The function, with its name in lower case.</param>
/// <param name="arguments">The group that follows it.</param>
internal readonly struct FunctionCall(Source source, Token name, Token arguments)
{
    private List<Formula> Parts => arguments.Group!.Parts;

    private List<Token> Separators => arguments.Group!.Separators;

    /// <summary>The real root of the given degree, which is odd in x if the degree is.</summary>
    public static Formula Root(Formula x, Formula degree)
    {
        if (degree is not { Op: Op.Number, Value: { IsInteger: true, Sign: > 0 } })
        {
            throw new FormulaException("The degree of a root must be a positive whole number. Write any other as a power, x^(1/n).");
        }

        return degree.Value == 3 ? Formula.Cbrt(x)
            : degree.IsOne || degree.Value.Numerator.IsEven ? Formula.Pow(x, 1 / degree)
            : Formula.If(x < 0, -Formula.Pow(-x, 1 / degree), Formula.Pow(x, 1 / degree));
    }

    public Formula Build()
    {
        if (name.Text == "if")
        {
            return Choice();
        }

        if (Separators.FindIndex(separator => separator.Kind == TokenKind.Relation) is >= 0 and int relation)
        {
            throw Group.Misplaced(source, Separators[relation]);
        }

        switch (name.Text)
        {
            case "min" or "max":
                Require(Parts.Count >= 2, "two or more arguments", "a, b");
                RefuseDecimalCommas(couldBeMeant: Parts.Count > 2);
                return Parts.Aggregate(name.Text == "min" ? Formula.Min : Formula.Max);
            case "chebyshevt" or "chebyshevu":
                Require(Parts is [{ Op: Op.Number }, _], "a whole number, its degree, and then the argument", "5, x");
                return Formula.Chebyshev(name.Text == "chebyshevt" ? Op.ChebyshevT : Op.ChebyshevU, Parts[0].Value, Parts[1]);
            case "pow" or "power":
                Require(Parts.Count == 2, "a base and an exponent", "x, 3");
                return Formula.Pow(Parts[0], Parts[1]);
            case "eq" or "rational":
                Require(Parts.Count == 2, "two arguments", "a, b");
                return name.Text == "eq" ? Parts[0] - Parts[1] : Parts[0] / Parts[1];
            case "nthroot":
                Require(Parts.Count == 2, "a value and a degree", "x, 5");
                return Root(Parts[0], Parts[1]);
            case "hypot":
                Require(Parts.Count == 2, "two arguments", "a, b");
                return Formula.Sqrt(Formula.Pow(Parts[0], 2) + Formula.Pow(Parts[1], 2));
            case "log" when Parts.Count == 2:
                return LogarithmWithBase();
            default:
                Require(Parts.Count == 1, "one argument", "x");
                return Vocabulary.FunctionOfOneArgument(name.Text)?.Invoke(Parts[0]) ?? Logarithm(Parts[0], SubscriptBase());
        }
    }

    private static Formula Logarithm(Formula x, Formula radix) => radix switch
    {
        { Op: Op.E } => Formula.Log(x),
        { Op: Op.Number } when radix.Value == 2 => Formula.Log2(x),
        { Op: Op.Number } when radix.Value == 10 => Formula.Log10(x),
        _ => Formula.Log(x) / Formula.Log(radix),
    };

    // Mathematica and Julia, known by square brackets and by dots, put the base first. Other languages put it last.
    private Formula LogarithmWithBase()
    {
        if (arguments.Text == "[" || source[name.End] == '.' || source.IsBroadcast)
        {
            return Logarithm(Parts[1], Parts[0]);
        }

        RefuseDecimalCommas(couldBeMeant: true);
        return Parts is [{ IsConstant: false }, { IsConstant: true }]
            ? Logarithm(Parts[0], Parts[1])
            : throw source.Error("It is unclear which argument is the base: write log(x)/log(b) for base b.", arguments);
    }

    private Formula SubscriptBase()
    {
        string subscript = name.Text["log_".Length..];
        return subscript == "e" ? Formula.E
            : double.TryParse(subscript, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _)
                && char.IsAsciiDigit(subscript[0])
                ? NumberLiteral.Read(subscript, "0")
            : throw source.Error("The base in a subscript must be a number: write log(x)/log(b) for any other base b.", name);
    }

    /// <summary>if(a &lt; b, p, q), where the condition may be a chain such as 0 &lt; x &lt;= 1.</summary>
    private Formula Choice()
    {
        int relations = Separators.TakeWhile(separator => separator.Kind == TokenKind.Relation).Count();
        Require(
            relations > 0 && Separators[relations..] is [{ Kind: TokenKind.Comma }, { Kind: TokenKind.Comma }],
            "a comparison and two values",
            "x < 0, -x, x");
        Formula choice = Parts[^2];
        for (int k = relations - 1; k >= 0; k--)
        {
            choice = Formula.If(new Condition(Parts[k], FormulaPrinter.ComparisonOf(Separators[k].Text), Parts[k + 1]), choice, Parts[^1]);
        }

        return choice;
    }

    private void Require(bool holds, string what, string example)
    {
        if (!holds)
        {
            RefuseDecimalCommas(
                couldBeMeant: Separators.Count(separator => separator.Kind == TokenKind.Comma) > example.AsSpan().Count(','));
            string function = source.Excerpt(name);
            throw source.Error($"{function} takes {what}, as in {function}({example}).", name.Start, arguments.End);
        }
    }

    private void RefuseDecimalCommas(bool couldBeMeant)
    {
        foreach (Token separator in Separators)
        {
            if (couldBeMeant && Group.MayBeDecimalComma(source, separator))
            {
                string reason = Group.Misplaced(source, separator).Reason;
                throw source.Error(reason + " Between two arguments, put a space after the comma.", separator);
            }
        }
    }
}
