namespace PrecisionMath.Interval.Tests.Proved;

public class UndefinedTests
{
    [Theory]
    [InlineData("x^(1/3) + 2", "-10", "10", "-10 0")]
    [InlineData("cos(sqrt(x)) - 2", "-inf", "inf", "-inf 0")]
    [InlineData("log(x) + sqrt(2 - x^2)", "-3", "3", "-3 0 1.41421356 3")]
    [InlineData("sqrt(sin(x)) + 2", "0", "10", "3.14159265 6.28318531 9.42477796 10")]
    [InlineData("sqrt(x - x^2) + 1", "-inf", "inf", "-inf 0 1 inf")]
    [InlineData("asin(x/10)", "-pi^3", "20.5", "-31.0062767 -10 10 20.5")]
    [InlineData("sqrt(x - 1e-1000) + 1", "-1", "1", "-1 1e-1000")]
    [InlineData("sqrt((x - 1)^2 - 1e-8) + 1", "0", "2", "0.9999 1.0001")]
    [InlineData("1/max(x, 0)", "-1", "1", "-1 0")]
    [InlineData("log(abs(x) + x)", "-1", "1", "-1 0")]
    [InlineData("if(x < 1, log(x), x)", "-2", "2", "-2 0")]
    [InlineData("if(abs(x) = x, log(x - 1), 1)", "-2", "3", "0 1")]
    [InlineData("x/(x - x) - 1", "-inf", "3", "-inf 3")]
    [InlineData("if(x < 0, 0/0, 1)", "-1", "5", "-1 0")]
    [InlineData("sqrt(-600 - log(abs(x))) - 1", "-1", "1", "-1 -2.65039655e-261 2.65039655e-261 1")]
    [InlineData("sqrt(log(x) - 1000) - 1", "0", "inf", "0 1.97007111e434")]
    [InlineData("sqrt(600 - log(x)) + 1", "1", "inf", "3.77302030e260 inf")]
    [InlineData("sqrt(sin(x) - x) + 1", "-2", "3", "0 3")]
    [InlineData("1/(x + abs(x)) + 1", "-2", "3", "-2 0")]
    [InlineData("sqrt(-(x - 1/3)^2)", "-1", "1", "-1 0.33333333 0.33333333 1")]
    [InlineData("sqrt(x^3 - x^2)", "-1", "2", "-1 0 0 1")]
    [InlineData("log(x) + log(-x)", "-1", "2", "-1 2")]
    [InlineData("x - tan(pi/2)", "-5", "6", "-5 6")]
    [InlineData("if(x < 0, 1, sqrt(x) - 1)", "-2", "2", "")]
    [InlineData("log(x^2) + tan(x) + 1/(x - 1)", "-2", "2", "")]
    [InlineData("sqrt(x^2 - 2*x + 1) + 1", "0", "2", "")]
    public void The_stretches_with_no_real_value_are_named(string f, string from, string to, string ends)
    {
        ZeroSet<BigFloat> found = Zeros.Find<BigFloat>(Formula.Parse(f), from, to);
        Assert.True(found.IsComplete && found.ListsAllUndefined);
        Assert.Equal(
            ends.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(ZeroCase.Number),
            found.Undefined.SelectMany(stretch => (BigFloat[])[stretch.From, stretch.To]),
            (a, b) => a == b || (BigFloat.IsFinite(a) && BigFloat.Abs(a - b) < BigFloat.Abs(a) / 10_000_000));
    }

    [Theory]
    [InlineData("1/(atan(tan(x)) - x)", "-1", "9")]
    [InlineData("sqrt(1e30 - log(x)) + 1", "1", "inf")]
    public void A_stretch_that_cannot_be_shown_leaves_the_list_open(string f, string from, string to) =>
        Assert.False(Zeros.Find<double>(Formula.Parse(f), from, to).ListsAllUndefined);

    [Fact]
    public void A_sampled_formula_names_them_too()
    {
        UndefinedStretch stretch = Zeros.Find(Formula.Parse("log(x - 1)"), -3, 3, new() { Search = SearchKind.Sampled }).Undefined.Single();
        Assert.Equal((-3, 1), ((double)stretch.From, (double)stretch.To));
    }

    [Fact]
    public void Of_very_many_stretches_the_first_are_named()
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse("sqrt(sin(x)) + 2"), "0", "1e9");
        Assert.True(found is { IsComplete: true, Undefined.Count: > 10, ListsAllUndefined: false });
        Assert.All(found.Undefined.Take(10), (stretch, k) => Assert.Equal(((2 * k) + 1) * Math.PI, (double)stretch.From, 1e-5));
    }
}
