namespace PrecisionMath.Cli.Tests;

public sealed class EscapingTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-x^2+1", "'-x^2+1")]
    [InlineData("+1", "'+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("  =1", "'  =1")]
    [InlineData("＝1", "'＝1")]
    [InlineData("\t=1", "' =1")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("say \"x\", twice", "\"say \"\"x\"\", twice\"")]
    [InlineData("x - 1", "x - 1")]
    public void In_CSV_text_is_never_a_formula(string text, string field) => Assert.Equal(field, CsvReportWriter.Escape(text));

    [Theory]
    [InlineData("-0.95107", "-0.95107")]
    [InlineData("-3.81240e-5", "-3.81240e-5")]
    [InlineData("-inf", "'-inf")]
    public void In_CSV_numbers_stay_numbers(string digits, string field) =>
        Assert.Equal(field, CsvReportWriter.Escape(Cell.Number(digits)));

    [Theory]
    [InlineData("2*x*y", @"2\*x\*y")]
    [InlineData("a|b\nc", @"a\|b c")]
    [InlineData("<b>[link](x)`$_", @"\<b\>\[link\](x)\`\$\_")]
    public void In_Markdown_text_is_never_markup(string text, string markdown) => Assert.Equal(markdown, MarkdownReportWriter.Escape(text));

    [Theory]
    [InlineData(@"\input{x} 5% & $_#", @"$\backslash$input\{x\} 5\% \& \$\_\#")]
    [InlineData("x^^5c", @"x\^{}\^{}5c")]
    [InlineData("[1]*x<2", "{[}1]{*}x$<$2")]
    [InlineData("x² − π·é", @"x$^2$ $-$ $\pi$$\cdot$é")]
    [InlineData("漢😀", "{[U+6F22]}{[U+1F600]}")]
    public void In_LaTeX_text_is_never_a_command(string text, string latex) => Assert.Equal(latex, LatexText.Escape(text));

    [Theory]
    [InlineData("-3.81240e-5", @"$-3.81240\times10^{-5}$")]
    [InlineData("1.5e20-2.0e-3i", @"$1.5\times10^{20}-2.0\times10^{-3}i$")]
    [InlineData("-inf", @"$-\infty$")]
    public void In_LaTeX_numbers_are_mathematics(string digits, string latex) => Assert.Equal(latex, LatexText.Number(digits));

    [Fact]
    public void Escape_codes_in_a_file_never_reach_the_terminal()
    {
        Run run = Run.Of("solve --problems - --start 1", "name,f\n\u001B[2Jgood,x-1\nbad,x\u001B[2J\n");

        Assert.Contains("[2Jgood", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001B', run.Output + run.Error);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("markdown")]
    [InlineData("latex")]
    public void Long_digits_stand_whole_in_every_format(string format)
    {
        string third = "0." + new string('3', 3000);
        string options = $"--digits 3000 --format {format}";

        Assert.Contains(third, Run.Of($"solve 3*x+1 --start 1 {options}").Answered().Output, StringComparison.Ordinal);
        Assert.Contains(third, Run.Of($"zeros 3*x+1 --from -1 --to 1 {options}").Output, StringComparison.Ordinal);
    }
}
