using System.Text;
using System.Text.RegularExpressions;

namespace PrecisionMath.Cli.Tests;

public sealed class CompareWidthTests
{
    [Theory]
    [InlineData(80, "--method newton --method lotfi-8 --evaluations 16")]
    [InlineData(80, "--method all --digits 60")]
    [InlineData(50, "--method all --iterations 4 --type double")]
    [InlineData(30, "--method secant --method ullah-4:weight=sqrt(1-2*t)+t^17-t^18+t^19 --iterations 4")]
    public void The_table_fits_and_loses_no_figure(int width, string options)
    {
        string[] words = ["compare", "cos(x)=x", "--start", "1", .. options.Split(' ')];

        Run narrow = Run.Of(words, width: width), wide = Run.Of(words);

        Assert.Contains(wide.Lines, line => line.Length > width);
        Assert.All(narrow.Lines, line => Assert.InRange(line.Length, 1, width));
        Assert.Equal(Figures(wide), Figures(narrow));
    }

    [Fact]
    public void The_title_of_a_row_is_wrapped_too()
    {
        string sum = string.Concat(Enumerable.Repeat("+x", 100));

        Run run = Run.Of(["compare", "--problems", "-", "--method", "newton"], Encoding.UTF8.GetBytes($"f,start\nx^2{sum},1"), 80);

        Assert.Equal($"x^2{sum}", string.Concat(run.Lines[..3]));
        Assert.All(run.Lines, line => Assert.InRange(line.Length, 1, 80));
    }

    // Times have two decimals, and differ from run to run.
    private static IEnumerable<string> Figures(Run run) =>
        Regex.Matches(run.Output, @"(?<=\s)(\d+\.\d{3,}(e-?\d+)?|\d+|unresolved)(?=\s)").Select(figure => figure.Value).Order();
}
