using System.Numerics;

namespace PrecisionMath;

/// <summary>
/// A decimal type whose functions are computed in binary and rounded once. A binary result with fixed guard bits would be rounded
/// twice, and go the wrong way at or next to a tie: 1.35^14 and the square root of 1 + 1e-28 are such.
/// </summary>
internal abstract class DecimalRadixType<T> : BuiltInType<T>
    where T : INumber<T>
{
    private const int GuardBits = 32;

    internal override T Pi => RoundedOnce(BigMath.Pi, 0);

    internal override T E => RoundedOnce(BigMath.E, 0);

    internal override T FromRatio(BigInteger numerator, BigInteger denominator) => RoundedOnce(
        bits => BigFloat.Divide(numerator, denominator, bits), numerator.GetBitLength() + denominator.GetBitLength());

    internal override T Apply(Function function, T x)
    {
        bool isAngle = function is Function.Sin or Function.Cos or Function.Tan;
        return RoundedOnce(bits => BigMath.Apply(function, Argument(x, bits, isAngle), bits), LengthOf(x));
    }

    internal override (T Sin, T Cos) SinCos(T x)
    {
        (BigFloat sin, BigFloat cos) = BigMath.SinCos(Argument(x, Bits + GuardBits, isAngle: true), Bits + GuardBits);
        return (
            Candidates(sin, Bits + GuardBits) is var s && s.Low == s.High ? s.Low : Apply(Function.Sin, x),
            Candidates(cos, Bits + GuardBits) is var c && c.Low == c.High ? c.Low : Apply(Function.Cos, x));
    }

    internal override T Pow(T x, T y) =>
        RoundedOnce(bits => BigMath.Pow(Argument(x, bits, false), Argument(y, bits, false), bits), LengthOf(x) + LengthOf(y));

    // The type's own product is rounded once.
    internal override T Pow(T x, long n) =>
        n is >= 0 and <= 2 ? IntegerPower.Raise(x, n) : RoundedOnce(bits => BigMath.Pow(Argument(x, bits, false), n, bits), LengthOf(x));

    /// <summary>The bits of a value's digits.</summary>
    protected abstract int LengthOf(T x);

    /// <summary>The value, correctly rounded to the given bits.</summary>
    protected abstract BigFloat ToBigFloat(T x, int bits);

    /// <summary>The bits of a value's whole part, as far as a sine can use them.</summary>
    private int AngleBits(T x) => Log2Magnitude(x) is > 0 and < 2 * BigMath.MaxAngleExponent and double size ? (int)size : 0;

    /// <summary>
    /// A binary copy that serves as an argument. A number agrees with a zero or a pole of a function to about its own length, a power
    /// that is in range multiplies an error by at most 2^32 over its base's distance from 1, and an angle needs its fraction.
    /// </summary>
    private BigFloat Argument(T x, int bits, bool isAngle) =>
        ToBigFloat(x, bits + (2 * GuardBits) + LengthOf(x) + (isAngle ? AngleBits(x) : 0));

    /// <param name="compute">Gives the true value to within a unit or so in the last of the given bits.</param>
    /// <param name="length">The bits of the arguments.</param>
    private T RoundedOnce(Func<int, BigFloat> compute, long length)
    {
        (T low, T high) = Candidates(compute(Bits + GuardBits), Bits + GuardBits);
        if (low == high || !T.IsFinite(low) || !T.IsFinite(high))
        {
            return low;
        }

        // A series puts a result a squared or cubed unit from a tie. What is still nearer than the fourth power is taken for one.
        int ample = (int)Math.Min(WorkingPrecision.MaxBits, 4 * (Bits + length + GuardBits));
        (low, high) = Candidates(compute(ample), ample);
        return low == high || T.IsZero(low % ((high - low) + (high - low))) ? low : high;
    }

    /// <summary>What the numbers within four units of the last bit of a value round to.</summary>
    private (T Low, T High) Candidates(BigFloat value, int bits)
    {
        if (!value.IsRegular)
        {
            return (FromBigFloat(value), FromBigFloat(value));
        }

        BigFloat error = BigFloat.ScaleB(BigFloat.One, value.Exponent - bits + 2);
        return (FromBigFloat(BigFloat.AddExact(value, -error)), FromBigFloat(BigFloat.AddExact(value, error)));
    }
}
