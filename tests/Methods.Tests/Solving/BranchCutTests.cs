using System.Numerics;

namespace PrecisionMath.Methods.Tests.Solving;

public class BranchCutTests
{
    [Theory]
    [InlineData("cos(sqrt(x)) = 2", "-acosh(2)^2", true, "-2", "-2+0.3i", "-2-0.3i")]
    [InlineData("cos(sqrt(x - i)) = 2", "i - acosh(2)^2", true, "-2+i", "-2")]
    [InlineData("cos(sqrt(x)) = 2 + 1e-40i", "acos(2 + 1e-40i)^2", true, "-2")]
    [InlineData("sqrt(x) = sqrt(3)*i", "-3", true, "-2", "-2-i")]
    [InlineData("sqrt(x) + sqrt(x - 1) = 3i", "-16/9", true, "-2")]
    [InlineData("sqrt(x^2 + 1) = 2i", "sqrt(5)*i", true, "2i", "0.3+2i")]
    [InlineData("acos(x) = i", "cosh(1)", true, "1.4", "1.5+0.2i")]
    [InlineData("acosh(x) = i", "cos(1)", true, "0.4", "0.5-0.2i")]
    [InlineData("acosh(x) = 1 + pi*i", "-cosh(1)", false, "-1.4")]
    [InlineData("log(x) = 1 + pi*i", "-e", false, "-2", "-2+0.3i", "-2-0.3i")]
    [InlineData("log10(x) = 1 + pi*i/log(10)", "-10", false, "-8")]
    [InlineData("x^1.5 = -3i", "-3^(2/3)", false, "-2", "-2+0.2i")]
    [InlineData("cbrt(x) = 1 + sqrt(3)*i", "-8", false, "-7")]
    [InlineData("asin(x) = pi/2 - i", "cosh(1)", false, "1.4", "1.5+0.2i")]
    [InlineData("asin(x) = -pi/2 + i", "-cosh(1)", false, "-1.4")]
    [InlineData("atanh(x) = 1/2 - pi*i/2", "coth(1/2)", false, "2", "2+0.3i")]
    [InlineData("atan(x) = pi/2 + i/2", "coth(1/2)*i", false, "2i", "-0.3+2i")]
    [InlineData("atan(x) = -pi/2 - i/2", "-coth(1/2)*i", false, "-2i")]
    [InlineData("asinh(x) = 1 + pi*i/2", "cosh(1)*i", false, "1.4i")]
    public void A_root_on_a_cut_is_found(string text, string root, bool isProved, params string[] starts) => Assert.All(starts, start =>
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(60);
        Formula f = Formula.Parse(text);
        Solution<BigComplex> solution = Solver.Solve<BigComplex>(f, start);
        Known.AssertRoot(root, solution.Root, 60);
        Assert.Equal((isProved, 1), (solution.IsProved, solution.Multiplicity));

        Known.AssertRoot(root, (BigComplex)Solver.Solve<Complex>(f.Evaluate, Formula.Parse(start).Evaluate(Complex.Zero)).Root, 14);
    });

    [Theory]
    [InlineData("log(x) = 1 + pi*i", "-e", "-2-0.3i")]
    [InlineData("sqrt(x - i) = 1.7i", "i - 2.89", "-2+2i")]
    [InlineData("atan(x) = pi/2 + i/2", "coth(1/2)*i", "-0.3+2i")]
    public void A_big_lambda_has_all_the_digits_of_a_root_on_a_cut(string text, string root, string start)
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(60);
        BigComplex z = Formula.Parse(start).Evaluate(BigComplex.Zero);
        Known.AssertRoot(root, Solver.Solve<BigComplex>(Formula.Parse(text).Evaluate, z).Root, 59);
    }

    [Theory]
    [InlineData("sqrt(x) = -1.7i", "-3-0.2i")]
    [InlineData("sqrt(x) = 1.7i - 1e-9", "-2")]
    [InlineData("log(x) = 1 - pi*i", "-2-0.3i")]
    [InlineData("acos(x) = -i", "1.5+0.2i")]
    [InlineData("atan(x) = -pi/2 + i/2", "-0.3+2i")]
    public void A_limit_from_the_other_side_or_a_miss_beyond_the_cut_is_no_root(string text, string start)
    {
        Formula f = Formula.Parse(text);
        Assert.False(Solver.Solve<Complex>(f, start).Converged);
        Assert.False(Solver.Solve<Complex>(f.Evaluate, Formula.Parse(start).Evaluate(Complex.Zero)).Converged);
    }

    [Fact]
    public void A_formula_tells_the_sides_apart_far_below_the_digits_asked_for()
    {
        Assert.False(Solver.Solve<Complex>(Formula.Parse("sqrt(x) = 1.7i - 1e-100"), "-2").Converged);
        Assert.False(Solver.Solve<Complex>(Formula.Parse("sqrt(x) + 1 - tanh(5000) = 2i"), "-4+0.1i").Converged);
        Assert.False(Solver.Solve<Complex>(Formula.Parse("sqrt(x) + sin(exp(-50))^40 = 2i"), "-4+0.1i").Converged);
        Solution<Complex> above = Solver.Solve<Complex>(Formula.Parse("sqrt(x) = 1.7i + 1e-100"), "-2");
        Assert.True(above.IsProved);
        Assert.Equal(3.4, above.Root.Imaginary * 1e100, 1e-14);
    }

    [Fact]
    public void Named_methods_and_the_platforms_functions_reach_the_cut()
    {
        Solution<Complex> newton = Solver.Solve<Complex>(Formula.Parse("cos(sqrt(x)) = 2"), "-2", Method.Newton);
        Assert.True(newton.IsProved);
        Known.AssertRoot("-acosh(2)^2", (BigComplex)newton.Root, 15);
        Known.AssertRoot("-2.89", (BigComplex)Solver.Solve(z => Complex.Sqrt(z) - new Complex(0, 1.7), new Complex(-2, 1)).Root, 14);
        Known.AssertRoot("-e", (BigComplex)Solver.Solve(z => Complex.Log(z) - new Complex(1, Math.PI), new Complex(-2, 0)).Root, 14);
    }
}
