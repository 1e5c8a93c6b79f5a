namespace PrecisionMath.Cli.Tests;

public sealed class WarningTests
{
    private const string Mixed = @"2\frac{1}{2}";

    [Theory]
    [InlineData("solve 2E-1=sin(E) --start 0", "Warning: 2E-1")]
    [InlineData("zeros ex-1 --from 0 --to 2", "Warning: ")]
    [InlineData("verify ex-1 --root 1.000", "Warning: ")]
    [InlineData("compare ex^2-2 --start 1 --method newton", "Warning: ")]
    [InlineData("basins ez^2-1 --size 4", "Warning: ")]
    [InlineData($"system x=y y={Mixed} --start x=0,y=0", "Warning in equation 2: ")]
    [InlineData($"system x=y y=1 --start x={Mixed},y=0", "Warning in the start of 'x': ")]
    [InlineData($"solve x --start {Mixed}", "Warning in --start: ")]
    [InlineData($"zeros x --from -1 --to {Mixed}", "Warning in --to: ")]
    [InlineData($"basins z^2-1 --size 4 --region=-1,1,-1,{Mixed}", "Warning in --region: ")]
    [InlineData($"solve x --start 1 --method king:beta={Mixed}", "Warning in the parameter beta: ")]
    public void Text_that_can_mean_two_things_is_answered_with_one_warning(string commandLine, string start)
    {
        Run run = Run.Of($"{commandLine} --format json");

        Assert.StartsWith($"precision: {start}", Assert.Single(run.Error.Trim().Split('\n')), StringComparison.Ordinal);
        Assert.Equal(0, run.Code);
        Assert.NotNull(run.Json);
    }

    [Fact]
    public void Rows_are_warned_of_by_line_but_not_without_end_and_an_option_only_once()
    {
        string file = $"f\ne^x-2\n{string.Concat(Enumerable.Repeat("ex-1\n", 30))}2E-1=sin(E)\n";

        Run run = Run.Of($"solve --problems - --start {Mixed} --digits 3 --format json", file);

        string[] lines = run.Error.Trim().Split('\n');
        Assert.Equal((0, 32, 13), (run.Code, run.Lines.Length, lines.Length));
        Assert.StartsWith("precision: Warning in --start: ", lines[0], StringComparison.Ordinal);
        Assert.StartsWith("precision: standard input, line 3: Warning: ", lines[1], StringComparison.Ordinal);
        Assert.StartsWith("precision: standard input, line 33: Warning: 2E-1", lines[^2], StringComparison.Ordinal);
        Assert.Contains("20 more warnings", lines[^1], StringComparison.Ordinal);
    }
}
