using ExtendedNumerics;
using PrecisionMath.Interval;
using PrecisionMath.Methods;
using static PrecisionMath.Consumer.Tests.BigDecimalSettings;

namespace PrecisionMath.Consumer.Tests;

[Collection(nameof(BigDecimalSettings))]
public class BigDecimalSettingsTests
{
    private const string TinyRoot = Known.SquareRootOfTwo + "e-30";

    private static readonly Formula Tiny = Formula.Parse("x^2 = 2e-60");

    // They are made before any test sets AlwaysTruncate, which would make them 0.
    private readonly BigDecimal _below = new(1, -30);
    private readonly BigDecimal _above = new(2, -30);
    private readonly BigDecimal _square = new(2, -60);

    public static TheoryData<int, bool, bool> Settings => new()
    {
        { 20, true, true }, { 20, true, false }, { 20, false, false }, { 3, true, true }, { 50, true, true }, { 50, false, true },
    };

    [Theory]
    [MemberData(nameof(Settings))]
    public void A_formula_has_its_digits(int precision, bool truncates, bool normalizes) => Under(precision, truncates, normalizes, () =>
    {
        double unit = Math.Pow(10, -29 - precision);
        Solution<BigDecimal>[] solutions =
        [
            Solver.Solve<BigDecimal>(Tiny, "1"),
            Solver.Solve<BigDecimal>(Tiny, "0", "1"),
            Solver.Solve<BigDecimal>(Tiny, "1e-30", Method.Newton),
        ];
        Assert.All(solutions, solution => Assert.True(solution.IsProved && Error(TinyRoot, solution.Root) < unit, solution.Message));

        ZeroSet<BigDecimal>[] sets = [Zeros.Find<BigDecimal>(Tiny, "0", "1"), Zeros.Find<BigDecimal>(Tiny, _below, _above)];
        Assert.All(sets, set => Assert.True(set.IsComplete));
        Assert.All(sets.Select(Assert.Single), zero => Assert.InRange((double)zero.ErrorBound, Error(TinyRoot, zero.Value), unit));

        SystemSolution<BigDecimal> system = SystemSolver.Solve([Tiny, Formula.Parse("y^2 = 2")], [("x", _below), ("y", BigDecimal.One)]);
        Assert.True(system.IsProved);
        Assert.InRange(Error(TinyRoot, system["x"]), 0, unit);
        Assert.InRange(Error(Known.SquareRootOfTwo, system["y"]), 0, unit * 1e30);
    });

    [Theory]
    [MemberData(nameof(Settings))]
    public void Functions_and_conversions_have_all_their_digits(int precision, bool truncates, bool normalizes) =>
        Under(precision, truncates, normalizes, () =>
        {
            double unit = Math.Pow(10, -29 - precision);
            Assert.InRange(Error(TinyRoot, Elementary.Sqrt(_square)), 0, unit);
            Assert.InRange(Error(TinyRoot, Elementary.Pow(_square, BigDecimal.OneHalf)), 0, unit);
            Assert.Equal((2, -60), ((int)((BigDecimal)(BigFloat)_square).Mantissa, ((BigDecimal)(BigFloat)_square).Exponent));
            Assert.Equal((1, -30), ((int)Elementary.Pow(_below, BigDecimal.One).Mantissa, Elementary.Pow(_below, BigDecimal.One).Exponent));

            using WorkingPrecision scope = WorkingPrecision.Digits(55);
            Assert.InRange(Error(TinyRoot, Elementary.Sqrt(_square)), 0, 1e-84);
        });

    [Theory]
    [InlineData(true, 20)]
    [InlineData(true, 40)]
    [InlineData(false, 20)]
    [InlineData(false, 40)]
    public void The_error_bound_of_a_lambda_covers_what_its_arithmetic_loses(bool truncates, int digits) => Under(20, truncates, true, () =>
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(digits);
        void Check(Func<BigDecimal, BigDecimal> f, string root, double most)
        {
            Zero<BigDecimal> zero = Assert.Single(Zeros.Find(f, (BigDecimal)1, (BigDecimal)2));
            Assert.InRange((double)zero.ErrorBound, Error(root, zero.Value), most);
        }

        Check(x => (x * x) - 2, Known.SquareRootOfTwo, truncates ? 1e-16 : Math.Pow(10, 1 - digits));
        Check(x => x - (2 / x), Known.SquareRootOfTwo, 1e-13);
        Check(x => ((x * x) - 2) * 0.0001m, Known.SquareRootOfTwo, 1e-12);
    });
}
