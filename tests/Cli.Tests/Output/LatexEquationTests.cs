namespace PrecisionMath.Cli.Tests;

public sealed class LatexEquationTests
{
    [Theory]
    [InlineData("x^2 = 2", "x^{2} = 2")]
    [InlineData("2 == x**2", "2 = x^{2}")]
    [InlineData("f(x) = x^(1/3) - 1/10", @"x^{1/3} - \frac{1}{10}")]
    [InlineData("1000*1.005^360*x = 2^64", @"1000 \cdot 1.005^{360}x = 2^{64}")]
    [InlineData("r/(1-(1+r)^(-12)) = 0.50", @"\frac{r}{1 - (1 + r)^{-12}} = 0.50")]
    [InlineData("pi*theta*e = sqrt(theta)", @"\pi\theta e = \sqrt{\theta}")]
    [InlineData("θ_1^2 - nthroot(θ_1, 5)", @"\theta_{1}^{2} - \sqrt[5]{\theta_{1}}")]
    [InlineData("2*rate - (rate - 1) + -rate*3", @"2 \cdot \mathit{rate} - (\mathit{rate} - 1) + (-\mathit{rate} \cdot 3)")]
    [InlineData("(-x)^2 - (x^2)^3 - (1/x)^2", @"(-x)^{2} - (x^{2})^{3} - \left(\frac{1}{x}\right)^{2}")]
    [InlineData("e^(x/(2*x)) = ln(abs(x))", @"e^{x/(2x)} = \ln(\left|x\right|)")]
    [InlineData("2*(1/2)*x = 3e-5^x", @"2 \cdot \frac{1}{2}x = (3\times10^{-5})^{x}")]
    [InlineData(
        "if(x<0, -x, if(x<=1, 2, x))",
        @"\left\{\begin{array}{@{}ll@{}}-x & \mbox{if } x < 0 \\ 2 & \mbox{if } x \le 1 \\ x & \mbox{otherwise}\end{array}\right.")]
    public void An_equation_is_set_as_it_was_written(string text, string latex) =>
        Assert.Equal($@"$\displaystyle {latex}$", LatexEquation.Of(text).Source);

    [Fact]
    public void Text_that_does_not_parse_stays_text() => Assert.Equal(@"$\backslash$input\{x\}", LatexEquation.Of(@"\input{x}").Source);

    [Theory]
    [InlineData("solve --start 1")]
    [InlineData("zeros --from 0 --to 2")]
    [InlineData("compare --start 1 --method newton")]
    public void Every_command_sets_the_equations_of_a_file(string command) =>
        Assert.Contains("x^{2} = 2$", Run.Of($"{command} --problems - --format latex", "name,f\na,x^2=2").Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("sqrt(", "+1)")]
    [InlineData("1/(1+", ")")]
    [InlineData("x^(", ")")]
    [InlineData("if(x<1,2,", ")")]
    [InlineData("sign(", ")")]
    [InlineData("nthroot(", ",5)")]
    [InlineData("x/3+", "")]
    public void A_long_or_deep_formula_keeps_within_the_limits_of_TeX(string before, string after)
    {
        string text = string.Concat(Enumerable.Repeat(before, 2000)) + "x" + string.Concat(Enumerable.Repeat(after, 2000));

        string latex = LatexEquation.Of(text).Source;

        int depth = 0, deepest = 0;
        foreach (char letter in latex.Replace(@"\{", "{", StringComparison.Ordinal).Replace(@"\}", "}", StringComparison.Ordinal))
        {
            deepest = Math.Max(deepest, depth += letter == '{' ? 1 : letter == '}' ? -1 : 0);
        }

        Assert.StartsWith("$", latex, StringComparison.Ordinal);
        Assert.Equal(0, depth);
        Assert.InRange(deepest, 1, 80);
        Assert.All(latex.Split('\n'), line => Assert.InRange(line.Length, 1, 2000));
    }
}
