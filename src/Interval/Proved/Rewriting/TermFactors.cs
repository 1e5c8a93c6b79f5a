namespace PrecisionMath.Interval;

/// <summary>
/// Divides and factors sums of terms, as polynomials in their atoms. Each factor comes from an exact division, so nothing rests on the
/// greatest common divisors being the greatest. Null stands for too much work.
/// </summary>
internal sealed class TermFactors
{
    private const int MostSteps = 2000;

    private int _steps;

    private bool MayStep => _steps++ < MostSteps;

    /// <summary>
    /// Factors whose powers multiply to a nonzero multiple of the sum, by Musser's algorithm; null if none is found to be repeated.
    /// </summary>
    public static List<(TermSum Factor, int Power)>? SquareFree(TermSum sum)
    {
        TermFactors algebra = new();
        List<(TermSum Factor, int Power)> factors = [];
        TermSum? rest = sum;
        foreach (int atom in sum.Atoms)
        {
            // The atom times the derivative by it has each factor of the sum that holds the atom once less. Then w has each of those once,
            // and throughout the loop the sum is the factors so far times w^power times the rest.
            TermSum? slope = TermSum.Of(rest.Terms.Select(term => (term.Coefficient * term.Product.PowerOf(atom), term.Product)));
            TermSum? repeated = algebra.Gcd(rest, slope), w = algebra.Divide(rest, repeated);
            rest = repeated;
            for (int power = 1; w?.Atoms.Any() == true; power++)
            {
                TermSum? more = algebra.Gcd(w, rest);
                if (algebra.Divide(w, more) is not { } factor)
                {
                    return null;
                }

                factors.Add((factor, power));
                (w, rest) = (more, algebra.Divide(rest, more));
            }

            if (w is null || rest is null)
            {
                return null;
            }
        }

        factors.Add((rest, 1));
        factors.RemoveAll(part => !part.Factor.Atoms.Any());
        return factors.Exists(part => part.Power > 1) ? factors : null;
    }

    /// <summary>How often a sum that is not constant is shown to divide another that is not zero.</summary>
    public static int TimesDividing(TermSum divisor, TermSum sum)
    {
        TermFactors algebra = new();
        int times = 0;
        for (TermSum? rest = sum; divisor.Atoms.Any() && (rest = algebra.Divide(rest, divisor)) is { Terms.Length: > 0 };)
        {
            times++;
        }

        return times;
    }

    private static Rational Degree(TermSum sum, int atom) => sum.Terms.Max(term => term.Product.PowerOf(atom));

    private static TermSum? Coefficient(TermSum sum, int atom, Rational power) =>
        TermSum.Of(sum.Terms.Where(term => term.Product.PowerOf(atom) == power)) * PowerProduct.Of(atom, -power);

    /// <summary>The term with the highest power of the highest atom, and so on down.</summary>
    private static (Rational Coefficient, PowerProduct Product) Leading(TermSum sum) =>
        sum.Terms.Aggregate((a, b) => (a.Product * b.Product.Pow(-1)).Factors[^1].Power.Sign > 0 ? a : b);

    /// <summary>The quotient by a sum that is not zero; null unless it is exact.</summary>
    private TermSum? Divide(TermSum? a, TermSum? b)
    {
        TermSum? quotient = Rational.Zero;
        while (a is { Terms.Length: > 0 } && b is not null && MayStep)
        {
            ((Rational p, PowerProduct x), (Rational q, PowerProduct y)) = (Leading(a), Leading(b));
            PowerProduct ratio = x * y.Pow(-1);
            TermSum? term = Array.Exists(ratio.Factors, factor => factor.Power.Sign < 0) ? null : TermSum.Of([(p / q, ratio)]);
            (a, quotient) = (a - (term * b), quotient + term);
        }

        return a is { Terms: [] } && b is not null ? quotient : null;
    }

    /// <summary>Euclid's algorithm in the highest atom, with each remainder freed of the factors that lack that atom.</summary>
    private TermSum? Gcd(TermSum? a, TermSum? b)
    {
        if (a is null || b is null || !MayStep)
        {
            return null;
        }

        if (a.Terms is [] || b.Terms is [])
        {
            TermSum other = a.Terms is [] ? b : a;
            return other.Terms is [] ? other : other * Leading(other).Coefficient.Reciprocal();
        }

        if (!a.Atoms.Any() || !b.Atoms.Any())
        {
            return Rational.One;
        }

        int atom = a.Atoms.Concat(b.Atoms).Max();
        (TermSum? contentOfA, TermSum? contentOfB) = (Content(a, atom), Content(b, atom));
        (a, b) = (Divide(a, contentOfA), Divide(b, contentOfB));
        while (a is not null && b is { Terms.Length: > 0 })
        {
            TermSum? remainder = Remainder(a, b, atom);
            (a, b) = (b, remainder is null or { Terms: [] } ? remainder : Divide(remainder, Content(remainder, atom)));
        }

        return b is null ? null : Gcd(a, b) * Gcd(contentOfA, contentOfB);
    }

    /// <summary>The greatest factor that lacks the atom.</summary>
    private TermSum? Content(TermSum sum, int atom) => sum.Terms.Select(term => term.Product.PowerOf(atom)).Distinct()
        .Aggregate((TermSum?)Rational.Zero, (common, power) => Gcd(common, Coefficient(sum, atom, power)));

    /// <summary>What is left of a multiple of a, by a factor that lacks the atom, after division by b.</summary>
    private TermSum? Remainder(TermSum? a, TermSum b, int atom)
    {
        Rational n = Degree(b, atom);
        while (a is { Terms.Length: > 0 } && Degree(a, atom) is var m && m >= n)
        {
            a = MayStep ? (a * Coefficient(b, atom, n)) - (b * Coefficient(a, atom, m) * PowerProduct.Of(atom, m - n)) : null;
        }

        return a;
    }
}
