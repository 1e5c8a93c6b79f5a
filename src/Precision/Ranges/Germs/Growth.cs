namespace PrecisionMath;

/// <summary>
/// A positive function of a small t &gt; 0: exp(a/t) t^p L^q with L = log(1/t), times powers of other scales such as exp(1/t^2) or t^pi.
/// All its exponents are exact, so that equal growths cancel. The default is 1.
/// </summary>
internal readonly struct Growth<T>
    where T : struct, IRangeEnd<T>
{
    private const int LargestWholePower = 1 << 30;

    // Past these sizes, the whole becomes one scale that is known by its bounds alone.
    private const int MostScales = 8;
    private const int MostExponentBits = 4096;

    private readonly (Scale Scale, Rational Power)[]? _others;

    private Growth(Rational a, Rational p, Rational q, (Scale, Rational)[]? others = null) => (A, P, Q, _others) = (a, p, q, others);

    /// <summary>L itself.</summary>
    public static Growth<T> Logarithm => new(0, 0, 1);

    public Rational A { get; }

    public Rational P { get; }

    public Rational Q { get; }

    public (Scale Scale, Rational Power)[] Others => _others ?? [];

    public bool IsOne => WholePower == 0;

    public bool IsLogarithm => Others is [] && A.IsZero && P.IsZero && Q.IsOne;

    /// <summary>The n for which this is exactly t^n, if there is one.</summary>
    public int? WholePower =>
        Others is [] && A.IsZero && Q.IsZero && P.IsInteger && P.Abs().Numerator < LargestWholePower ? (int)P.Numerator : null;

    public GrowthBounds Bounds => Others.Aggregate(
        new GrowthBounds(Enclose(A), Enclose(P), Enclose(Q)), (product, other) => product * other.Scale.Bounds.Pow(Enclose(other.Power)));

    public static Growth<T> operator *(Growth<T> a, Growth<T> b) => Limited(
        a.A + b.A, a.P + b.P, a.Q + b.Q,
        a.Others is [] || b.Others is []
            ? a.Others is [] ? b.Others : a.Others
            : [.. a.Others.Concat(b.Others)
                .GroupBy(other => other.Scale, other => other.Power, (scale, powers) => (scale, Sum: powers.Aggregate((p, q) => p + q)))
                .Where(other => !other.Sum.IsZero)]);

    public static Growth<T> operator /(Growth<T> a, Growth<T> b) => a * b.Pow(-1);

    public static Growth<T> Power(Rational p) => new(0, p, 0);

    public static Growth<T> Exponential(Rational a) => new(a, 0, 0);

    /// <summary>A new scale.</summary>
    public static Growth<T> Of(GrowthBounds bounds, Germ<T>? log = null) => new(0, 0, 0, [(new Scale(bounds, log), 1)]);

    public Growth<T> Pow(Rational r) =>
        r.IsZero ? default : Limited(A * r, P * r, Q * r, Array.ConvertAll(Others, other => (other.Scale, other.Power * r)));

    private static Range<DoubleEnd> Enclose(Rational value) => DoubleEnd.Enclose(value, DoubleEnd.Precision);

    private static Growth<T> Limited(Rational a, Rational p, Rational q, (Scale, Rational Power)[] others)
    {
        Growth<T> growth = new(a, p, q, others);
        bool isSmall = others.Length <= MostScales && a.Size + p.Size + q.Size + others.Sum(other => other.Power.Size) <= MostExponentBits;
        return isSmall ? growth : Of(growth.Bounds);
    }

    /// <summary>A positive function of t. The same object is the same function.</summary>
    /// <param name="bounds">How it compares with the three plain scales.</param>
    /// <param name="log">Its logarithm, if that is known, by which it compares with any other.</param>
    internal sealed class Scale(GrowthBounds bounds, Germ<T>? log)
    {
        public GrowthBounds Bounds => bounds;

        public Germ<T>? Log => log;
    }
}
