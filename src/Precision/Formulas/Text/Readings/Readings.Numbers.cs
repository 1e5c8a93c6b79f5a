namespace PrecisionMath;

// Numbers that may be something else, and things that may be numbers.
internal sealed partial class Readings
{
    /// <summary>2E-1 beside an E, and 3e-2x, which may be a power that lost its superscript in the copying.</summary>
    private string? ExponentMark(int i)
    {
        string text = Text(i);
        int mark = text.AsSpan().IndexOfAny('e', 'E');
        if (mark < 0)
        {
            return null;
        }

        (string mantissa, string letter, string exponent) = (text[..mark], text[mark..(mark + 1)], text[(mark + 1)..]);
        string size = exponent.TrimStart('+', '-');

        // Only programs pad an exponent with a zero.
        if (size.StartsWith('0'))
        {
            return null;
        }

        bool mayBeCoefficient = mantissa != "1" && size.Length == 1;
        bool letterIsInUse = _usesOfUnknowns.ContainsKey(letter) || (letter == "E" && LacksUnknown)
            || (mayBeCoefficient && (_bareEulers.Contains(letter) || (size == "1" && _exponentials.Contains(letter))));
        if (letterIsInUse && size != exponent)
        {
            string number = Spelt(mantissa, exponent), sum = $"{mantissa}*{letter} {exponent[0]} {size}";
            string other = $"{mantissa} times {letter} {(exponent[0] == '+' ? "plus" : "minus")} {size}";
            return Either(text, $"the number {number}", number, other, sum);
        }

        if (letter == "e" && mayBeCoefficient && IsUnknown(i + 1) && Touches(i + 1))
        {
            string product = $"{Spelt(mantissa, exponent)}*{Text(i + 1)}";
            return Either(Text(i, i + 1), "a product", product, "a power of e", $"{mantissa}*e^({exponent}*{Text(i + 1)})");
        }

        return null;
    }

    /// <summary>1.5 e-3, 1e - 5, 1e^-5 and 1e(-5): a number with an exponent, typed so that its e is Euler's number.</summary>
    private string? BrokenExponent(int i)
    {
        if (At(i).Kind != TokenKind.Number || !IsLetter(i + 1, Op.E) || IsExponent(i) || Text(i).AsSpan().ContainsAny("eE^"))
        {
            return null;
        }

        bool isPower = At(i + 2).Kind == TokenKind.Caret;
        int open = isPower ? i + 3 : i + 2;
        bool isBracketed = At(open).Kind == TokenKind.Open;
        int first = isBracketed ? open + 1 : open, size = IsSign(first) ? first + 1 : first, last = isBracketed ? size + 1 : size;
        if (!IsWhole(size) || (isBracketed ? At(last).Kind != TokenKind.Close : At(last + 1).Kind == TokenKind.Caret))
        {
            return null;
        }

        // Nobody writes 1e for e, while 2e - 1 and 2e^3 mean what they say.
        bool isMantissa = IsOne(i) || (Text(i) is [not '0', '.', _, ..] && At(first).Kind == TokenKind.Minus);
        if (!isMantissa && (isPower || isBracketed || !(Touches(size) || Touches(first))))
        {
            return null;
        }

        string exponent = (IsSign(first) ? Text(first) : "") + Text(size), number = Spelt(Text(i), exponent);
        string taken = isPower ? $"exp({exponent})" : isBracketed ? $"e*({exponent})" : $"e {Text(first)} {Text(size)}";
        return Either(Text(i, last), "a formula in Euler's number e", $"{Text(i)}*{taken}", $"the number {number}", number);
    }

    /// <summary>2\frac{1}{2}.</summary>
    private string? MixedNumber(int i)
    {
        if (At(i + 1).Text != "frac" || IsExponent(i) || !IsWhole(i) || !IsWhole(i + 3) || !IsWhole(i + 6)
            || (At(i + 4).Text, At(i + 7).Text) is not ("}", "}") || At(i + 6).Value!.IsZero)
        {
            return null;
        }

        (Formula whole, Formula part) = (At(i).Value!, At(i + 3).Value! / At(i + 6).Value!);
        string fraction = $"\\frac{{{Text(i + 3)}}}{{{Text(i + 6)}}}";
        return Either(
            Text(i) + fraction,
            $"the product {Brief(whole * part)}",
            $"{Text(i)}*{fraction}",
            $"the mixed number {Brief(whole + part)}",
            $"({Text(i)} + {Text(i + 3)}/{Text(i + 6)})");
    }

    /// <summary>x^1/2. Nobody writes a first power, while x^3/2 means what it says.</summary>
    private string? FractionalPower(int i)
    {
        if (!IsOne(i + 1) || At(i + 2).Kind != TokenKind.Over || At(i + 3).Kind is not (TokenKind.Number or TokenKind.Symbol))
        {
            return null;
        }

        string degree = Text(i + 3);
        return Either(Text(i, i + 3), $"the power 1 and then a division by {degree}", $"/{degree}", "a root", $"^(1/{degree})");
    }

    /// <summary>3e-x, and e-x among signs that have spaces: a power that lost its superscript in the copying.</summary>
    private string? FallenExponent(int i)
    {
        int last = At(i + 2).Kind == TokenKind.Number ? i + 3 : i + 2;
        if (At(i).Text != "e" || !IsLetter(i, Op.E) || !IsSign(i + 1) || !IsUnknown(last)
            || !Touches(i + 1) || !Touches(i + 2) || !Touches(last)
            || !(HasCoefficient(i) || (_spacesItsSigns && At(i + 1).Kind == TokenKind.Minus)))
        {
            return null;
        }

        (string sign, string term) = (Text(i + 1), Text(i + 2, last));
        return Either(Text(i, last), sign == "+" ? "a sum" : "a difference", $"e {sign} {term}", "a power of e", $"e^({sign}{term})");
    }

    /// <summary>A number with an exponent, written without the letter.</summary>
    private static string Spelt(string mantissa, string exponent)
    {
        bool isShort = exponent.TrimStart('+', '-').Length == 1 && mantissa.Length < 20
            && mantissa.All(c => char.IsAsciiDigit(c) || c == '.');
        return isShort && NumberLiteral.Read(mantissa, exponent).ToString() is string plain && !plain.AsSpan().ContainsAny('e', '/')
            ? plain
            : $"({mantissa}*10^{exponent.TrimStart('+')})";
    }

    private static string Brief(Formula number) => number.ToString() is { Length: <= 40 } text ? text : "that they make";
}
