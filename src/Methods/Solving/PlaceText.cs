using System.Globalization;
using System.Numerics;
using ExtendedNumerics;

namespace PrecisionMath.Methods;

/// <summary>Writes a number shortly, for a sentence, with only the digits that are right.</summary>
internal static class PlaceText
{
    private const int MostDigits = 10;
    private const int LeastDecade = -1200;

    // Where a search gives up depends on its path, and says only roughly where the minimum or the stretch is.
    private const int RoughDigits = 3;

    /// <param name="x">The place.</param>
    /// <param name="bits">Its significant bits that are known.</param>
    /// <param name="status">What is there.</param>
    /// <param name="isProved">Whether each part of a complex number has those bits, and not only the larger.</param>
    public static string Of<T>(T x, int bits, SolveStatus status, bool isProved)
    {
        bool isRough = status is SolveStatus.Stalled or SolveStatus.Runaway or SolveStatus.Underflow or SolveStatus.Singular;
        int digits = Math.Min(WorkingPrecision.DigitsIn(bits), isRough ? RoughDigits : int.MaxValue);
        return x switch
        {
            Complex z => OfParts(z.Real, z.Imaginary, digits, isProved),
            BigComplex z => OfParts(z.Real, z.Imaginary, digits, isProved),
            _ => status != SolveStatus.Converged && IsLeast(x) ? "0" : Of(x, digits),
        };
    }

    /// <summary>Whether a number of a decimal type is about as near to 0 as a search goes.</summary>
    private static bool IsLeast<T>(T x) => x switch
    {
        decimal value => Math.Abs(value) <= Numeric<decimal>.Epsilon,
        BigDecimal value => new DecimalFloat(value).Decade < LeastDecade,
        _ => false,
    };

    private static string Of<T>(T x, int digits) => x switch
    {
        // A search that closes in on 0 ends at the least number that it can reach.
        _ when digits < 1 => "0",
        double value when double.IsSubnormal(value) || value == 0 => "0",
        float value when float.IsSubnormal(value) => "0",
        BigFloat value when value.Exponent < int.MinValue => "0",
        BigDecimal value => Of(Numeric<DecimalFloat>.ToBigFloat(new DecimalFloat(value)), digits),
        IFormattable value =>
            value.ToString(FormattableString.Invariant($"G{Math.Min(digits, MostDigits)}"), CultureInfo.InvariantCulture).Replace('E', 'e'),
        _ => x?.ToString() ?? "0",
    };

    private static string OfParts<T>(T real, T imaginary, int digits, bool isProved)
        where T : INumber<T>
    {
        static long Decade(T part) => Numeric<T>.ToBigFloat(part) is { IsRegular: true } value ? DecimalScaling.Exponent(value) : 0;

        long largest = Decade(T.MaxMagnitude(real, imaginary));
        string Part(T part) => Of(part, isProved ? digits : (int)Math.Clamp(digits - (largest - Decade(part)), 0, digits));

        string size = Part(T.Abs(imaginary));
        return $"{Part(real)} {(T.IsNegative(imaginary) && size != "0" ? '-' : '+')} {size}i";
    }
}
