namespace PrecisionMath.Interval;

/// <summary>An end of the interval: an exact constant such as 0.1 or 2*pi, or an infinity.</summary>
internal sealed class Bound
{
    private const int MostBits = 1 << 16;
    private const int WantedAccuracy = 44;

    private Range<BigEnd>? _finest;

    public Bound(Formula value, string name)
    {
        ArgumentNullException.ThrowIfNull(value, name);
        if (!value.IsConstant || value.IsComplex)
        {
            throw new ArgumentException("A bound of the interval must be a real constant.", name);
        }

        Value = SettledForm.Of(value);
        Rough = Value.InfinitySign != 0 ? Value.InfinitySign * double.PositiveInfinity
            : Value.Op == Op.Number ? DoubleEnd.Enclose(Value.Value, DoubleEnd.Precision)
            : EncloseInDoubles() ?? throw new ArgumentException($"The bound {value} is not defined, or is too large.", name);
    }

    public Formula Value { get; }

    public Range<DoubleEnd> Rough { get; }

    /// <summary>Encloses the bound, computed with at least the given precision if the type has a choice.</summary>
    public Range<T> Enclose<T>(int bits)
        where T : struct, IRangeEnd<T>
    {
        if (typeof(T) == typeof(DoubleEnd) || Rough.IsPoint)
        {
            return Rough.To<T>(bits);
        }

        if (!(_finest?.Bits >= bits))
        {
            _finest = Evaluate<BigEnd>(bits) ?? _finest ?? Rough.To<BigEnd>(bits);
        }

        return _finest.Value.To<T>(bits);
    }

    /// <summary>Whether this bound is above the other; null if that is not shown either way.</summary>
    public bool? IsAbove(Bound other)
    {
        Range<DoubleEnd> a = Rough, b = other.Rough;
        if (!a.Meets(b) || (a.IsPoint && b.IsPoint) || Value.Equals(other.Value))
        {
            return a.Lo > b.Hi;
        }

        if (Value.InfinitySign != 0 || other.Value.InfinitySign != 0)
        {
            return Value.InfinitySign > other.Value.InfinitySign;
        }

        if (ExactEvaluator.Evaluate(Value - other.Value).Sign is int order)
        {
            return order > 0;
        }

        for (int bits = PrecisionLimits.FirstBigBits; bits <= MostBits; bits *= 8)
        {
            if (!Enclose<BigEnd>(bits).Meets(other.Enclose<BigEnd>(bits)))
            {
                return Enclose<BigEnd>(bits).Lo > other.Enclose<BigEnd>(bits).Hi;
            }
        }

        return null;
    }

    private static bool IsAccurate<T>(Range<T> range)
        where T : struct, IRangeEnd<T> =>
        range.IsBounded && (range.IsPoint || range.Width.Exponent < range.LeastMagnitude.Exponent - WantedAccuracy);

    private Range<DoubleEnd>? EncloseInDoubles()
    {
        if (Evaluate<DoubleEnd>(DoubleEnd.Precision) is { } rough && IsAccurate(rough))
        {
            return rough;
        }

        for (int bits = PrecisionLimits.FirstBigBits; bits <= MostBits && !(_finest is { } found && IsAccurate(found)); bits *= 8)
        {
            _finest = Evaluate<BigEnd>(bits);
        }

        return _finest?.To<DoubleEnd>(DoubleEnd.Precision);
    }

    private Range<T>? Evaluate<T>(int bits)
        where T : struct, IRangeEnd<T>
    {
        RangeEvaluator<T> evaluator = new(Value.Tape, bits);
        evaluator.Evaluate(default, order: 0);
        return evaluator.IsSmooth && evaluator.Coefficients[0].IsBounded ? evaluator.Coefficients[0].WithBits(bits) : null;
    }
}
