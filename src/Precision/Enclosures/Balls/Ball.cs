using System.Globalization;

namespace PrecisionMath;

/// <summary>
/// The real numbers within a radius of a midpoint of any precision. The default is exactly 0, and exact results keep the radius 0.
/// A ball that is not finite is either <see cref="Undefined"/> or <see cref="Indeterminate"/>.
/// </summary>
internal readonly partial struct Ball : IBigBall<Ball>
{
    // The ends are exact unless that would take this many bits more than the midpoint has.
    private const int ExactEndBits = 1 << 24;

    private const int RoughBits = 64;

    /// <summary>The exact number; an infinity is indeterminate and NaN is undefined.</summary>
    public Ball(BigFloat value)
        : this(value, Magnitude.Zero)
    {
    }

    public Ball(BigFloat midpoint, Magnitude radius)
    {
        bool finite = BigFloat.IsFinite(midpoint) && radius.IsFinite;
        Midpoint = finite || BigFloat.IsNaN(midpoint) ? midpoint : BigFloat.Zero;
        Radius = finite ? radius : Magnitude.Infinity;
    }

    /// <summary>No bound is known: the operands were too wide, or reach outside the domain, or the result overflowed.</summary>
    public static Ball Indeterminate => new(BigFloat.Zero, Magnitude.Infinity);

    /// <summary>The operation is certainly undefined at every point of its operands.</summary>
    public static Ball Undefined => new(BigFloat.NaN);

    public static Ball One => new(BigFloat.One);

    public BigFloat Midpoint { get; }

    public Magnitude Radius { get; }

    public bool IsFinite => Radius.IsFinite;

    public bool IsUndefined => BigFloat.IsNaN(Midpoint);

    public bool IsReal => true;

    public bool IsExact => Radius.IsZero;

    public bool IsZero => IsExact && BigFloat.IsZero(Midpoint);

    public bool IsOne => IsExact && Midpoint.Exponent == 1 && Midpoint.LowestBit == 0 && Midpoint.Sign > 0;

    public bool ContainsZero => Sign == 0;

    public bool MayBeWhole => !IsFinite || BigFloat.Floor(Upper) >= Lower;

    public int Sign => OrderOfMidpointToRadius() > 0 ? Midpoint.Sign : 0;

    public Comparison Orders
    {
        get
        {
            Comparison side = Midpoint.Sign < 0 ? Comparison.Less : Midpoint.Sign > 0 ? Comparison.Greater : Comparison.Equal;
            int order = OrderOfMidpointToRadius();
            return order > 0 ? side : order == 0 ? side | Comparison.Equal : Comparison.NotEqual | Comparison.Equal;
        }
    }

    public BigFloat Lower => End(Rounding.Down);

    public BigFloat Upper => End(Rounding.Up);

    public Magnitude UpperMagnitude => Magnitude.Of(Midpoint) + Radius;

    // Next to underflow the radius is rounded up to a number, and the difference may then be negative.
    public Magnitude LowerMagnitude =>
        Midpoint.IsRegular && Radius.Exponent < Midpoint.Exponent - 1 ? Magnitude.Below(Midpoint).LessAtMostHalf(Radius)
        : ContainsZero ? Magnitude.Zero
        : Magnitude.Below(Greatest(BigFloat.Subtract(BigFloat.Abs(Midpoint), Radius.ToBigFloat(), RoughBits, Rounding.Down), default));

    public Ball Centre => new(Midpoint);

    public long Exponent => Midpoint.Exponent;

    public long RelativeBits =>
        IsExact ? BigFloat.MaxExponent : Midpoint.IsRegular ? Exponent - 1 - Radius.Exponent : -BigFloat.MaxExponent;

    // Midpoint arithmetic overestimates by the relative radius; past this, results come from the ends.
    private bool IsWide => Radius.Exponent > Midpoint.Exponent - 6;

    public static Ball operator -(in Ball x) => new(-x.Midpoint, x.Radius);

    public static Ball FromInteger(long value) => new(value);

    public static Ball FromRational(Rational value, int bits)
    {
        Ball numerator = new(BigFloat.FromInteger(value.Numerator));
        return value.IsInteger ? numerator : Divide(numerator, new Ball(BigFloat.FromInteger(value.Denominator)), bits);
    }

    /// <summary>A ball that holds [lo, hi]. It keeps the end nearer to zero where it can, so that it reaches over no edge there.</summary>
    public static Ball FromBounds(BigFloat lo, BigFloat hi)
    {
        if (!BigFloat.IsFinite(lo) || !BigFloat.IsFinite(hi))
        {
            return Indeterminate;
        }

        if (lo == hi)
        {
            return new(lo);
        }

        if (BigFloat.CompareMagnitudes(lo, hi) > 0)
        {
            return -FromBounds(-hi, -lo);
        }

        // Bits of lo far below the width would only lengthen the midpoint.
        long above = lo.Exponent - BigFloat.Subtract(hi, lo, RoughBits, Rounding.Up).Exponent;
        lo = above < -4096 && lo.Sign > 0 ? BigFloat.Zero : BigFloat.RoundToBits(lo, (int)Math.Max(above, 0) + RoughBits, Rounding.Down);

        // The midpoint is lo plus the radius, which must therefore be a number that does not underflow.
        Magnitude half = Magnitude.Of(BigFloat.Subtract(hi, lo, RoughBits, Rounding.Up)).ScaleB(-1);
        Magnitude radius = Magnitude.Max(half, Magnitude.PowerOfTwo(-BigFloat.MaxExponent));
        return Add(new Ball(lo), new Ball(radius.ToBigFloat()), (int)Math.Max(above, 0) + 8192).Widen(radius);
    }

    /// <summary>A ball that holds both.</summary>
    public static Ball Union(in Ball a, in Ball b) =>
        a.IsFinite && b.IsFinite ? FromBounds(Least(a.Lower, b.Lower), Greatest(a.Upper, b.Upper)) : Indeterminate;

    public bool Contains(BigFloat x) => !IsUndefined && Lower <= x && x <= Upper;

    public Ball Widen(Magnitude error) => new(Midpoint, Radius + error);

    public Ball RoundToBits(int bits) => Rounded(BigFloat.RoundToBits(Midpoint, bits, out bool inexact), inexact, bits, Radius);

    public Ball Unbounded() => IsUndefined ? Undefined : Indeterminate;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Midpoint} +/- {Radius}");

    private static BigFloat Least(BigFloat a, BigFloat b) => a < b ? a : b;

    private static BigFloat Greatest(BigFloat a, BigFloat b) => a < b ? b : a;

    private static Ball Unbounded(in Ball a, in Ball b) => a.IsUndefined ? a : b.Unbounded();

    /// <summary>The sign of |midpoint| - radius.</summary>
    private int OrderOfMidpointToRadius() =>
        !IsFinite ? -1
        : !Midpoint.IsRegular ? (IsExact ? 0 : -1)
        : Midpoint.Exponent != Radius.Exponent ? Midpoint.Exponent.CompareTo(Radius.Exponent)
        : BigFloat.CompareMagnitudes(Midpoint, Radius.ToBigFloat());

    private BigFloat End(Rounding side)
    {
        if (IsExact)
        {
            return Midpoint;
        }

        BigFloat radius = Radius.ToBigFloat();
        int length = Midpoint.IsRegular ? (int)(Midpoint.Exponent - Midpoint.LowestBit) : 0;
        return BigFloat.Add(Midpoint, side == Rounding.Up ? radius : -radius, length + ExactEndBits, side);
    }
}
