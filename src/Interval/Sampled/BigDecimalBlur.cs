using ExtendedNumerics;

namespace PrecisionMath.Interval;

/// <summary>
/// How far the settings of the package blur a zero of a lambda. Whatever the working precision, its quotients have
/// <see cref="BigDecimal.Precision"/> digits, and under <see cref="BigDecimal.AlwaysTruncate"/> all its results have that many places.
/// </summary>
/// <param name="f">The function.</param>
/// <param name="bounds">The ends of the interval, in order.</param>
/// <param name="cancellationToken">Ends the calls of f. Its values then count as lost in truncation.</param>
internal sealed class BigDecimalBlur(
    Func<DecimalFloat, DecimalFloat> f, (DecimalFloat From, DecimalFloat To) bounds, CancellationToken cancellationToken)
{
    // A value is clear of the truncations that made it once it is this many of their steps from 0.
    private const int ClearSteps = 16;

    // The error of a quotient may move a zero by 10^this times its own share.
    private const int MostLostDigits = 6;
    private const int SlopeDigits = 3;

    private readonly int _precision = BigDecimal.Precision;
    private long _evaluations;

    /// <summary>The zeros, with their error bounds widened to where the values of f can be believed.</summary>
    public ZeroSet<BigDecimal> Widen(ZeroSet<DecimalFloat> zeros)
    {
        Zero<BigDecimal>[] widened =
            [.. zeros.Select(zero => new Zero<BigDecimal>(zero.Value.Value, false, zero.Multiplicity, Around(zero)))];
        return new(widened, [.. zeros.Undecided], zeros.Search, zeros.Evaluations + _evaluations, zeros.ProofEvaluations);
    }

    private BigFloat Around(Zero<DecimalFloat> zero)
    {
        using WorkingPrecision scope = WorkingPrecision.Bits(WorkingPrecision.CurrentBits + DecimalFloat.GuardBits);
        (DecimalFloat x, DecimalFloat radius) = (zero.Value, DecimalFloat.FromBigFloat(zero.ErrorBound).Rounded(SlopeDigits));
        DecimalFloat first = radius, size = DecimalFloat.Abs(x), widest = size.TimesPowerOfTen(MostLostDigits - _precision);
        if (zero.Multiplicity == 1 && radius < widest)
        {
            // On one stair of a quotient, f has the slope of its other terms alone.
            DecimalFloat far = Slope(x, size.TimesPowerOfTen(-_precision / 2));
            DecimalFloat leeway = DecimalFloat.Abs(far).TimesPowerOfTen(-SlopeDigits);
            radius = Grow(radius, widest, h => !(DecimalFloat.Abs(Slope(x, h) - far) > leeway));
        }

        if (BigDecimal.AlwaysTruncate)
        {
            DecimalFloat clear = DecimalFloat.FromBigFloat(ClearSteps).TimesPowerOfTen(-_precision);
            radius = Grow(radius, bounds.To - bounds.From, h => IsClear(x - h, clear) && IsClear(x + h, clear));
        }

        return radius > first ? radius.ToBigFloat(DecimalFloat.GuardBits) : zero.ErrorBound;
    }

    /// <summary>About the least radius, from the given one up to the widest, that passes a test.</summary>
    private static DecimalFloat Grow(DecimalFloat radius, DecimalFloat widest, Func<DecimalFloat, bool> passes)
    {
        if (DecimalFloat.IsZero(radius) || radius >= widest || passes(radius))
        {
            return radius;
        }

        (long failed, long passed) = (0, widest.Decade - radius.Decade + 1);
        while (passed - failed > 1)
        {
            long middle = (failed + passed) / 2;
            (failed, passed) = passes(radius.TimesPowerOfTen(middle)) ? (failed, middle) : (middle, passed);
        }

        return DecimalFloat.MinMagnitude(radius.TimesPowerOfTen(passed), widest);
    }

    private bool IsClear(DecimalFloat x, DecimalFloat clear) => x < bounds.From || x > bounds.To || !(DecimalFloat.Abs(At(x)) < clear);

    private DecimalFloat Slope(DecimalFloat x, DecimalFloat h)
    {
        (DecimalFloat low, DecimalFloat high) = (x - h < bounds.From ? bounds.From : x - h, x + h > bounds.To ? bounds.To : x + h);
        return (At(high) - At(low)) / (high - low);
    }

    private DecimalFloat At(DecimalFloat x)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return DecimalFloat.Zero;
        }

        _evaluations++;
        return f(x);
    }
}
