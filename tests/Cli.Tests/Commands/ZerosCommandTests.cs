using System.Text.Json.Nodes;

namespace PrecisionMath.Cli.Tests;

public sealed class ZerosCommandTests
{
    private const string Oscillatory = "zeros \"cos(10*sin(12*x)) - x^3 + 1/10\" --from -1 --to 1";

    [Theory]
    [InlineData("--digits 100", 100, true)]
    [InlineData("--digits 100 --method lotfi-8 --threads 1", 100, true)]
    [InlineData("--digits 40 --type bigdecimal", 40, true)]
    [InlineData("--digits 1000 --type double", 15, true)]
    [InlineData("--type decimal", 25, true)]
    [InlineData("--digits 40 --search sampled", 40, false)]
    public void The_47_zeros_are_those_of_mpmath(string options, int digits, bool complete)
    {
        JsonNode answer = Run.Of($"{Oscillatory} {options} --format json").Answered().Json;

        JsonArray zeros = answer["zeros"]!.AsArray();
        Assert.Equal((47, complete), (zeros.Count, (bool)answer["complete"]!));
        Assert.All(Reference.List("oscillatory").Zip(zeros), pair => Reference.AssertDigits(pair.First, pair.Second!["value"], digits));
    }

    [Fact]
    public void The_text_lists_the_zeros_and_says_what_was_proved() => Assert.Equal(
        """
        -1.4142
        1.0000  (multiplicity 2)
        1.4142

        3 zeros between -2 and 2, to 5 digits.
        Proved: each is a zero, right to within one unit of its last digit, and there are no others.

        """,
        Run.Of("zeros (x^2-2)*(x-1)^2 --from -2 --to 2 --digits 5").Answered().Output);

    [Fact]
    public void An_empty_list_is_an_answer() =>
        Assert.Equal(
            ["No zeros between -inf and inf.", "Proved: there are none."], Run.Of("zeros x^2+1 --from -inf --to inf").Answered().Lines);

    [Fact]
    public void A_sampled_search_claims_no_completeness() =>
        Assert.Contains("Not proved:", Run.Of("zeros x^2-2 --from 0 --to 2 --search sampled").Answered().Output, StringComparison.Ordinal);

    [Fact]
    public void A_zero_that_is_not_proved_is_marked_and_explained()
    {
        Run run = Run.Of("zeros (1+cos(2*x))/2-2*x*cos(x)+x^2 --from 0 --to 1 --digits 6");

        Assert.Equal("0.739085  (not proved, likely multiplicity 2)", run.Answered().Lines[0]);
        Assert.Contains("not called complete", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Where_the_function_is_undefined_is_said_with_the_real_root_that_may_be_meant()
    {
        const string Command = "zeros x^(1/3)+2 --from -10 --to 10";

        Assert.Matches(@"undefined from -10 to 0\b[^$]*write cbrt\(x\)", Run.Of(Command).Answered().Output);
        Assert.Equal("""[{"from":"-10","to":"0"}]""", Run.Of($"{Command} --format json").Json["undefined"]!.ToJsonString());
    }

    [Fact]
    public void A_multiplicity_that_is_not_proved_is_marked()
    {
        JsonNode answer = Run.Of("zeros sqrt(x)*(x-1) --from 0 --to 2 --format json").Json;

        Assert.Equal([false, true], answer["zeros"]!.AsArray().Select(zero => (bool)zero!["multiplicity_proved"]!));
    }

    [Fact]
    public void An_undecided_part_is_exit_1_and_its_ends_are_rounded_outward()
    {
        Run run = Run.Of("zeros x-x --from 2/3 --to 4/3 --digits 3 --format json");

        JsonNode part = Assert.Single(run.Json["undecided"]!.AsArray())!;
        Assert.Equal((1, false), (run.Code, (bool)run.Json["complete"]!));
        Assert.Equal(("0.666", "1.34"), ((string?)part["from"], (string?)part["to"]));
    }

    [Fact]
    public void An_interrupted_search_says_what_is_left()
    {
        Run run = Run.Of(Oscillatory, [], new CancellationToken(canceled: true));

        Assert.Equal(1, run.Code);
        Assert.Contains("Undecided from -1 to 1: the search was cancelled.", run.Lines);
    }

    [Theory]
    [InlineData("--budget 10", "budget")]
    [InlineData("--max-zeros 3", "too_many_zeros")]
    public void A_limit_leaves_the_rest_undecided(string limit, string cause)
    {
        Run run = Run.Of($"zeros sin(x) --from 1 --to 100 {limit} --format json");

        JsonNode rest = run.Json["undecided"]!.AsArray()[^1]!;
        Assert.Equal((1, cause, "100"), (run.Code, (string?)rest["cause"], (string?)rest["to"]));
        Assert.InRange(run.Json["zeros"]!.AsArray().Count, 0, 3);
    }

    [Theory]
    [InlineData("x-0.9999996 --digits 6", "1.00000")]
    [InlineData("x-0.9999994 --digits 6 --type bigdecimal", "0.999999")]
    [InlineData("3*x-1e-500 --digits 3", "3.33e-501")]
    [InlineData("10*x-1 --type double", "0.1")]
    [InlineData("3*x-1e-26 --type decimal", "3.3e-27")]
    public void No_digit_is_shown_that_the_type_does_not_hold(string problem, string zero) =>
        Assert.Equal(zero, Run.Of($"zeros {problem} --from 0 --to 2").Answered().Lines[0]);

    [Fact]
    public void CSV_has_a_row_for_each_zero_and_for_a_problem_with_none() => Assert.Equal(
        [
            "name,f,value,proved,multiplicity,complete,undecided_from,undecided_to,reason,multiplicity_proved",
            "'=a,'-x^2+4,-2.00,true,1,true,,,,true",
            "'=a,'-x^2+4,2.00,true,1,true,,,,true",
            "b,x^2+4,,,,true,,,,",
        ],
        Run.Of("zeros --problems - --from -3 --to 3 --digits 3 --format csv", "name,f\n=a,-x^2+4\nb,x^2+4").Answered().Lines);

    [Fact]
    public void Markdown_has_a_table() => Assert.Equal(
        ["| k | zero | multiplicity | proved |", "| ---: | ---: | ---: | --- |", "| 1 | 0.500 | 1 | yes |"],
        Run.Of("zeros 2*x-1 --from 0 --to 1 --digits 3 --format markdown").Answered().Lines[..3]);
}
