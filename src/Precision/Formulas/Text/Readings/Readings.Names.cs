using System.Text.RegularExpressions;

namespace PrecisionMath;

// Names that may be products or powers, and constants that may be names.
internal sealed partial class Readings
{
    /// <summary>ex, xe, e2x, x2, iz, pir: the unknown's name can be cut into constants, powers and one usual letter.</summary>
    private string? JoinedName(int i)
    {
        string name = At(i).Text;
        if (_namesAreDeclared || name.Length is < 2 or > 10 || JoinedNames().Match(name) is not { Success: true } match)
        {
            return null;
        }

        string Part(string group, string before = "") => match.Groups[group].Success ? before + match.Groups[group].Value : "";
        string exponent = Part("rate") + Part("inner") + Part("innerPower", "^");
        string[] factors = [Part("i"), Part("pi"), Part("outer") + Part("outerPower", "^"), Part("e")];
        string product = string.Join('*', factors.Where(factor => factor != ""));
        (string other, string spelling) = exponent.Length switch
        {
            0 => (product.Contains('*', StringComparison.Ordinal) ? "a product" : "a power", product),
            1 => ("a power or a multiple of e", $"{product}^{exponent} or {product}*{exponent}"),
            _ => ("a power of e", $"{product}^({exponent})"),
        };
        return Either(name, "the name of the unknown", name.Insert(name.Length - 1, "_"), other, spelling);
    }

    /// <summary>pix or ix, where x is nowhere else and nothing shows that signs are being left out.</summary>
    private string? SplitName(int i)
    {
        bool Continues(int k) =>
            At(k).Kind == TokenKind.Symbol && Touches(k)
            && char.IsAsciiLetter(_source[At(k).Start]) && char.IsAsciiLetter(_source[At(k).Start - 1]);

        if (_namesAreDeclared || _callsFunction || Continues(i) || !Continues(i + 1) || Continues(i + 2) || HasCoefficient(i)
            || At(i - 1).Kind == TokenKind.Open || _usesOfUnknowns.GetValueOrDefault("x") != 1 || !(IsUnknown(i) || IsUnknown(i + 1)))
        {
            return null;
        }

        string name = Text(i, i + 1);
        return Either(name, "a product", $"{Text(i)}*{Text(i + 1)}", "the name of the unknown", $"{Text(i)}_{Text(i + 1)}");
    }

    /// <summary>e as an eccentricity, E as an energy or a modulus, and i or I as a rate of interest or a current.</summary>
    private string? LetterAsConstant(int i)
    {
        string letter = At(i).Text;
        (string taken, string spelling, string other) = letter switch
        {
            "e" or "E" when IsLetter(i, Op.E) && MayNotBeEulers(i) && BrokenExponent(i - 1) is null =>
                ("Euler's number 2.718...", "exp(1)", letter == "e" ? "an eccentricity" : "an energy or a modulus"),
            "i" or "I" when IsLetter(i, Op.I) && MayNotBeImaginary(i) => ("the imaginary unit", "%i", "a rate of interest or a current"),
            _ => default,
        };
        return taken is null ? null
            : LacksUnknown ? Either(letter, taken, spelling, "the unknown", "another letter, such as x")
            : Either(letter, taken, spelling, $"a quantity such as {other}", "its value, as a number, in its place");
    }

    private bool MayNotBeEulers(int i)
    {
        string letter = At(i).Text;
        if (LacksUnknown)
        {
            return true;
        }

        if (_exponentials.Contains(letter) || _isMathematica || _usesOfUnknowns.Count == 0)
        {
            return false;
        }

        int next = At(i + 1).Kind == TokenKind.Times ? i + 2 : i + 1;
        if (letter == "E")
        {
            return At(next).StartsOperand || At(i - 1).Kind is TokenKind.Times or TokenKind.Symbol;
        }

        // The marks of an orbit: the anomaly E, e sin(x), sin(x)*e, 1 - e^2 and (1 - e).
        return _usesOfUnknowns.ContainsKey("E") || IsWave(next) || IsOneMinusSquare(i)
            || (At(i - 1).Kind == TokenKind.Times && At(i - 2).Kind == TokenKind.Close && IsWave(i - 5))
            || (At(i - 3).Kind == TokenKind.Open && IsOne(i - 2) && At(i - 1).Kind == TokenKind.Minus && At(i + 1).Kind == TokenKind.Close);
    }

    private bool MayNotBeImaginary(int i)
    {
        if (LacksUnknown)
        {
            return true;
        }

        if (HasCoefficient(i) || _isMathematica || _usesOfUnknowns.Count == 0 || _usesOfUnknowns.ContainsKey("z"))
        {
            return false;
        }

        // (1 + i)^n and (1 + i/12)^360 compound interest, E*I is a beam's stiffness, and the names are those of loans and circuits.
        int close = At(i + 1).Kind == TokenKind.Over ? i + 3 : i + 1;
        bool compounds = IsOne(i - 2) && At(i - 1).Kind == TokenKind.Plus && At(close).Kind == TokenKind.Close
            && At(close + 1).Kind == TokenKind.Caret && !(At(close + 2).Value is { Op: Op.Number } power && power.Value < 5);
        return compounds || At(At(i - 1).Kind == TokenKind.Times ? i - 2 : i - 1).Text == "E"
            || (_usesOfUnknowns.Count == 1
                && _usesOfUnknowns.Keys.First().ToUpperInvariant() is "N" or "P" or "R" or "V" or "PV" or "FV" or "PMT");
    }

    /// <summary>Whether a constant is written as a bare letter. %e, Math.E and \mathrm{e} leave no doubt.</summary>
    private bool IsLetter(int i, Op constant) =>
        At(i).Value?.Op == constant && At(i).End == At(i).Start + 1 && _source.Typed(At(i).Start) is not ('\\' or 'ℯ' or 'ⅇ' or 'ⅈ');

    private bool IsWave(int i) => At(i) is { Kind: TokenKind.Function, Text: "sin" or "cos" or "sinh" or "cosh" };

    private bool IsOneMinusSquare(int i)
    {
        int exponent = At(i + 2).Kind == TokenKind.Open && At(i + 4).Kind == TokenKind.Close ? i + 3 : i + 2;
        return At(i - 3).Kind == TokenKind.Open && IsOne(i - 2) && At(i - 1).Kind == TokenKind.Minus && At(i + 1).Kind == TokenKind.Caret
            && IsWhole(exponent) && Text(exponent) == "2";
    }

    [GeneratedRegex(
        "^(?<i>i)?(?<pi>pi)?((?<outer>[xyzt]|(?<=pi)[nr])(?<outerPower>[2-9])?)?"
            + @"((?<e>e)((?<rate>[2-9])?(?<inner>(?(outer)\k<outer>|[xyzt]))(?<innerPower>[2-9])?)?)?$(?<=[nrxyzt].*)",
        RegexOptions.ExplicitCapture)]
    private static partial Regex JoinedNames();
}
