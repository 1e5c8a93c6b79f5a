using System.Globalization;
using System.Numerics;
using ExtendedNumerics;

namespace PrecisionMath.Tests;

/// <summary>Results at and next to a tie, which a second rounding gets wrong. The exact values are from integers.</summary>
public class DecimalRoundingTests
{
    [Theory]
    [InlineData("1.0000000000000000000000000001", "0.5", "1")]
    [InlineData("1.0000000000000000000000000003", "0.5", "1.0000000000000000000000000001")]
    [InlineData("1.0000000000000000000000000001", "1.5", "1.0000000000000000000000000002")]
    [InlineData("1.0000000000000000000000000001", "2.5", "1.0000000000000000000000000003")]
    [InlineData("1.35", "14", "66.784050983589086431274414062")]
    [InlineData("1.55", "14", "462.00191358691181660217285156")]
    public void A_power_is_rounded_once(string x, string y, string expected) =>
        Assert.Equal(Read(expected), Elementary.Pow(Read(x), Read(y)));

    [Fact]
    public void So_is_the_cube_in_a_formula() =>
        Assert.Equal(1.8816763723536577725467156817m, Formula.Parse("x^3").Evaluate(1.2345678901234567890123456004m));

    [Fact]
    public void A_whole_power_is_the_exact_one_rounded_to_even()
    {
        Random random = new(7);
        for (int k = 0; k < 300; k++)
        {
            // Cubes of 28 places, and ties of 29.
            (int places, int n) = k % 2 == 0 ? (28, 3) : (29, 1);
            BigInteger m = (BigInteger.Pow(10, 28) + (random.NextInt64() * (BigInteger)random.Next(900_000_000))) / 10 * 10 + 5;
            BigInteger unit = BigInteger.Pow(10, (places * n) - 28), whole = BigInteger.DivRem(BigInteger.Pow(m, n), unit, out var rest);
            whole += 2 * rest > unit || (2 * rest == unit && !whole.IsEven) ? 1 : 0;
            Assert.Equal((decimal)whole * 1e-28m, Numeric<decimal>.Pow(Formula.Parse($"{m}e-{places}").Evaluate(0m), n));
        }
    }

    [Theory]
    [InlineData("1.00000000000000000000000000005000000000000001", "1.0000000000000000000000000001")]
    [InlineData("1.00000000000000000000000000014999999999999999", "1.0000000000000000000000000001")]
    [InlineData("2.5e-28", "0.0000000000000000000000000002")]
    [InlineData("-3.5e-28", "-0.0000000000000000000000000004")]
    public void A_literal_is_rounded_once(string text, string expected) => Assert.Equal(Read(expected), Formula.Parse(text).Evaluate(0m));

    // The square root of 1 + k 1e-39 is just below 1 + k 0.5e-39, and its power 3/2 just above 1 + k 1.5e-39.
    [Theory]
    [InlineData(1, 0, 2)]
    [InlineData(3, 1, 5)]
    [InlineData(5, 2, 8)]
    [InlineData(7, 3, 11)]
    public void A_function_of_a_BigDecimal_is_rounded_once(int k, int root, int power)
    {
        using var scope = WorkingPrecision.Bits(130);
        Assert.Equal(40, DecimalFloat.Digits);
        static BigDecimal OnePlus(int units) => new(BigInteger.Pow(10, 39) + units, -39);
        Assert.Equal(OnePlus(root), Elementary.Sqrt(OnePlus(k)));
        Assert.Equal(OnePlus(power), Elementary.Pow(OnePlus(k), new BigDecimal(15, -1)));
    }

    private static decimal Read(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
}
