namespace PrecisionMath;

/// <summary>
/// Bounds a positive function of a small t &gt; 0: at each t it is exp(a/t) t^p L^q, with L = log(1/t), for some numbers a, p and q of
/// the three ranges.
/// </summary>
internal readonly record struct GrowthBounds(Range<DoubleEnd> A, Range<DoubleEnd> P, Range<DoubleEnd> Q)
{
    public static GrowthBounds operator *(GrowthBounds a, GrowthBounds b) => new(a.A + b.A, a.P + b.P, a.Q + b.Q);

    public GrowthBounds Pow(Range<DoubleEnd> exponent) => new(A * exponent, P * exponent, Q * exponent);

    /// <summary>Encloses the values for all t up to a reach, which is at most 1/16 unless A and Q are zero.</summary>
    public Range<T> Values<T>(T reach)
        where T : struct, IRangeEnd<T>
    {
        // With u = 1/t, the logarithm is a u - p log u + q log log u. Its fastest term is taken out as a factor.
        Range<T> t = new(default, reach), a = A.To<T>(reach.Bits), p = P.To<T>(reach.Bits), q = Q.To<T>(reach.Bits);
        Range<T> logU = -RangeFunctions<T>.Apply(Function.Log, t);
        if (A.IsZero && P.IsZero)
        {
            return Q.IsZero ? 1 : RangeFunctions<T>.Apply(Function.Exp, q * RangeFunctions<T>.Apply(Function.Log, logU));
        }

        Range<T> perLog = Q.IsZero ? -p : (q * LogOverItself(logU)) - p;
        return RangeFunctions<T>.Apply(Function.Exp, A.IsZero ? perLog * logU : (a + (perLog * LogOverItself(1 / t))) / t);
    }

    /// <summary>Encloses log(y)/y on a range above e, where it falls.</summary>
    private static Range<T> LogOverItself<T>(Range<T> y)
        where T : struct, IRangeEnd<T> => new(default, (T.Apply(Function.Log, y.Lo) / new Range<T>(y.Lo)).Hi);
}
