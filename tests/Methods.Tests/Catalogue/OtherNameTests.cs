namespace PrecisionMath.Methods.Tests;

public sealed class OtherNameTests
{
    [Theory]
    [InlineData("brent|Brent's method|brentq|brents|bisection|TOMS 748|toms748|ridders|regula falsi|regula_falsi", "--from A --to B")]
    [InlineData("false-position|illinois|ITP|chandrupatla|fzero|bisecton|brent:tol=1e-9", "Solver.Solve(f, from, to)")]
    [InlineData("halley|Halley’s|haley|householder|chebyshev|super-halley", "Use ostrowski or jarratt")]
    [InlineData("muller|Müller", "The start may be complex")]
    [InlineData("laguerre|durand-kerner", "precision zeros")]
    [InlineData("fixed-point", "steffensen")]
    [InlineData("lofti-8|newtom|chung|kung|secnt", "Did you mean")]
    public void A_name_outside_the_catalogue_is_told_what_to_use(string names, string advice) => Assert.All(
        names.Split('|'),
        name => Assert.Contains(advice, Assert.Throws<FormatException>(() => Method.Parse(name)).Message, StringComparison.Ordinal));

    [Theory]
    [InlineData("Newton-Raphson", "newton")]
    [InlineData("newton_raphson", "newton")]
    [InlineData("Newton's method", "newton")]
    [InlineData("secant method", "secant")]
    public void Another_name_of_a_method_gives_that_method(string name, string id) => Assert.Equal(id, Method.Parse(name).Id);
}
