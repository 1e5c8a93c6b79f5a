using System.Globalization;
using System.Text.Json;

namespace PrecisionMath.Tests.Ranges;

public class GermTests
{
    private const int Bits = 128;

    private static readonly Reference[] References = Read("germs.json");

    [Theory]
    [InlineData(3, 4, false)]
    [InlineData(5, 3, false)]
    [InlineData(5, 10, true)]
    [InlineData(10, 6, true)]
    public void A_germ_in_doubles_holds_the_values_that_mpmath_gives_within_its_reach(int reach, int length, bool isExact) =>
        AssertAllHold<DoubleEnd>(References, reach, length, isExact, DoubleEnd.Precision);

    [Fact]
    public void So_does_a_germ_in_big_numbers() => AssertAllHold<BigEnd>(References, reach: 5, length: 5, isExact: false, Bits);

    [Theory]
    [InlineData(5, 4, false)]
    [InlineData(7, 8, true)]
    public void So_does_the_germ_of_a_variable_power_or_of_a_tail(int reach, int length, bool isExact) =>
        AssertAllHold<DoubleEnd>(Read("power_germs.json"), reach, length, isExact, DoubleEnd.Precision);

    [Theory]
    [InlineData("(1 + x)^(1/x) - e", "0", 1, -1)]
    [InlineData("tan(x) - 1/cos(x)", "pi/2", 1, 1)]
    [InlineData("x^x - 1", "0", 1, -1)]
    [InlineData("atan(x) - pi/2", "inf", 1, -1)]
    [InlineData("log(1 + exp(x))", "inf", -1, 1)]
    [InlineData("log(log(x)) - x", "inf", 1, -1)]
    public void A_germ_has_a_sign_where_the_leading_terms_cancel(string f, string at, int side, int sign) =>
        Assert.Equal(sign, GermOf<DoubleEnd>(new(f, at, side, K: 1, []), reach: 6, length: 8, isExact: true, DoubleEnd.Precision)!.Sign);

    private static Reference[] Read(string file) => JsonSerializer.Deserialize<Reference[]>(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", "Ranges", file)), JsonSerializerOptions.Web)!;

    private static void AssertAllHold<T>(Reference[] references, int reach, int length, bool isExact, int bits)
        where T : struct, IRangeEnd<T>
    {
        using WorkingPrecision precision = WorkingPrecision.Bits(Bits);
        int signed = 0;
        foreach (Reference reference in references)
        {
            Germ<T>? germ = GermOf<T>(reference, reach, length, isExact, bits);
            signed += Math.Abs(germ?.Sign ?? 0);
            foreach ((int exponent, string text) in reference.Values.Where(entry => entry.Key >= reach))
            {
                BigFloat value = BigFloat.Parse(text, CultureInfo.InvariantCulture), slack = BigFloat.ScaleB(BigFloat.Abs(value), -90);
                Range<BigEnd> truth = new(new(value - slack, Bits), new(value + slack, Bits));
                Range<BigEnd> t = new(new BigEnd(BigFloat.ScaleB(1, -exponent), Bits));
                string context = $"{reference.F} at {reference.At}, side {reference.Side}, k = {reference.K}, t = 2^-{exponent}";
                Assert.True(germ is not null && At(germ, t).Meets(truth), context);
                Assert.True(
                    germ.Parts is not { } parts
                    || (At(Germ<T>.Within(parts.Level, germ.Growth), t) + At(parts.Excess.Times(germ.Growth), t)).Meets(truth),
                    context);
            }
        }

        // Germs that held every real number would pass the rest.
        Assert.InRange(signed, references.Length * 3 / 4, references.Length);
    }

    private static Germ<T>? GermOf<T>(Reference reference, int reach, int length, bool isExact, int bits)
        where T : struct, IRangeEnd<T>
    {
        Tape tape = ExposedForm.Of(Formula.Parse(reference.F)).Tape;
        Formula centre = Formula.ParseBound(reference.At is "inf" ? "0" : reference.At);
        RangeEvaluator<T> point = new(centre.Tape, bits), constants = new(tape, bits);
        point.Evaluate(default, order: 0);
        constants.Evaluate(default, order: 0);
        return new GermEvaluator<T>(tape, constants, g => reference.At is "inf" ? 0 : ExactZeros.Order(g, centre)).Evaluate(
            reference.At is "inf" ? null : point.Coefficients[0], reference.Side, T.Of(1).ScaleB(-reach * reference.K), reference.K, length,
            isExact ? ExactEvaluator.Run(tape, [centre]) : null);
    }

    private static Range<BigEnd> At<T>(Germ<T> germ, Range<BigEnd> t)
        where T : struct, IRangeEnd<T>
    {
        GrowthBounds growth = germ.Growth.Bounds;
        Range<BigEnd> l = -RangeFunctions<BigEnd>.Apply(Function.Log, t), logL = RangeFunctions<BigEnd>.Apply(Function.Log, l);
        Range<BigEnd> exponent = (growth.A.To<BigEnd>(Bits) / t) - (growth.P.To<BigEnd>(Bits) * l) + (growth.Q.To<BigEnd>(Bits) * logL);
        return RangeFunctions<BigEnd>.Apply(Function.Exp, exponent) * germ.Over[0].To<BigEnd>(Bits);
    }

    /// <summary>The values of F at At + Side t^K, or at Side/t^K, by the j of t = 2^-j.</summary>
    private sealed record Reference(string F, string At, int Side, int K, Dictionary<int, string> Values);
}
