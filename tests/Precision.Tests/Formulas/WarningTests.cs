using static PrecisionMath.Formula;

namespace PrecisionMath.Tests;

public class WarningTests
{
    // The text, its doubtful piece, and for each reading the spelling that is offered and the value that it has at 3.
    [Theory]
    [InlineData("2E-1 = E", "2E-1", "0.2", -2.8, "2*E - 1", 2)]
    [InlineData("E*E - 3E+2", "3E+2", "300", -291, "3*E + 2", 2)]
    [InlineData("E + 1.5E-12", "1.5E-12", "(1.5*10^-12)", 3 + 1.5e-12, "1.5*E - 12", -4.5)]
    [InlineData("x/e + 2e-1", "2e-1", "0.2", (3 / Math.E) + 0.2, "2*e - 1", (3 / Math.E) + (2 * Math.E) - 1)]
    [InlineData("e^(x - 3) + 2e-1", "2e-1", "0.2", 1.2, "2*e - 1", 2 * Math.E)]
    [InlineData("x + 1.5 e-3", "1.5 e-3", "1.5*e - 3", 1.5 * Math.E, "0.0015", 3.0015)]
    [InlineData("x + 1e - 2", "1e - 2", "1*e - 2", Math.E + 1, "0.01", 3.01)]
    [InlineData("x*1e^-1", "1e^-1", "1*exp(-1)", 3 / Math.E, "0.1", 0.3)]
    [InlineData("x*1E(-2)", "1E(-2)", "1*e*(-2)", -6 * Math.E, "0.01", 0.03)]
    [InlineData("3e-x", "e-x", "e - x", (3 * Math.E) - 3, "e^(-x)", 3 / (Math.E * Math.E * Math.E))]
    [InlineData("3e+x", "e+x", "e + x", (3 * Math.E) + 3, "e^(+x)", 3 * Math.E * Math.E * Math.E)]
    [InlineData("e-x - x", "e-x", "e - x", Math.E - 6, "e^(-x)", (1 / (Math.E * Math.E * Math.E)) - 3)]
    [InlineData("2e-1x", "2e-1x", "0.2*x", 0.6, "2*e^(-1*x)", 2 / (Math.E * Math.E * Math.E))]
    [InlineData(@"x - 2\frac{1}{2}", @"2\frac{1}{2}", @"2*\frac{1}{2}", 2, "(2 + 1/2)", 0.5)]
    [InlineData(@"3\,\tfrac34 x", @"3\,\tfrac34", @"3*\frac{3}{4}", 6.75, "(3 + 3/4)", 11.25)]
    [InlineData("(x + 1)^1/4", "^1/4", "/4", 1, "^(1/4)", 1.4142135623730951)]
    [InlineData("ex - 1", "ex", "e_x", 2, "e^x", (Math.E * Math.E * Math.E) - 1)]
    [InlineData("2ex - ex", "ex", "e_x", 3, "e*x", 3 * Math.E)]
    [InlineData("xe - 1", "xe", "x_e", 2, "x*e", (3 * Math.E) - 1)]
    [InlineData("log(tet/3)", "tet", "te_t", 0, "t*e^t", 3)]
    [InlineData("log(e2x/3)", "e2x", "e2_x", 0, "e^(2x)", 4.90138771133189)]
    [InlineData("x2 - 4", "x2", "x_2", -1, "x^2", 5)]
    [InlineData("pir^2", "pir", "pi_r", 9, "pi*r", 9 * Math.PI)]
    [InlineData("pix - 1", "pix", "pi*x", (3 * Math.PI) - 1, "pi_x", 2)]
    public void A_warning_spells_both_readings(string text, string piece, string taken, double value, string other, double otherValue)
    {
        FormulaWarning warning = Assert.Single(Parse(text).Warnings);
        Assert.Equal(text.IndexOf(piece, StringComparison.Ordinal), warning.Position);
        Assert.Equal(value, Parse(text).Evaluate(3.0), 1e-13);
        Assert.Contains($"Write {taken} if", warning.Message, StringComparison.Ordinal);
        Assert.Contains(other, warning.Message.Split("otherwise")[1], StringComparison.Ordinal);
        foreach ((string spelling, double expected) in new[] { (taken, value), (other, otherValue) })
        {
            Formula mended = Parse(text.Replace(piece, spelling, StringComparison.Ordinal));
            Assert.Empty(mended.Warnings);
            Assert.Equal(expected, mended.Evaluate(3.0), 1e-13);
        }
    }

    [Theory]
    [InlineData("e", "exp(1)", "eccentricity", "E - e*sin(E) = 0.4", "0.4 = x - e sin x", "e*sinh(H) - H = 1", "t - sin(t)*e")]
    [InlineData("e", "exp(1)", "eccentricity", "1/(1 + e*cos(t)) = 2", "a*(1 - e^2) = 1", "a(1 - e) = 1", "E = e + 1")]
    [InlineData("E", "exp(1)", "modulus", "E*x = 200", "x^2 = 2*E")]
    [InlineData("i", "%i", "interest", "1000*(1 + i)^n = 2000", "x*(1 + i/12)^360 = 5", "P*i = 5")]
    [InlineData("I", "%i", "current", "r*I^2 = 5", "v = 5*I")]
    [InlineData("i", "%i", "the unknown", "1000*(1 + i)^10 = 2000", "5i = 1")]
    [InlineData("e", "exp(1)", "the unknown", "1 - e^2 = 0.5")]
    public void A_constant_that_may_be_a_quantity_has_one_warning(string letter, string spelling, string other, params string[] texts) =>
        Assert.All(texts, text =>
        {
            string message = Assert.Single(Parse(text).Warnings).Message;
            Assert.StartsWith($"{letter} is read as", message, StringComparison.Ordinal);
            Assert.Contains(other, message, StringComparison.Ordinal);
            Assert.Contains($"Write {spelling} if", message, StringComparison.Ordinal);

            Formula mended = Parse(text.Replace(letter, spelling, StringComparison.Ordinal));
            Assert.Empty(mended.Warnings);
            System.Numerics.Complex at = 0.3;
            Assert.InRange((Parse(text).Evaluate(at) / mended.Evaluate(at) - 1).Magnitude, 0, 1e-14);
        });

    [Theory]
    [InlineData("e^x", "exp(x)", "x - e", "e-x", "log(x) - x/e", "e*x - 1", "x = 2e - 1", "xe^x - 1", "x - 2e^3")]
    [InlineData("e^x - e*sin(x)", "e^E = 2", "2pix", "sin(pix)", "e^(ix) = 2", "1 + i", "2*e")]
    [InlineData("1E-5*x", "x - 2e-1", "e^x - 1e-5", "e^-x = 2e-3", "x - e + 1e-9", "1e-5x", "2E-05x", "E - 2e-1*sin(E)", "E - 2E-01")]
    [InlineData("theta", "eta - 1", "xi^2", "x1 - 1", "x_2", "=A2^2-2", "rate", "time - 1", "Re - 1", "size", "ex -> ex - 1")]
    [InlineData("E - 0.5 sin(E) = 1", "E^x - 2", "x - E", "x - E Sin[x]", "E - %e*sin(E)", @"E - \mathrm{e}\sin E", "x - Math.E*sin(x)")]
    [InlineData("z^2 + i", "x^2 = 1 + i", "exp(i*t) = 2", "(1 + i)^z = 2", "x^2 = (1 + i)^3", "z**2 + 2*I", "r - 2i")]
    [InlineData(@"2\frac{x}{3}", @"x^2\frac{1}{2}", @"2\cdot\frac{1}{2}x", @"0.5\frac{1}{2}x", @"2\frac{1}{2 + x}", "x^3/2", "x^(1/2)")]
    public void Ordinary_text_has_no_warning(params string[] texts) => Assert.All(texts, text => Assert.Empty(Parse(text).Warnings));

    [Fact]
    public void Declared_unknowns_settle_a_name_but_not_a_number()
    {
        Assert.Empty(Parse("E - e*sin(E) = ex", "E", "e", "ex").Warnings);
        Assert.Contains("2*e - 1", Assert.Single(Parse("2e-1 = x", "e", "x").Warnings).Message, StringComparison.Ordinal);
        Assert.Single(Parse("M = E - e*sin(E)", "E", "M").Warnings);
        Assert.Single(ParseBound(@"2\frac{1}{2}").Warnings);
        Assert.Contains("i*z", Assert.Single(Parse("exp(iz) = 2").Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Warnings_are_few_and_belong_to_the_parsed_formula_alone()
    {
        Assert.Equal(10, Parse("E" + string.Concat(Enumerable.Range(1, 1000).Select(k => $" + {k}E-1"))).Warnings.Count);
        Formula shared = Parse("e = 0");
        Assert.Single(shared.Warnings);
        Assert.Equal(E, shared);
        Assert.Empty(E.Warnings);
        Assert.Empty((shared + 1).Warnings);
    }

    [Theory]
    [InlineData("log(u)", "log.(u)", "Base.log.(u)", "u -> log.(u)", "@. log(u)", "f(u) = @. log(u)")]
    [InlineData("sqrt(u)*sin(u)^2 - u + 1", "√.(u) .* sin.(u).^2 .- u .+ 1", "sqrt.(u).*sin.(u).^2 .-u.+1")]
    [InlineData("log2(u)", "log2.(u)", "log.(2, u)", "@. log(2, u)")]
    [InlineData("log(2)/log(u)", "log.(u, 2)")]
    [InlineData("if(u <= 0, -u, max(u, 1))", "ifelse.(u .<= 0, .-u, max.(u, 1))")]
    [InlineData("exp(u) = 2", "ℯ.^u .== 2")]
    public void Julias_dots_are_read(string clean, params string[] spellings) =>
        Assert.All(spellings, spelling => Assert.Equal(Parse(clean), Parse(spelling)));

    [Theory]
    [InlineData("sqtr.(u)", "Did you mean sqrt?")]
    [InlineData("u.(2 + u)", "Write a product with *")]
    [InlineData("x - 2 1/2", "(2 + 1/2) for a mixed number")]
    public void What_has_no_reading_is_still_refused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<FormulaException>(() => Parse(text)).Reason, StringComparison.Ordinal);
}
