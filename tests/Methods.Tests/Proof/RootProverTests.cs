using static PrecisionMath.Methods.Tests.KnownRoots;

namespace PrecisionMath.Methods.Tests;

public class RootProverTests
{
    private const int Bits = 350;

    public static IEnumerable<object[]> ComplexRoots => Rows("complex.txt");

    [Theory]
    [MemberData(nameof(RootRefinerTests.Brackets), MemberType = typeof(RootRefinerTests))]
    public void A_bracket_or_a_rough_value_gives_the_root_from_mpmath(int index, string _)
    {
        string[] row = Rows("roots.txt")[index];
        RootProver prover = new(Formula.Parse(row[0]));
        BigFloat root = Number(row[3]), rough = BigFloat.RoundToBits(root, 70);
        AssertEncloses(prover.Between(Number(row[2]), Number(row[1]), Bits)?.Real, root, 1020, Bits);
        AssertEncloses(prover.Near(rough, BigFloat.ScaleB(BigFloat.Abs(rough), -68), Bits)?.Real, root, 1020, Bits);
    }

    [Theory]
    [InlineData("x^4 - 4x^2 + 4", 1.41, "sqrt(2)", 2)]
    [InlineData("(x^3 - x - 1)^2*(x^3 - x - 1)*(x + 5)", 1.32, "cbrt(1/2 + sqrt(69)/18) + cbrt(1/2 - sqrt(69)/18)", 3)]
    [InlineData("(exp(x) - 3*x + 3*log(5) - 5)^4/(x + 1)", 1.61, "log(5)", 4)]
    [InlineData("sin((x - atan(2))^2)*cos(x)", 1.1, "atan(2)", 2)]
    [InlineData("(x - 1)^1000", 1.001, "1", 1000)]
    [InlineData("sin(x) - 1", 7.85, "5*pi/2", 2)]
    [InlineData("exp(x^2) - cos(x)", 0.001, "0", 2)]
    [InlineData("sin(x) - x", -0.002, "0", 3)]
    [InlineData("exp(x) - e*x", 1.001, "1", 2)]
    [InlineData("x/e - log(x)", 2.72, "e", 2)]
    [InlineData("exp(x) - 2x - 2 + 2*log(2)", 0.69, "log(2)", 2)]
    [InlineData("sin(x)*(x - pi)", 3.14, "pi", 2)]
    [InlineData("sqrt(x^3 - 2)", 1.26, "cbrt(2)", 0)]
    [InlineData("sqrt(x^3 - 2)", 1.259, "cbrt(2)", 0)]
    [InlineData("abs(tan(x) - 2)", 1.1, "atan(2)", 0)]
    [InlineData("acos(x)", 0.999, "1", 0)]
    [InlineData("sqrt(x - 1/3) + 3x - 1", 0.333, "1/3", 0)]
    [InlineData("if(x < 1/3, 3x - 1, 6x - 2)", 0.333, "1/3", 1)]
    [InlineData("if(if(x = 1, 0, 2) < 1, x - 1, (x - 1)^2)", 1, "1", 2)]
    [InlineData("if(abs(sign(x)) < 1/2, x, x^2)", 0, "0", 2)]
    [InlineData("(x - 1)*if(x = 1, 1, x - 1)", 1, "1", 2)]
    [InlineData("min(x, if(x = 0, 1, x^3 - x^2))", 0, "0", 0)]
    [InlineData("x^2 - 1e-300", 0.001, "1e-150", 1)]
    [InlineData("(x - 1)^2 - 1e-500", 1.001, "1 + 1e-250", 1)]
    public void Multiple_roots_kinks_and_edges_are_proved(string formula, double near, string closedForm, int multiplicity)
    {
        ProvedRoot? root = new RootProver(Formula.Parse(formula)).Near(BigFloat.FromDouble(near), Number("0.01"), Bits);
        AssertEncloses(root?.Real, Value(closedForm).Real, 290, Bits);
        Assert.Equal(multiplicity, root!.Value.Multiplicity);
    }

    [Theory]
    [InlineData("cos(x) - 1 - 1e-40", 0.001)]
    [InlineData("cos(x) - 1 - 1e-2000", 0.001)]
    [InlineData("(x^2 - 2)^2 + exp(-3000)", 1.414)]
    [InlineData("(x - 0.01)^2 + x^1000", 0.011)]
    [InlineData("cos(x)^2 - 2x*cos(x) + x^2 + (x/9)^2000", 0.739)]
    [InlineData("(x^2 - 2)^3/(x^2 - 2)", 1.414)]
    [InlineData("(x - 1)^2*log(x - 1.001)", 1.0)]
    [InlineData("x*log(x)", 0.001)]
    [InlineData("if(x < 1, x - 1, 5)", 0.999)]
    [InlineData("exp(-1/x^2)", 0.001)]
    [InlineData("abs(x - 1) + 1e-900", 1.0)]
    public void Near_misses_and_holes_are_neither_proved_nor_likely(string formula, double near)
    {
        RootProver prover = new(Formula.Parse(formula));
        Assert.Null(prover.Near(BigFloat.FromDouble(near), Number("0.01"), Bits));
        Assert.False(prover.Likely is (_, > 0));
    }

    [Fact]
    public void A_double_root_with_no_exact_form_is_only_likely()
    {
        RootProver prover = new(Formula.Parse("tan(x)^2 - 4*tan(x) + 4 + (sin(x) - 2*cos(x))*(x - atan(2))"));
        Assert.Null(prover.Near(Number("1.107"), Number("0.01"), Bits));
        (BigComplex point, int multiplicity) = Assert.NotNull(prover.Likely);
        AssertEncloses(new Ball(point.Real, Magnitude.PowerOfTwo(-Bits - 2)), Value("atan(2)").Real, 290, Bits);
        Assert.Equal(2, multiplicity);
    }

    [Theory]
    [MemberData(nameof(ComplexRoots))]
    public void A_complex_root_is_the_one_from_mpmath(string formula, string real, string imaginary)
    {
        BigComplex reference = new(Number(real), Number(imaginary));
        ProvedRoot? root = new RootProver(Formula.Parse(formula)).Near(reference.RoundToBits(12), Number("0.01"), Bits);
        AssertEncloses(root?.Real, reference.Real, 120, Bits);
        AssertEncloses(root?.Imaginary, reference.Imaginary, 120, Bits);
    }

    [Theory]
    [InlineData("z^2 + 1", "i", 1)]
    [InlineData("z^2 + 2", "sqrt(2)*i", 1)]
    [InlineData("z^2 - 2", "sqrt(2)", 1)]
    [InlineData("z^2 - 2 - 1e-50*i", "sqrt(2 + 1e-50*i)", 1)]
    [InlineData("sin(z + i) - sin(i)", "0", 1)]
    [InlineData("z^4 + 2z^3 + 3z^2 + 2z + 1", "-1/2 + sqrt(3)/2*i", 2)]
    [InlineData("(exp(z) - i)^3", "pi/2*i", 3)]
    [InlineData("z^2 - 2i*z - 1", "i", 2)]
    [InlineData("sqrt(z) - 2i", "-4", 1)]
    [InlineData("cos(z) - 1", "2*pi", 2)]
    public void Complex_roots_on_axes_and_multiple_ones_are_proved(string formula, string closedForm, int multiplicity)
    {
        BigComplex start = Value(closedForm + " + 0.001 + 0.002i"), reference = Value(closedForm);
        ProvedRoot? root = new RootProver(Formula.Parse(formula)).Near(start, Number("0.01"), Bits);
        AssertEncloses(root?.Real, reference.Real, 290, Bits - 2);
        AssertEncloses(root?.Imaginary, reference.Imaginary, 290, Bits - 2);
        Assert.Equal(multiplicity, root!.Value.Multiplicity);
    }

    // Each has a root on the neighbouring branch, or the limit 0 on one side of a cut, and no root on the principal branch.
    [Theory]
    [InlineData("sqrt(z) + 2i", "-4 - 0.001i")]
    [InlineData("log(z) + pi*i", "-1 - 0.001i")]
    [InlineData("log(z) - 3.1416i", "-1 + 0.001i")]
    [InlineData("cbrt(z) + 2", "-8")]
    [InlineData("atanh(z) - atanh(1/2) - pi/2*i", "2 + 0.001i")]
    [InlineData("1/(z^2 + 1)", "0.999i")]
    public void No_root_is_proved_across_a_branch_cut(string formula, string start) =>
        Assert.Null(new RootProver(Formula.Parse(formula)).Near(Value(start), Number("0.01"), Bits));

    private static BigComplex Value(string constant)
    {
        using WorkingPrecision precision = WorkingPrecision.Digits(400);
        return Formula.Parse(constant).Evaluate(BigComplex.Zero);
    }
}
