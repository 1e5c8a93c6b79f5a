using System.Numerics;
using ExtendedNumerics;

namespace PrecisionMath;

/// <summary>
/// A <see cref="BigDecimal"/> as generic code needs it: each operation is correctly rounded to the decimal digits of the
/// working precision, and NaN and the infinities behave as those of <see cref="double"/> do.
/// </summary>
/// <remarks>
/// It keeps the mantissa and the exponent and does its own arithmetic, because the package's operators read process-wide
/// settings, let products grow without bound, and take quadratic time to normalise each result.
/// </remarks>
internal readonly partial struct DecimalFloat
{
    /// <summary>Past 10 to this power, either way, a result overflows or underflows. BigDecimal's exponent is an int.</summary>
    public const int MaxExponent = 1_000_000_000;

    public const int GuardBits = 64;

    // The value is _mantissa * 10^_exponent. The mantissa is a whole number, an infinity or NaN, and may end in zeros.
    private readonly BigFloat _mantissa;
    private readonly long _exponent;

    /// <summary>Takes the value exactly.</summary>
    public DecimalFloat(BigDecimal value)
        : this(value.Mantissa, value.Exponent)
    {
    }

    private DecimalFloat(BigFloat mantissa, long exponent)
    {
        _mantissa = mantissa;
        _exponent = mantissa.IsRegular ? exponent : 0;
    }

    /// <summary>The significant digits of a result: the fewest that are everywhere as fine as the working bits.</summary>
    public static int Digits => (int)Math.Ceiling((WorkingPrecision.CurrentBits - 1) * DecimalScaling.DigitsPerBit) + 1;

    /// <summary>The same number. NaN and the infinities throw an <see cref="ArithmeticException"/>.</summary>
    public BigDecimal Value
    {
        get
        {
            DecimalConversion.EnsureFinite(_mantissa, nameof(BigDecimal));
            return DecimalConversion.Exactly((BigInteger)_mantissa, (int)_exponent);
        }
    }

    public int Sign => _mantissa.Sign;

    public double Log2Magnitude => Numeric<BigFloat>.Log2Magnitude(_mantissa) + (_exponent / DecimalScaling.DigitsPerBit);

    public int MantissaBits => _mantissa.IsRegular ? (int)_mantissa.Exponent : 0;

    /// <summary>The power of ten of the first digit, and 0 for a value that has none.</summary>
    public long Decade => _mantissa.IsRegular ? DecimalScaling.Exponent(_mantissa) + _exponent : 0;

    /// <summary>Equal to the power of ten of the first digit, or up to 2 below.</summary>
    private long LeastMagnitude => DecimalScaling.LeastExponent(_mantissa) + _exponent;

    public static DecimalFloat operator -(DecimalFloat value) => new(-value._mantissa, value._exponent);

    public static DecimalFloat operator +(DecimalFloat left, DecimalFloat right) => Sum(left, right, Digits).Rounded(Digits);

    public static DecimalFloat operator -(DecimalFloat left, DecimalFloat right) => left + -right;

    public static DecimalFloat operator *(DecimalFloat left, DecimalFloat right) =>
        new DecimalFloat(BigFloat.MultiplyExact(left._mantissa, right._mantissa), left._exponent + right._exponent).Rounded(Digits);

    public static DecimalFloat operator /(DecimalFloat left, DecimalFloat right)
    {
        BigFloat a = left._mantissa, b = right._mantissa;
        if (!a.IsRegular || !b.IsRegular)
        {
            return new(a / b, 0);
        }

        // The whole quotient gets a digit to spare, and a half stands for any remainder: then rounding it is correct.
        int digits = Digits;
        long shift = Math.Max(0, digits + 3 + DecimalScaling.LeastExponent(b) - DecimalScaling.LeastExponent(a));
        a = BigFloat.MultiplyExact(a, DecimalScaling.PowerOfTen(shift));
        BigFloat quotient = BigFloat.Divide(a, b, (int)(a.Exponent - b.Exponent) + 2, Rounding.TowardZero, out bool inexact);
        if (inexact || !BigFloat.IsInteger(quotient))
        {
            quotient = BigFloat.AddExact(BigFloat.Truncate(quotient), BigFloat.ScaleB(quotient.Sign, -1));
        }

        return Round(quotient, left._exponent - right._exponent - shift, digits);
    }

    public static DecimalFloat operator %(DecimalFloat left, DecimalFloat right)
    {
        if (!left._mantissa.IsRegular || !right._mantissa.IsRegular)
        {
            return new(left._mantissa % right._mantissa, left._exponent);
        }

        if (Abs(left) < Abs(right))
        {
            return left;
        }

        long exponent = Math.Min(left._exponent, right._exponent);
        var modulus = (BigInteger)right.MantissaAt(exponent);
        BigInteger remainder = (BigInteger)left._mantissa * BigInteger.ModPow(10, left._exponent - exponent, modulus) % modulus;
        return new(remainder, exponent);
    }

    /// <summary>
    /// Opens the scope for work on a caller's <see cref="BigDecimal"/>: the working precision if one is set, and otherwise
    /// <see cref="BigDecimal.Precision"/> significant digits.
    /// </summary>
    public static WorkingPrecision OpenScope() => WorkingPrecision.IsSet
        ? WorkingPrecision.Bits(WorkingPrecision.CurrentBits)
        : WorkingPrecision.Digits(Math.Clamp(BigDecimal.Precision, 1, WorkingPrecision.MaxDigits));

    public static DecimalFloat FromBigFloat(BigFloat value) => BigFloat.IsInteger(value) || !value.IsRegular
        ? new DecimalFloat(value, 0).Rounded(Digits)
        : Round(value, 0, Digits);

    public BigFloat ToBigFloat(int bits) => DecimalScaling.Scale(_mantissa, _exponent, bits);

    /// <summary>The exact product, or an overflow or underflow.</summary>
    public DecimalFloat TimesPowerOfTen(long k) => _mantissa.IsRegular ? new DecimalFloat(_mantissa, _exponent + k).InRange() : this;

    /// <summary>The nearest number of at most this many significant digits.</summary>
    public DecimalFloat Rounded(int digits) =>
        !_mantissa.IsRegular ? this
        : _mantissa.Exponent * DecimalScaling.DigitsPerBit < digits - 0.01 ? InRange()
        : Round(_mantissa, _exponent, digits);

    /// <summary>x * 10^exponent to the given digits, for an x that need not be whole.</summary>
    private static DecimalFloat Round(BigFloat x, long exponent, int digits)
    {
        long dropped = DecimalScaling.Exponent(x) - digits + 1;
        return new DecimalFloat(DecimalScaling.ToInteger(x, -dropped), exponent + dropped).InRange();
    }

    /// <summary>The exact sum, or a number that rounds to the given digits as it does.</summary>
    private static DecimalFloat Sum(DecimalFloat a, DecimalFloat b, int digits)
    {
        if (!a._mantissa.IsRegular || !b._mantissa.IsRegular)
        {
            return BigFloat.IsZero(a._mantissa) && b._mantissa.IsRegular ? b
                : BigFloat.IsZero(b._mantissa) && a._mantissa.IsRegular ? a
                : new(a._mantissa + b._mantissa, 0);
        }

        if (a.LeastMagnitude < b.LeastMagnitude)
        {
            (a, b) = (b, a);
        }

        // Both a and every rounding boundary near it are multiples of 10^place, so all terms below that act alike.
        long place = Math.Min(a._exponent, a.LeastMagnitude - digits - 2);
        if (b.LeastMagnitude + 3 < place)
        {
            b = new(b.Sign, place - 1);
        }

        long exponent = Math.Min(a._exponent, b._exponent);
        return new(BigFloat.AddExact(a.MantissaAt(exponent), b.MantissaAt(exponent)), exponent);
    }

    /// <summary>A number with the sign of a - b, or NaN if they have no order.</summary>
    private static BigFloat Order(DecimalFloat a, DecimalFloat b) =>
        a._exponent == b._exponent && a._mantissa == b._mantissa ? BigFloat.Zero : Sum(a, -b, 1)._mantissa;

    private BigFloat MantissaAt(long exponent) =>
        exponent == _exponent ? _mantissa : BigFloat.MultiplyExact(_mantissa, DecimalScaling.PowerOfTen(_exponent - exponent));

    // The edge is exact, so that it is the same at every precision.
    private DecimalFloat InRange() => Math.Abs(LeastMagnitude) < MaxExponent - 2 || Math.Abs(Decade) <= MaxExponent
        ? this
        : new(BigFloat.CopySign(LeastMagnitude > 0 ? BigFloat.PositiveInfinity : BigFloat.Zero, _mantissa), 0);
}
