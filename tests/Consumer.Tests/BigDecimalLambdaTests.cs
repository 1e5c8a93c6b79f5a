using ExtendedNumerics;
using PrecisionMath.Interval;
using PrecisionMath.Methods;
using static PrecisionMath.Consumer.Tests.BigDecimalSettings;
using static PrecisionMath.Elementary;

namespace PrecisionMath.Consumer.Tests;

/// <summary>Lambdas whose exact sums would have millions of digits at some of the places that a search tries.</summary>
[Collection(nameof(BigDecimalSettings))]
public class BigDecimalLambdaTests
{
    private const string RootOfLogTwo = "0.832554611157697756353164644895201047630588852264440729166829";

    private static readonly BigDecimal Million = 1_000_000;

    [Fact]
    public void A_search_for_a_root_that_is_not_there_ends()
    {
        Assert.False(Solver.Solve((BigDecimal x) => Exp(x) + 1, BigDecimal.One).Converged);
        Assert.False(Solver.Solve((BigDecimal x) => Cosh(x) + Pow(2, x), BigDecimal.One).Converged);
        Assert.False(SystemSolver.Solve((BigDecimal[] v) => [Exp(v[0]) + 1, Cosh(v[1])], [BigDecimal.One, BigDecimal.One]).Converged);
    }

    [Fact]
    public void The_zeros_between_tails_that_all_but_vanish_are_found()
    {
        ZeroSet<BigDecimal> zeros = Zeros.Find((BigDecimal x) => Exp(-x * x) - 0.5m, (BigDecimal)(-1000), (BigDecimal)1000);
        Assert.Empty(zeros.Undecided);
        Assert.Equal(2, zeros.Count);
        Assert.InRange(Error("-" + RootOfLogTwo, zeros[0].Value) + Error(RootOfLogTwo, zeros[1].Value), 0, 1e-58);
    }

    [Fact]
    public void Ends_with_huge_or_tiny_values_still_bracket_a_root()
    {
        static void Check(Func<BigDecimal, BigDecimal> f, BigDecimal from, string root) =>
            Assert.InRange(Error(root, Solver.Solve(f, from, Million).Root), 0, 1e-50);

        Check(x => (1 / (1 + Exp(-x))) - 0.7m, -Million, "0.847297860387203613710107506520654024989594171759111736724696");
        Check(x => Exp(x) - Exp(-x) - 1, -Million, "0.481211825059603447497758913424368423135184334385660519661018");
        Check(x => Pow(5, x) - Pow(4, x) - Pow(3, x), 0, "2");
        Check(x => Exp(-x * x) - (2 * Exp(-2 * x * x)), 0, RootOfLogTwo);
        Check(x => Exp(-x * x / 1000) * (x - 50_000), 0, "50000");
        Check(x => Exp(x) - new BigDecimal(1, 5000), 0, "11512.925464970228420089957273421821038005507443143864880166639505");
    }

    [Fact]
    public void A_system_comes_back_from_a_step_far_too_long()
    {
        SystemSolution<BigDecimal> solution =
            SystemSolver.Solve((BigDecimal[] v) => [Exp(v[0] * v[0]) - 2, Exp(v[1]) - Exp(v[0])], [BigDecimal.One, (BigDecimal)(-20)]);
        Assert.InRange(Error(RootOfLogTwo, solution.Root[1]), 0, 1e-58);
    }

    [Fact]
    public void Cancellation_is_heeded_far_out_and_leaves_the_functions_exact()
    {
        using CancellationTokenSource source = new();
        BigDecimal F(BigDecimal x)
        {
            if (x < -Million)
            {
                source.Cancel();
            }

            return Exp(x) + 1;
        }

        Assert.Equal(SolveStatus.Cancelled, Solver.Solve(F, BigDecimal.One, options: new() { CancellationToken = source.Token }).Status);
        Assert.InRange(Error("1000000", Log(Exp(Million))), 0, 1e-60);
    }
}
