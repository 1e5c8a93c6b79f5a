using System.Numerics;
using ExtendedNumerics;

namespace PrecisionMath.Methods.Tests.Solving;

/// <summary>A message shows only the digits that are right.</summary>
public class MessageTests
{
    private static readonly Formula Square = Formula.Parse("x^2 = 2");

    [Theory]
    [InlineData(1, "1", "2", "0.3 + 1i")]
    [InlineData(3, "1.41", "1.57", "0.318 + 1.34i")]
    [InlineData(7, "1.414214", "1.570796", "0.3181315 + 1.337236i")]
    [InlineData(30, "1.414213562", "1.570796327", "0.3181315052 + 1.337235701i")]
    public void The_working_precision_limits_them(int digits, string root, string pole, string complex)
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(digits);
        AssertNear($"{root}, and proved.", Solver.Solve(Square, 1).Message);
        AssertNear($"{root}, and proved.", Solver.Solve<BigDecimal>(Square, "1").Message);
        AssertNear($"{root}.", Solver.Solve<BigFloat>(x => (x * x) - 2, 1, 2).Message);
        AssertNear($"({root}), and proved.", SystemSolver.Solve([Square], [("x", 1)]).Message);
        AssertNear($"{pole}, which is not a root.", Solver.Solve<BigFloat>(Formula.Parse("tan(x)"), "1", "2").Message);
        AssertNear($"{root}, without passing through it.", Solver.Solve<BigFloat>(Formula.Parse("sign(x^2 - 2) + 0.5"), "1", "2").Message);
        AssertNear($"{complex}, and proved.", Solver.Solve<BigComplex>(Formula.Parse("exp(z) = z"), "i").Message);
    }

    [Fact]
    public void The_number_type_limits_them()
    {
        AssertNear("1.41421.", Solver.Solve(x => (x * x) - 2, 1f).Message);
        AssertNear("1.41421, and proved.", Solver.Solve(Square, 1f).Message);
        AssertNear("1.4, and proved.", Solver.Solve(Square, Half.One).Message);
        AssertNear("(1.41421).", SystemSolver.Solve<float>(v => [(v[0] * v[0]) - 2], [1f]).Message);
    }

    [Fact]
    public void Where_a_search_gave_up_is_told_roughly()
    {
        // The minimum is at log(3 pi/2) = 1.550194994.
        Assert.Contains("near 1.55,", Solver.Solve(x => Math.Sin(Math.Exp(x)) + 2, 1.4).Message, StringComparison.Ordinal);
        Assert.Contains(
            "near 0,", Solver.Solve((BigDecimal x) => 1 / x, BigDecimal.Zero, BigDecimal.One).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_noise_of_a_real_lambda_limits_them()
    {
        const double R = 1.2345678912;
        static double Cube(double x) => (x * x * x) - (3 * R * x * x) + (3 * R * R * x) - (R * R * R);
        Assert.Matches(@"root was found near 1\.2(3|35|346)?\.$", Solver.Solve(Cube, 0.0, 2.0).Message);
        Assert.Matches(@"pole near 1\.2(3|35|346)?,", Solver.Solve(x => 1 / Cube(x), 0.0, 2.0).Message);
        Assert.Matches(@"near 3\.14(2|16|159|1593|15927)\.$", Solver.Solve(x => Math.Cos(x) + 1, 3.5).Message);
    }

    [Fact]
    public void The_blur_of_a_complex_root_limits_them()
    {
        // The three roots at 1.2345678912 are lost in rounding out to 1e-5.
        const double R = 1.2345678912;
        string message = Solver.Solve(z => (z * z * z) - (3 * R * z * z) + (3 * R * R * z) - (R * R * R), new Complex(1, 1)).Message;
        Assert.Matches(@"near 1\.2(3|35|346)? \+ 0i\.$", message);
    }

    private static void AssertNear(string ending, string message) => Assert.EndsWith(" near " + ending, message, StringComparison.Ordinal);
}
