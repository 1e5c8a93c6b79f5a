using System.Numerics;
using ExtendedNumerics;
using static PrecisionMath.Methods.Tests.Systems.Problems;

namespace PrecisionMath.Methods.Tests.Systems;

public class FormulaSystemTests
{
    [Theory]
    [InlineData("x^2 + y^2 = 1; x = y", "0; 0", "sqrt(2)/2; sqrt(2)/2")]
    [InlineData("exp(x) = 2; x + y = 2", "-50; 1", "log(2); 2 - log(2)")]
    [InlineData("exp(x) = 1; x + y = 2", "700; 1", "0; 2")]
    [InlineData("atan(x); atan(y - x) = 1/2", "100; -50", "0; tan(1/2)")]
    [InlineData("log(x) = y; x*exp(y) = 4", "-1; 1", "2; log(2)")]
    [InlineData("1/(1 - x) = 1e9*y; y = 1", "0; 1", "1 - 1e-9; 1")]
    [InlineData("exp(x) + y^2 = 3; x + 2*y^2 = 4", "0.3; 1", "0; sqrt(2)")]
    [InlineData("x + y^2 = 2; x - y^2 = 1e-2000 - 2", "1; 1", "5e-2001; sqrt(2)")]
    [InlineData("x*y = 1; x = 1e100*y", "1; 1", "1e50; 1e-50")]
    [InlineData("x^2 = 1e-600; y = 1", "1; 2", "1e-300; 1")]
    [InlineData("1e-300*(x^2 - 2); 1e300*(y^2 - x)", "1; 3", "sqrt(2); 2^(1/4)")]
    [InlineData("x + y = 2; x + (1 + 1e-60)*y = 3", "1; 1", "2 - 1e60; 1e60")]
    [InlineData("(x + 1e900) - 1e900 = y; x*y = 2", "1; 1", "sqrt(2); sqrt(2)")]
    [InlineData("x^2 + y^2 = 1; y = 1", "1; 2", "0; 1")]
    [InlineData("abs(3*x - 1) + y = 1; y - 6*x = -1", "1; 3", "1/3; 1")]
    [InlineData("x^(log10(1e200)/100) = 4; y = x + sign(sin(pi))", "-1; -1", "-2; -2")]
    public void Every_component_is_right_and_proved(string equations, string start, string root)
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(50);
        SystemSolution<BigFloat> solution = Solve<BigFloat>(equations, start);
        Assert.True(solution.IsProved, solution.Message);
        AssertRoot(root, solution, WorkingPrecision.CurrentBits - 1);
    }

    [Theory]
    [InlineData("x + y = 1; 2*x + 2*y = 2", SolveStatus.Singular)]
    [InlineData("0.1*x + 0.2*y = 1; 0.3*x + 0.6*y = 4", SolveStatus.Singular)]
    [InlineData("(x^2 - 2)^2; y = x", SolveStatus.Singular)]
    [InlineData("x^2 + 1e-80; y = 1", SolveStatus.Singular)]
    [InlineData("x^2 + y^2 + 1; x = y", SolveStatus.Stalled)]
    [InlineData("x - 1/2 + if(x < 1/2, -1, 1); y = 1", SolveStatus.Stalled)]
    [InlineData("exp(-x); y = 1", SolveStatus.Runaway)]
    [InlineData("sqrt(-1 - x^2); y = 1", SolveStatus.Undefined)]
    public void A_failure_has_its_status(string equations, SolveStatus status)
    {
        SystemSolution<BigFloat> solution = Solve<BigFloat>(equations, "1; 2");
        Assert.Equal((status, false), (solution.Status, solution.IsProved));
        Assert.Equal(solution.Message, Assert.Throws<InvalidOperationException>(() => solution.Root).Message);
    }

    // The Jacobian of each is that of a harmless linear system, with a root just where the formula has a hole, a jump or no value.
    [Theory]
    [InlineData("x - pi + 0/(x - pi); y = 1")]
    [InlineData("x - pi + 0*log(x - pi - 1e-100); y = 1")]
    [InlineData("x - pi + if(x < pi, -1e-100, 1e-100); y = 1")]
    [InlineData("x - 1 + if(x = 1, 1, 0); y = 1")]
    public void A_hole_where_the_root_would_be_is_not_converged(string equations) =>
        Assert.False(Solve<BigFloat>(equations, "4; 2").Converged);

    [Fact]
    public void Planted_roots_of_any_size_are_found_by_every_method()
    {
        Random random = new(6);
        SystemMethod?[] methods = [null, .. SystemMethod.All];
        for (int trial = 0; trial < 100; trial++)
        {
            using WorkingPrecision scope = WorkingPrecision.Digits(random.Next(2, 300));
            string Any() => FormattableString.Invariant($"({random.Next(1, 99)}/7*1e{random.Next(-60, 60)})");
            (string a, string b) = (Any(), Any());
            (string u, string v) = ($"(x/{a} - 1)", $"(y/{b} - 1)");
            string equations = $"{Any()}*(sin({u}) + {v}/3 + {u}*{v}); {Any()}*(exp({v}) - 1 - {u}/2)";
            AssertRoot($"{a}; {b}", Solve<BigFloat>(equations, $"1.1*{a}; 0.9*{b}", methods[trial % 5]), WorkingPrecision.CurrentBits - 1);
        }
    }

    [Fact]
    public void A_dense_system_is_right_though_its_Jacobian_stays_at_a_low_precision()
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(600);
        Formula[] x = [.. Enumerable.Range(0, 40).Select(j => Formula.Unknown(FormattableString.Invariant($"x{j}")))];
        Formula sum = x.Aggregate((a, b) => a + b);
        SystemSolution<BigFloat> solution = SystemSolver.Solve<BigFloat>(
            [.. x.Select(unknown => (unknown * sum) - 80)], [.. x.Select((unknown, j) => (unknown.Unknowns[0], (BigFloat)(1 + (j % 2))))]);
        AssertRoot(string.Join(';', x.Select(_ => "sqrt(2)")), solution, WorkingPrecision.CurrentBits - 1);
    }

    [Fact]
    public void Each_number_type_gets_the_root_to_its_own_precision()
    {
        const string Equations = "x*y = 1; x^2 = 2", Root = "sqrt(2); 1/sqrt(2)";
        AssertRoot(Root, Solve<float>(Equations, "1; 1"), 23);
        AssertRoot(Root, Solve<decimal>(Equations, "1; 1"), 91);
        AssertRoot<BigFloat>(Root, SystemSolver.Solve(Parse(Equations), [("x", 1), ("y", 1)]), 90);
        AssertRoot(Root, SystemSolver.Solve(Parse(Equations), [("x", 1.0), ("y", 1.0)]), 52);
        AssertRoot("sqrt(2)*i; -i/sqrt(2)", Solve<Complex>("x*y = 1; x^2 = -2", "1 + i; -i"), 52);
        using WorkingPrecision scope = WorkingPrecision.Digits(200);
        AssertRoot("sqrt(2)*i; 0", Solve<BigComplex>("exp(y) + x^2 = -1; x^2 = 3*y - 2", "i; 0.1"), 660);
        SystemSolution<BigDecimal> big = SystemSolver.Solve(Parse(Equations), [("x", BigDecimal.One), ("y", BigDecimal.One)]);
        AssertRoot(Root, big.Select(value => new DecimalFloat(value)), 660);
    }

    [Theory]
    [InlineData("x = 1e400; y = 1", SolveStatus.Runaway)]
    [InlineData("x = 1e-400; y = 1", SolveStatus.Underflow)]
    public void A_root_that_the_type_cannot_hold_is_not_converged(string equations, SolveStatus status) =>
        Assert.Equal(status, Solve<double>(equations, "1; 1").Status);

    [Fact]
    public void A_named_method_does_not_leave_a_singular_start() =>
        Assert.Equal(SolveStatus.Singular, Solve<double>("x^2 + y^2 = 1; x = y", "0; 0", SystemMethod.Newton).Status);

    [Fact]
    public void A_budget_and_a_cancellation_end_the_solve()
    {
        SystemSolution<double> spent = Solve<double>("x^2 = 2; y = x", "9; 9", options: new() { MaxEvaluations = 5 });
        Assert.Equal((SolveStatus.BudgetSpent, 5), (spent.Status, spent.Evaluations));
        Assert.Equal(
            SolveStatus.Cancelled, Solve<double>("x^2 = 2; y = x", "9; 9", options: new() { CancellationToken = new(true) }).Status);
    }

    [Theory]
    [InlineData("x + y", "1; 1", "1 equation and 2 unknowns")]
    [InlineData("x + y; x - y; x*y", "1; 1", "3 equations and 2 unknowns")]
    [InlineData("x + y; x - y", "1", "no value for the unknown 'y'")]
    [InlineData("x; x - 1", "1; 1", "'y' is in none")]
    [InlineData("x; y", "1; 1/0", "finite")]
    public void A_malformed_system_is_refused(string equations, string start, string words) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(() => Solve<double>(equations, start)).Message, StringComparison.Ordinal);
}
