namespace PrecisionMath.Interval.Tests.Proved;

public class UndecidedTests
{
    private static readonly Formula Sine = Formula.Parse("sin(x)");

    [Theory]
    [InlineData("0", "0", "1")]
    [InlineData("x - x", "-inf", "inf")]
    [InlineData("sin(x)^2 + cos(x)^2 - 1", "-10", "10")]
    [InlineData("(x + 1)^2 - x^2 - 2*x - 1", "-inf", "inf")]
    [InlineData("exp(log(x)) - x", "1", "2")]
    public void A_formula_that_is_identically_zero_is_one_undecided_part(string f, string from, string to)
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(f), from, to);
        Assert.Empty(found);
        Assert.False(found.IsComplete);
        UndecidedPart part = Assert.Single(found.Undecided);
        Assert.Equal((ZeroCase.Number(from), ZeroCase.Number(to), UndecidedReason.Vanishes), (part.From, part.To, part.Reason));
    }

    [Theory]
    [InlineData("max(x - 0.1, 0)*(x - 2)")]
    [InlineData("(abs(x - 0.1) + x - 0.1)*(x - 2)")]
    [InlineData("if(x < 0.1, sin(2*x) - 2*sin(x)*cos(x), x - 2)")]
    public void Zeros_beside_a_vanishing_stretch_are_still_found(string f)
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(f), -1, 3);
        Assert.Equal([2.0], found.Values);
        UndecidedPart part = Assert.Single(found.Undecided);
        Assert.Equal((-1, UndecidedReason.Vanishes), ((double)part.From, part.Reason));
        Assert.InRange((double)part.To, 0.1, 0.1 + 1e-12);
    }

    [Theory]
    [InlineData("sin(1/x)", -1)]
    [InlineData("sin(1/x)", 0)]
    [InlineData("x*sin(1/x)", -1)]
    [InlineData("sin(max(1/x, 1))", -1)]
    public void Zeros_that_accumulate_are_listed_up_to_one_small_part(string f, int from)
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(f), from, 1);
        UndecidedPart part = Assert.Single(found.Undecided);
        Assert.Equal(UndecidedReason.Accumulation, part.Reason);
        Assert.InRange((double)part.From, -0.01, 0);
        Assert.InRange((double)part.To, 1e-6, 0.01);
        double[] expected = [.. Enumerable.Range(1, (int)(1 / (Math.PI * (double)part.To))).Select(k => 1 / (k * Math.PI)).Reverse()];
        Assert.Equal(expected, found.Values.Where(x => x > 0), (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Fact]
    public void Endless_zeros_toward_infinity_leave_the_tail_undecided()
    {
        ZeroSet<double> found = Zeros.Find(Sine, 0, double.PositiveInfinity);
        UndecidedPart tail = Assert.Single(found.Undecided);
        Assert.Equal((BigFloat.PositiveInfinity, UndecidedReason.Accumulation), (tail.To, tail.Reason));
        Assert.InRange(found.Count, 100, 10_000);
        Assert.Equal((int)((double)tail.From / Math.PI) + 1, found.Count);
    }

    [Fact]
    public void The_limit_on_the_number_of_zeros_leaves_the_rest_undecided()
    {
        ZeroSet<double> found = Zeros.Find<double>(Sine, 1, 100, new() { MaxZeros = 3 });
        Assert.Equal([Math.PI, 2 * Math.PI, 3 * Math.PI], found.Values);
        UndecidedPart rest = Assert.Single(found.Undecided);
        Assert.Equal((100, UndecidedReason.TooManyZeros), ((double)rest.To, rest.Reason));
        Assert.InRange((double)rest.From, 3 * Math.PI, 4 * Math.PI);
        Assert.True(Zeros.Find<double>(Sine, 1, 10, new() { MaxZeros = 3 }).IsComplete);
    }

    [Theory]
    [InlineData("sin(x)", "0", "1e12")]
    [InlineData("sin(x) - 1", "0", "1e12")]
    [InlineData("sin(1/x)", "1e-7", "1")]
    [InlineData("sin(x^2)", "0", "3000")]
    public void A_search_that_would_pass_the_default_limit_ends_early(string f, string from, string to)
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(f), from, to);
        UndecidedPart rest = Assert.Single(found.Undecided);
        Assert.Equal((ZeroCase.Number(to), UndecidedReason.TooManyZeros), (rest.To, rest.Reason));
        Assert.InRange(found.Count, 100, 1000);
    }

    [Fact]
    public void A_limit_that_was_chosen_is_filled() =>
        Assert.Equal(1500, Zeros.Find<double>(Sine, "0", "1e12", new() { MaxZeros = 1500 }).Count);

    [Fact]
    public void Zeros_that_thin_out_do_not_end_the_search()
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse("sin(1/x)"), "1e-4", "1");
        Assert.Equal((3183, true), (found.Count, found.IsComplete));
    }

    [Fact]
    public void Terms_that_overflow_are_not_said_to_vanish()
    {
        Formula towers = Formula.Parse("exp(exp(exp(exp(exp(x^2))))) - exp(exp(exp(exp(exp(x^3)))))");
        ZeroSet<double> found = Zeros.Find<double>(towers, "2", "inf");
        Assert.Equal(UndecidedReason.Unbounded, Assert.Single(found.Undecided).Reason);
    }

    [Fact]
    public void A_cancellation_during_refinement_leaves_each_other_zero_in_an_undecided_part()
    {
        using CancellationTokenSource source = new();
        ZeroOptions options = new() { Threads = 1, CancellationToken = source.Token, Progress = new CancelAfter(5, source) };
        ZeroSet<double> found = Zeros.Find<double>(Sine, 1, 100, options);
        Assert.Equal(5, found.Count);
        Assert.All(found.Undecided, part => Assert.Equal(UndecidedReason.Cancelled, part.Reason));
        Assert.All(Enumerable.Range(6, 26),
            k => Assert.Contains(found.Undecided, part => (double)part.From < k * Math.PI && k * Math.PI < (double)part.To));
    }

    [Fact]
    public void A_search_that_is_cancelled_at_once_decides_nothing()
    {
        ZeroSet<double> found = Zeros.Find<double>(Sine, 1, 100, new() { CancellationToken = new(canceled: true) });
        Assert.Equal([new UndecidedPart(1, 100, UndecidedReason.Cancelled)], found.Undecided);
    }

    [Theory]
    [InlineData("(x - 1e-400)*(x - 1)")]
    [InlineData("(x - 1e400)*(x - 1)")]
    public void A_zero_that_the_type_cannot_hold_is_undecided(string f)
    {
        ZeroSet<double> doubles = Zeros.Find<double>(Formula.Parse(f), "-inf", "inf");
        ZeroSet<decimal> decimals = Zeros.Find<decimal>(Formula.Parse(f), "-inf", "inf");
        Assert.Equal([1.0], doubles.Values);
        Assert.Equal([1m], decimals.Values);
        Assert.Equal(UndecidedReason.OutOfRange, Assert.Single(doubles.Undecided).Reason);
        Assert.Equal(UndecidedReason.OutOfRange, Assert.Single(decimals.Undecided).Reason);
    }

    [Fact]
    public void Zeros_closer_than_the_digits_are_all_listed()
    {
        Formula f = Formula.Parse("x^2 - 2*x + 1 - 1e-100");
        ZeroSet<BigFloat> big = Zeros.Find(f, 0, 2);
        Assert.True(big.IsComplete && big[0].Value < big[1].Value);
        Assert.Equal([1.0, 1.0], Zeros.Find(f, 0.0, 2.0).Values);
    }

    [Fact]
    public void A_zero_that_cannot_be_told_from_a_bound_is_listed_without_proof()
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse("x - 1"), "sin(1)^2 + cos(1)^2", "2");
        Assert.Equal((1, false, false), (found.Single().Value, found[0].IsProved, found.IsComplete));
    }

    [Theory]
    [InlineData("x^(sin(1)^2 + cos(1)^2) + 1", -1)]
    [InlineData("x^(16*atan(1/5)/pi - 4*atan(1/239)/pi + 2) + 8", -2)]
    [InlineData("x^(sin(1)^2 + cos(1)^2 - 1) + x - 1", 0)]
    [InlineData("x + (-2)^(sin(1)^2 + cos(1)^2)", 2)]
    public void An_exponent_that_may_be_whole_leaves_its_zero_undecided(string f, int zero)
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(f), -5, 5);
        UndecidedPart part = Assert.Single(found.Undecided);
        Assert.True(part.From <= zero && zero <= part.To && (double)(part.To - part.From) < 1e-20);
        Assert.Empty(found);
        Assert.Empty(found.Undefined);
    }

    [Theory]
    [InlineData("x^2 - 2*x*cos(x) + cos(x)^2 + exp(-1e9*x)", "0", "2")]
    [InlineData("x^2 - 2*x*cos(x) + (1 + cos(2*x))/2 + (x^3000 - sin(x^3000))", "0.5", "0.8")]
    [InlineData("x^2 - 2*x*cos(x) + (1 + cos(2*x))/2 + exp(-1/(1e-6 + 1e4*(x - 0.739085133215)^2))", "0.7", "0.8")]
    [InlineData("1 - sin(x)*cos(exp(-1000) - sin(exp(-1000)))", "1", "2")]
    [InlineData("(exp(2*x) - 1)*(1 + abs(x)) - x*(exp(2*x) + 1) + 1", "-1e18", "-1e17")]
    [InlineData("2*exp(x) - exp(x)*sin(x)^2 - exp(x)*cos(x)^2", "-799144290325165980", "-799144290325165970")]
    public void A_place_where_the_values_are_out_of_reach_is_not_listed_as_a_zero(string f, string from, string to) =>
        Assert.Empty(Zeros.Find<double>(Formula.Parse(f), from, to, new() { MaxEvaluations = 3000 }));

    [Fact]
    public void An_unproved_zero_has_its_likeliest_multiplicity()
    {
        Zero<double> zero = Zeros.Find<double>(Formula.Parse("(x^2 - 2*x*cos(x) + (1 + cos(2*x))/2)*(x - cos(x))"), 0, 1).Single();
        Assert.Equal((3, false), (zero.Multiplicity, zero.IsMultiplicityProved));
    }

    [Theory]
    [InlineData("sqrt(x)")]
    [InlineData("abs(x)^2.5")]
    [InlineData("if(x < 0, x^2, x^3)")]
    [InlineData("if(x = 0, 0, 1)")]
    [InlineData("x^(x + 1) - x")]
    public void A_zero_with_no_whole_order_has_the_multiplicity_1_unproved(string f)
    {
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(f), -0.5m, 0.5m);
        Assert.Equal((0, true, 1, false), (found.Single().Value, found.IsComplete, found[0].Multiplicity, found[0].IsMultiplicityProved));
    }

    [Fact]
    public void The_work_grows_linearly_with_the_number_of_zeros()
    {
        Formula f = Formula.Parse("sin(x) - 1/x");
        ZeroSet<double> few = Zeros.Find<double>(f, 0.5m, 1000), many = Zeros.Find<double>(f, 0.5m, 10_000);
        Assert.Equal((319, 3184), (few.Count, many.Count));
        Assert.InRange(many.Evaluations + many.ProofEvaluations, 0, 12 * (few.Evaluations + few.ProofEvaluations));
    }

    private sealed class CancelAfter(int zeros, CancellationTokenSource source) : IProgress<ZeroProgress>
    {
        public void Report(ZeroProgress value)
        {
            if (value.Refined == zeros)
            {
                source.Cancel();
            }
        }
    }
}
