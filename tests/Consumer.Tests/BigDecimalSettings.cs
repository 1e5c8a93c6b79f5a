using System.Globalization;
using ExtendedNumerics;

namespace PrecisionMath.Consumer.Tests;

/// <summary>The package's settings belong to the process, so tests that set them or depend on them run alone.</summary>
[CollectionDefinition(nameof(BigDecimalSettings), DisableParallelization = true)]
public sealed class BigDecimalSettings
{
    private static (int, bool, bool, RoundingStrategy) Current
    {
        get => (BigDecimal.Precision, BigDecimal.AlwaysTruncate, BigDecimal.AlwaysNormalize, BigDecimal.DefaultRoundingStrategy);
        set => (BigDecimal.Precision, BigDecimal.AlwaysTruncate, BigDecimal.AlwaysNormalize, BigDecimal.DefaultRoundingStrategy) = value;
    }

    /// <summary>Runs a test under some settings, and checks that it leaves them alone.</summary>
    internal static void Under(int precision, bool truncates, bool normalizes, Action test)
    {
        var before = Current;
        var during = Current = (precision, truncates, normalizes, truncates ? RoundingStrategy.ToEven : RoundingStrategy.AwayFromZero);
        try
        {
            test();
            Assert.Equal(during, Current);
        }
        finally
        {
            Current = before;
        }
    }

    /// <summary>The distance from a number, by way of the two fields, which no setting touches.</summary>
    internal static double Error(string expected, BigDecimal actual)
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(80);
        BigFloat value = BigFloat.Parse(string.Create(CultureInfo.InvariantCulture, $"{actual.Mantissa}e{actual.Exponent}"), null);
        return (double)BigFloat.Abs(value - BigFloat.Parse(expected, null));
    }
}
