using System.Numerics;
using PrecisionMath.Methods;
using static System.Math;

namespace PrecisionMath.Interval.Tests;

/// <summary>Lambdas whose terms cancel. The zeros are closed forms, or from mpmath.</summary>
public class NoiseTests
{
    // At well under a microsecond each, these take a small part of a second.
    private const int MostEvaluations = 50_000;

    private static readonly double A = Log(2) / 2;

    private static readonly Dictionary<string, (Func<double, double> F, double From, double To, double Zero)> Cancelling = new()
    {
        ["growth"] = (x => ((Exp(x) - 1) / x) - 1.01, 0, 1, 0.019867767798097194),
        ["annuity"] = (r => (1074 * (1 - Pow(1 + r, -360)) / r) - 199000, 0, 1, 0.0042058436986326093),
        ["square"] = (x => ((((1 + x) * (1 + x)) - 1) / x) - 2.5, 0, 1, 0.5),
        ["cosine"] = (x => ((1 - Cos(x)) / (x * x)) - 0.49, 0, 1, 0.49187681716494552),
        ["hyperbolic"] = (x => Sinh(x) - (0.5 * Pow(Cosh(x) / Cosh(x - A), x / A)), 0, 30, 0.5978454843049802),
        ["hole at the upper end"] = (x => ((1 - Cos(x)) / (x * x)) - 0.49, -1, 0, -0.49187681716494552),
        ["hole inside"] = (x => ((Exp(x) - 1) / x) - 1.01, -1, 1, 0.019867767798097194),
        ["hole at 1"] = (x => ((1 - Cos(x - 1)) / ((x - 1) * (x - 1))) - 0.49, 1, 2, 1.49187681716494552),
        ["third order"] = (x => ((x - Sin(x)) / (x * x * x)) - 0.16, 0, 2, 0.9031403394972325),
        ["second order"] = (x => ((Exp(x) - 1 - x) / (x * x)) - 0.6, 0, 1, 0.5236052552244548),
        ["zero near the noise"] = (x => ((Exp(x) - 1) / x) - 1.000001, 0, 1, 1.999998666667778e-06),
        ["compounding"] = (x => Pow(1 + (1 / x), x) - 2.7, 1, 1e18, 73.42762057776704),
        ["far out"] = (x => (x * (Sqrt((x * x) + 1) - x)) - 0.49, 1, 1e9, 3.4648232278140827),
    };

    public static TheoryData<string> Names => [.. Cancelling.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_zero_is_found_alone_and_the_noise_is_undecided(string name)
    {
        (Func<double, double> f, double from, double to, double zero) = Cancelling[name];
        ZeroSet<double> found = AssertOnlyZero(f, from, to, zero);
        Assert.NotEmpty(found.Undecided);
    }

    [Fact]
    public void Each_of_forty_loans_gives_its_rate()
    {
        foreach (int months in (int[])[12, 36, 60, 180, 360])
        {
            foreach (decimal rate in (decimal[])[0.001m, 0.002m, 0.005m, 0.01m, 0.02m, 0.03m, 0.05m, 0.1m])
            {
                decimal discount = Enumerable.Repeat(1 + rate, months).Aggregate(1m, (value, growth) => value / growth);
                double payment = (double)(10000 * rate / (1 - discount));
                AssertOnlyZero(r => (10000 * r / (1 - Pow(1 + r, -months))) - payment, 0, 1, (double)rate);
            }
        }
    }

    [Fact]
    public void Float_and_decimal_have_their_own_noise()
    {
        AssertCovers(Zeros.Find(x => ((1 - MathF.Cos(x)) / (x * x)) - 0.49f, 0f, 1f), "0.49187681716494552", 1e-4);
        AssertCovers(Zeros.Find(x => ((MathF.Exp(x) - 1) / x) - 1.01f, 0f, 1f), "0.0198677677980971938646299936703", 1e-3);
        AssertCovers(Zeros.Find(x => ((Elementary.Exp(x) - 1) / x) - 1.01m, 0m, 1m), "0.0198677677980971938646299936703", 1e-23);
        AssertCovers(Zeros.Find(x => ((((1 + x) * (1 + x)) - 1) / x) - 2.5m, 0m, 1m), "0.5", 1e-24);
    }

    [Fact]
    public void The_error_covers_a_zero_on_stairs_or_between_teeth()
    {
        AssertCovers(Zeros.Find(x => x + 1e10 - 1e10 - 0.3, 0, 1), "0.3", 1e-4);
        AssertCovers(Zeros.Find(x => ((1 + (x / 1e10) - 1) * 1e10) + x - 0.7, 0, 1), "0.35", 1e-4);
        AssertCovers(Zeros.Find(x => (((((27 * x) - 54) * x) + 36) * x) - 8, 0, 1), "0.666666666666666666666666667", 1e-3);
    }

    [Theory]
    [InlineData("(1 - cos(x))/x", 0, 1)]
    [InlineData("(1 - cos(x))/x", -1, 0)]
    [InlineData("(exp(x) - 1)/x - 1", -1, 2)]
    [InlineData("(1 - cos(x - 0.3))/(x - 0.3)", 0, 1)]
    [InlineData("(exp(x) - 1)/x - 0.99", 1e-17, 1)]
    [InlineData("(1 + 1/x)^x - 3", 1, 5e15)]
    [InlineData("x^9/x", 0, 1)]
    public void Neither_a_hole_nor_its_noise_is_a_zero(string text, double from, double to)
    {
        Func<double, double> f = Formula.Parse(text).ToFunction<double>();
        Assert.Empty(Zeros.Find(f, from, to));
        Assert.False(Solver.Solve(f, from, to).Converged);
    }

    [Fact]
    public void A_bracket_of_any_width_gives_its_root()
    {
        for (double width = 1; width > 2e-16; width /= 3)
        {
            Assert.Equal(Sqrt(2), Solver.Solve(x => (x * x) - 2, Sqrt(2) - width, Sqrt(2) + width).Root, 3e-16);
            Assert.Equal(Log(3), Solver.Solve(x => Exp(x) - 3, Log(3) - width, Log(3) + (2 * width)).Root, 5e-16);
        }
    }

    [Fact]
    public void A_true_sawtooth_or_staircase_is_no_noise()
    {
        ZeroSet<double> teeth = Zeros.Find(x => x - Floor(x) - 0.5, 0, 200);
        Assert.Equal(Enumerable.Range(0, 200).Select(k => k + 0.5), teeth.Values);
        Assert.Empty(teeth.Undecided);
        Assert.Equal(2_460_000.5, Solver.Solve(x => x - Floor(x) - 0.5, 2_460_000.3).Root);
        Assert.Empty(Zeros.Find(x => Floor(100 * x) - 50.5, 0, 1));
        Assert.Equal(SolveStatus.Jump, Solver.Solve(x => Floor(100 * x) - 50.5, 0.0, 1.0).Status);
    }

    [Theory]
    [InlineData("cbrt(cbrt(x - 0.9))", 1)]
    [InlineData("abs(cbrt(2*x - 2.5))", 1)]
    [InlineData("sqrt(cos(2.9*(x - 3.2)))", 3)]
    [InlineData("tan(2*x - 0.2)^2", 2)]
    [InlineData("cbrt(tan(x + 1))", 1)]
    [InlineData("log(abs(x - 1.3)^3) + 1", 2)]
    [InlineData("tan(2*x - 3.2)^2", 2)]
    [InlineData("if(x < 1, -9, (x - 0.4)*(x + 1))*exp(0.8/x) - 3.8", 1)]
    public void Cusps_edges_poles_and_jumps_are_no_noise(string text, int count)
    {
        ZeroSet<double> found = Zeros.Find(Formula.Parse(text).ToFunction<double>(), 0, 3);
        Assert.Equal((count, 0), (found.Count, found.Undecided.Count));
    }

    [Fact]
    public void Crowded_poles_are_no_noise()
    {
        // The zeros are where (x - 3.7)^4 is k pi + atan(sqrt(0.9)) or k pi - atan(sqrt(0.9)).
        double angle = Atan(Sqrt(0.9));
        double[] roots = [.. Enumerable.Range(0, 70).SelectMany(k => (double[])[(k * PI) + angle, ((k + 1) * PI) - angle])
            .SelectMany(power => (double[])[3.7 - Pow(power, 0.25), 3.7 + Pow(power, 0.25)]).Where(x => x is > 0 and < 6).Order()];
        ZeroSet<double> found = Zeros.Find(x => Pow(Tan(Pow(x - 3.7, 4)), 2) - 0.9, 0, 6);
        Assert.Empty(found.Undecided);
        Assert.Equal(roots, found.Values, (a, b) => Abs(a - b) < 1e-13);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(-0.3, 1.2)]
    public void A_pole_is_no_jump_whether_or_not_a_number_falls_on_it(double from, double to) => Assert.All(
        [
            Solver.Solve(x => x - (2 / x), from, to).Status,
            Solver.Solve(x => x - (2 / x), (float)from, (float)to).Status,
            Solver.Solve(x => x - (2 / x), (decimal)from, (decimal)to).Status,
            Solver.Solve(x => x - (2000 / (x * x * x)), (decimal)from, (decimal)to).Status,
            Solver.Solve(x => x - (2 / (x + 1 - 1)), from, to).Status,
            Solver.Solve(x => x - (2 / (x + 1 - 1 + 1e-17)), from, to).Status,
            Solver.Solve(x => x - (2 / Sin(x + 1000 - (318 * PI) - 0.9)), from, to).Status,
        ],
        status => Assert.Equal(SolveStatus.Pole, status));

    private static ZeroSet<double> AssertOnlyZero(Func<double, double> f, double from, double to, double zero)
    {
        ZeroSet<double> found = Zeros.Find(f, from, to);
        Zero<double> only = Assert.Single(found);
        Assert.InRange(Abs(only.Value - zero), 0, Min(1e-9, (double)only.ErrorBound));
        Assert.InRange((double)only.ErrorBound, 0, 1e-8);
        Assert.InRange(found.Evaluations, 1, MostEvaluations);
        Assert.All(found.Undecided, part =>
            Assert.True(part.Reason == UndecidedReason.Noise && (zero < (double)part.From || (double)part.To < zero), part.ToString()));

        // From a start there may be another root, beyond the interval.
        double[] starts = [zero * 1.5, (0.9 * from) + (0.1 * to), (from + to) / 2, from + 1e-15, from + 1e-7];
        Assert.All(starts.Select(start => Solver.Solve(f, start)).Append(Solver.Solve(f, from, to)), solution => Assert.True(
            !solution.Converged || Abs(solution.Root - zero) < 1e-9 || solution.Root < from - 0.1 || solution.Root > to, solution.Message));
        Assert.Equal(zero, Solver.Solve(f, zero * 0.8, zero * 1.3).Root, 1e-9);
        return found;
    }

    private static void AssertCovers<T>(ZeroSet<T> found, string zero, double widest)
        where T : INumber<T>
    {
        using var scope = WorkingPrecision.Digits(40);
        Zero<T> only = Assert.Single(found);
        Assert.True(BigFloat.Abs(Numeric<T>.ToBigFloat(only.Value) - BigFloat.Parse(zero, null)) <= only.ErrorBound, only.ToString());
        Assert.InRange((double)only.ErrorBound, 0, widest);
    }
}
