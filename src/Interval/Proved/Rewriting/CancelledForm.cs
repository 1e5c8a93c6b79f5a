using System.Numerics;

namespace PrecisionMath.Interval;

/// <summary>
/// Carries out by algebra the cancellations that defeat ranges, as a person would: it clears denominators, collects terms, takes out
/// common and repeated factors and exponentiates a sum of logarithms. So cosh(x) - sinh(x) becomes 1, tan(x) - 1/cos(x) becomes
/// sin(x) - 1, and x^2 - 2 x cos(x) + cos(x)^2 becomes (x - cos(x))^2.
/// Wherever f is defined, the result is f times something that is neither zero nor infinite: it has the same zeros, as often each.
/// </summary>
internal sealed class CancelledForm
{
    private const int LargestLogarithmMultiple = 12;
    private const int MostSpellings = 4;

    private readonly TermAlgebra _algebra = new();

    /// <summary>The rewritten formula, which may be defined where f is not; null if it is no different.</summary>
    public static Formula? Of(Formula f)
    {
        try
        {
            return new CancelledForm().Rewrite(f.Tape) is var result && result.Equals(f) ? null : result;
        }
        catch (FormulaException)
        {
            // Collecting constants has made one that is beyond the limits.
            return null;
        }
    }

    /// <summary>Whether the formula is shown to be zero wherever it is defined.</summary>
    public static bool Vanishes(Formula f) => (Of(f) ?? f) is { IsZero: true } or { Op: Op.Multiply, Operands: [_, { IsZero: true }] };

    /// <summary>The places of the factors of the whole formula's numerator. A product is worth more than its expansion.</summary>
    private static bool[] FindFactors(Tape tape)
    {
        bool[] isFactor = new bool[tape.Length];
        isFactor[^1] = true;
        for (int i = tape.Length - 1; i >= 0; i--)
        {
            Instruction step = tape.Instructions[i];
            if (isFactor[i] && step is { Op: Op.Multiply or Op.Divide or Op.Negate or Op.Abs } or { Op: Op.IntegerPower, N: > 0 })
            {
                isFactor[step.A] = isFactor[step.Op == Op.Multiply ? step.B : step.A] = true;
            }
        }

        return isFactor;
    }

    private Formula Rewrite(Tape tape)
    {
        ExactValue[] constants = ExactEvaluator.Run(tape, []);
        if (constants[^1].IsUndefined)
        {
            return 1;
        }

        TermSum[] sums = _algebra.Expand(tape, constants);
        bool[] isFactor = FindFactors(tape);
        Formula[] result = [.. tape.Subformulas];
        for (int i = 0; i < tape.Length; i++)
        {
            Instruction step = tape.Instructions[i];
            result[i] = !isFactor[i] ? result[i] : step.Op switch
            {
                Op.Multiply => result[step.A] * result[step.B],
                Op.Divide or Op.Negate => result[step.A],
                Op.Abs => Formula.Abs(result[step.A]),
                Op.IntegerPower when step.N > 0 => Formula.IntegerPower(result[step.A], step.N),
                _ => Numerator(Exponentiate(sums[i]) ?? sums[i]) ?? result[i],
            };
        }

        return result[^1];
    }

    private Formula? Numerator(TermSum? sum)
    {
        Formula factors = 1;
        while (sum is { Terms.Length: > 0 })
        {
            // An exponential is divided out of the first term, and any other atom as far as it divides all.
            TermSum terms = sum;
            PowerProduct common = new(sum.Atoms.Select(atom => (atom, IsExponential(atom)
                ? terms.Terms[0].Product.PowerOf(atom)
                : terms.Terms.Min(term => term.Product.PowerOf(atom)))));
            PowerProduct mayVanish = new(common.Factors.Where(factor => factor.Power.Sign > 0 && !IsExponential(factor.Atom)));
            factors *= _algebra.ToFormula(mayVanish);
            sum = sum * common.Pow(-1) * sum.Terms[0].Coefficient.Reciprocal();
            int divisor = sum?.Atoms.Where(atom => _algebra[atom].Sum is not null).DefaultIfEmpty(-1).Max() ?? -1;
            if (divisor < 0)
            {
                return sum is null ? null : factors * (WithRepeatedFactors(sum) ?? _algebra.ToFormula(Shortest(sum)));
            }

            sum = sum!.Substitute(divisor, 1, _algebra[divisor].Sum);
        }

        return sum is null ? null : (Formula)0;
    }

    private bool IsExponential(int atom) => _algebra[atom].OperandOf(Function.Exp) is not null;

    private TermSum Shortest(TermSum sum) => sum.Atoms.Aggregate(sum, (best, atom) =>
        _algebra.Respell(best, atom) is { } other && other.Terms.Length < best.Terms.Length ? other : best);

    /// <summary>The sum, up to a factor that is never zero, as a product of powers, if some spelling of it repeats a factor.</summary>
    private Formula? WithRepeatedFactors(TermSum sum)
    {
        foreach (TermSum terms in sum.Atoms.Select(atom => _algebra.Respell(sum, atom)).Prepend(sum).OfType<TermSum>().Take(MostSpellings))
        {
            PowerProduct least = new(terms.Atoms.Where(IsExponential)
                .Select(atom => (atom, terms.Terms.Min(term => term.Product.PowerOf(atom)))));
            if (terms * least.Pow(-1) is { Terms.Length: > 2 } polynomial && TermFactors.SquareFree(polynomial) is { } factors)
            {
                return factors.Aggregate((Formula)1, (product, part) =>
                    product * Formula.IntegerPower(_algebra.ToFormula(part.Factor), part.Power));
            }
        }

        return null;
    }

    /// <summary>
    /// For a sum s of multiples q log(u) and a rest r, the product of all u^(dq) less exp(-dr), which is exp(-dr) (exp(ds) - 1). Null
    /// unless there is something for a logarithm to cancel with, and a small d makes all dq whole.
    /// </summary>
    private TermSum? Exponentiate(TermSum sum)
    {
        (Rational Q, TermSum U)[] logs =
            [.. sum.Terms.Select(term => (term.Coefficient, U: _algebra.AntilogarithmOf(term.Product)!)).Where(log => log.U is not null)];
        if (logs.Length < 2 && !logs.Any(log => log.U.Atoms.Any(IsExponential)))
        {
            return null;
        }

        Rational d = logs.Aggregate(logs[0].Q.Reciprocal(), (multiple, log) => multiple * (multiple * log.Q).Denominator);
        return logs.Any(log => BigInteger.Abs((d * log.Q).Numerator) > LargestLogarithmMultiple)
            ? null
            : logs.Aggregate((TermSum?)Rational.One, (product, log) => product * _algebra.Pow(log.U, (long)(d * log.Q).Numerator))
                - _algebra.Exp(TermSum.Of(sum.Terms.Where(term => _algebra.AntilogarithmOf(term.Product) is null)) * -d);
    }
}
