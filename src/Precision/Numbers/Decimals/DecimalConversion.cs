using System.Numerics;
using System.Runtime.CompilerServices;
using ExtendedNumerics;

namespace PrecisionMath;

/// <summary>Correctly rounded passage between <see cref="BigFloat"/> and the two decimal types.</summary>
internal static class DecimalConversion
{
    public const int MantissaBits = 96;
    public const int MaxScale = 28;

    /// <summary>The signed whole number that is divided by 10^Scale.</summary>
    public static BigFloat Mantissa(decimal value)
    {
        Span<int> words = stackalloc int[4];
        decimal.GetBits(value, words);
        return (BigInteger)new decimal(words[0], words[1], words[2], decimal.IsNegative(value), 0);
    }

    public static BigFloat FromDecimal(decimal value, int bits) => DecimalScaling.Scale(Mantissa(value), -value.Scale, bits);

    public static decimal ToDecimal(BigFloat value)
    {
        EnsureFinite(value, "decimal");
        if (BigFloat.IsZero(value))
        {
            return 0m;
        }

        // Some numbers of 29 digits fit, and all of 28.
        for (long scale = Math.Min(MaxScale, MaxScale - DecimalScaling.Exponent(value)); scale >= 0; scale--)
        {
            BigFloat rounded = DecimalScaling.ToInteger(BigFloat.Abs(value), scale);
            if (rounded.Exponent <= MantissaBits)
            {
                return Compose((UInt128)(BigInteger)rounded, (byte)scale, value.Sign < 0);
            }
        }

        throw new OverflowException($"{value.ToDigits(3)} is too large for a decimal.");
    }

    public static BigDecimal ToBigDecimal(BigFloat value)
    {
        EnsureFinite(value, nameof(BigDecimal));
        var digits = DecimalDigits.Shortest(value, value.RoundTripBits);
        return digits.LastPlace is >= int.MinValue and <= int.MaxValue
            ? Exactly((BigInteger)digits.ToInteger(), (int)digits.LastPlace)
            : throw new OverflowException($"The exponent of {value.ToDigits(3)} is out of the range of a BigDecimal.");
    }

    /// <summary>mantissa * 10^exponent, with no trailing zeros, whatever the package's settings.</summary>
    public static BigDecimal Exactly(BigInteger mantissa, int exponent)
    {
        // The count of trailing zeros is found bit by bit. It is at most that of the factors 2.
        long most = mantissa.IsZero ? 0 : Math.Min((long)BigInteger.TrailingZeroCount(mantissa), int.MaxValue - (long)exponent);
        for (int zeros = most > 0 ? 1 << BitOperations.Log2((ulong)most) : 0; zeros > 0; zeros /= 2)
        {
            if (zeros <= most && BigInteger.DivRem(mantissa, BigInteger.Pow(10, zeros)) is (var quotient, { IsZero: true }))
            {
                (mantissa, exponent, most) = (quotient, exponent + zeros, most - zeros);
            }
        }

        // Under AlwaysTruncate each public constructor cuts a number off at Precision places, and the setting is not ours to change.
        BigDecimal value = default;
        Unsafe.AsRef(in value.Mantissa) = mantissa;
        Unsafe.AsRef(in value.Exponent) = mantissa.IsZero ? 0 : exponent;
        return value;
    }

    public static void EnsureFinite(BigFloat value, string type)
    {
        if (!BigFloat.IsFinite(value))
        {
            throw new OverflowException($"The result is {(BigFloat.IsNaN(value) ? "undefined" : "infinite")}, which a {type} cannot hold.");
        }
    }

    private static decimal Compose(UInt128 mantissa, byte scale, bool negative)
    {
        for (; scale > 0 && mantissa % 10 == 0; scale--)
        {
            mantissa /= 10;
        }

        return new decimal((int)mantissa, (int)(mantissa >> 32), (int)(mantissa >> 64), negative && mantissa != 0, scale);
    }
}
