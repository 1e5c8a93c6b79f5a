namespace PrecisionMath.Interval;

/// <summary>
/// The closed interval between two exact bounds. The search covers a little more, and asks here which of its findings belong.
/// </summary>
internal sealed class SearchInterval
{
    private const int MostResolvingBits = 1 << 16;

    public SearchInterval(Formula from, Formula to)
    {
        Bound first = new(from, nameof(from)), second = new(to, nameof(to));
        bool? isReversed = first.IsAbove(second);
        (Lower, Upper, IsOrdered) = isReversed == true ? (second, first, true) : (first, second, isReversed == false);
        if (Lower.Value.InfinitySign > 0 || Upper.Value.InfinitySign < 0)
        {
            throw new ArgumentException("The two bounds are the same infinity, so the interval is empty.", nameof(to));
        }

        Outer = Lower.Rough.Hull(Upper.Rough);
    }

    public Bound Lower { get; }

    public Bound Upper { get; }

    /// <summary>Whether the lower bound is shown not to be above the upper. If they are too close to tell, it may be.</summary>
    public bool IsOrdered { get; }

    /// <summary>A range of doubles that holds the interval.</summary>
    public Range<DoubleEnd> Outer { get; }

    /// <summary>The bits that it takes to write down the bounds, roughly.</summary>
    public long LargestExponent => Math.Max(SizeOf(Lower), SizeOf(Upper));

    /// <summary>A range that holds the interval, with its bounds computed to at least the given precision.</summary>
    public Range<T> Enclose<T>(int bits)
        where T : struct, IRangeEnd<T> =>
        Lower.Enclose<T>(bits).Hull(Upper.Enclose<T>(bits));

    /// <summary>A range that holds the interval, at a precision that tells its bounds well apart unless they seem equal.</summary>
    public Range<BigEnd> Resolve()
    {
        for (int bits = PrecisionLimits.FirstBigBits; bits <= 4 * (LargestExponent + PrecisionLimits.FirstBigBits); bits *= 2)
        {
            Range<BigEnd> whole = Enclose<BigEnd>(bits);
            bool areApart = !whole.IsBounded || whole.Magnitude.Exponent - whole.Width.Exponent < bits / 2;
            if (areApart || whole.IsPoint || bits >= MostResolvingBits)
            {
                return whole;
            }
        }

        return Enclose<BigEnd>(PrecisionLimits.FirstBigBits);
    }

    /// <summary>Whether a range lies in the interval, as far as doubles can tell.</summary>
    public bool Surrounds<T>(Range<T> x)
        where T : struct, IRangeEnd<T> =>
        x.Lo.ToDouble(up: false) >= Lower.Rough.Hi.Value && x.Hi.ToDouble(up: true) <= Upper.Rough.Lo.Value;

    /// <summary>Whether a range may have a point in the interval.</summary>
    public bool Meets<T>(Range<T> x)
        where T : struct, IRangeEnd<T> =>
        Surrounds(x) || x.Meets(Enclose<T>(x.Bits));

    /// <summary>Cuts a range that meets the interval down to it, as far as the given precision tells.</summary>
    public Range<BigEnd> Clip(Range<BigEnd> x, int bits)
    {
        bits = Math.Max(bits, x.Bits);
        Range<BigEnd> whole = Surrounds(x) ? x : Enclose<BigEnd>(bits);
        return x.Meets(whole) ? x.Intersect(whole) : x;
    }

    /// <summary>Whether a zero lies in the interval; null if it cannot be told from a bound.</summary>
    public bool? Holds(in Isolated zero, Isolator search)
    {
        if (zero.Defining is null)
        {
            return Meets(zero.Bracket) ? null : false;
        }

        int? fromLower = Order(zero, Lower, search);
        int? fromUpper = IsOrdered && fromLower < 0 ? -1 : Order(zero, Upper, search);
        return fromLower * fromUpper is int product ? product <= 0
            : fromLower == 0 || fromUpper == 0 ? true
            : IsOrdered && fromUpper > 0 ? false
            : null;
    }

    private static long SizeOf(Bound bound) => bound.Enclose<BigEnd>(PrecisionLimits.FirstBigBits) is { IsBounded: true, Sign: not 0 } value
        ? Math.Max(Math.Abs(value.Magnitude.Exponent), bound.Value.Value.Size)
        : 0;

    /// <summary>The sign of the zero less the bound, if it can be found.</summary>
    private static int? Order(in Isolated zero, Bound bound, Isolator search)
    {
        if (Order<DoubleEnd>(zero, bound, DoubleEnd.Precision) is int rough)
        {
            return rough;
        }

        int bits = Math.Max(zero.Bracket.Bits, PrecisionLimits.FirstBigBits);
        bool isZeroAtBound = ExactZeros.Order(zero.Defining!, bound.Value) > 0;
        for (; ; bits *= 4)
        {
            // The bracket holds no other zero.
            Range<BigEnd> place = bound.Enclose<BigEnd>(bits);
            int? order = isZeroAtBound && zero.Bracket.Contains(place) ? 0 : Order<BigEnd>(zero, bound, bits);
            if (order is not null || bits > search.Limits.MostBits(new(zero.Bracket, default, default)) + search.Limits.ClusterBits)
            {
                return order;
            }
        }
    }

    // The defining formula has one sign below the zero and the other above it.
    private static int? Order<T>(in Isolated zero, Bound bound, int bits)
        where T : struct, IRangeEnd<T>
    {
        Range<T> place = bound.Enclose<T>(bits);
        Range<BigEnd> bracket = zero.Bracket, exactPlace = place.To<BigEnd>(bits);
        if (!(exactPlace.Hi > bracket.Lo) || !(exactPlace.Lo < bracket.Hi))
        {
            return exactPlace.Hi > bracket.Lo ? -1 : 1;
        }

        if (!bracket.Contains(exactPlace))
        {
            return null;
        }

        RangeEvaluator<T> f = new(zero.Defining!.Tape, bits);
        f.Evaluate(place, order: 0);
        int atBound = f.Sign;
        if (atBound == 0)
        {
            return f.Values is { Count: > 0, Hull.IsZero: true } ? 0 : null;
        }

        f.Evaluate(new Range<BigEnd>(bracket.Hi).To<T>(bits), order: 0);
        return f.Sign == 0 ? null : f.Sign == atBound ? -1 : 1;
    }
}
