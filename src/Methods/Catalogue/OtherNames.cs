namespace PrecisionMath.Methods;

/// <summary>Well-known methods and solvers that are no id of the catalogue, and what stands for each.</summary>
internal static class OtherNames
{
    private const string TwoEnds = "give two ends and no method: precision solve EQ --from A --to B, or Solver.Solve(f, from, to).";
    private const string AnyStart = "give a start and no method: precision solve EQ --start X, or Solver.Solve(f, start).";

    private static readonly (string Names, string Advice)[] Families =
    [
        (
            "brent brentq brenth zbrent zeroin dekker brentdekker vanwijngaardendekkerbrent toms748 toms 748 alefeldpotrashi a42 "
                + "chandrupatla ridder ridders itp bisection bisect dichotomy intervalhalving binarysearch regulafalsi falsi "
                + "falseposition falsepos illinois pegasus andersonbjorck andersonbjork anderson",
            $"To narrow a bracket as it does, {TwoEnds} That default is Chandrupatla's interpolation, safeguarded by bisection, so it "
                + "never leaves the bracket. For compare and basins, which run from a start, the nearest is secant."
        ),
        (
            "rtsafe newtonsafe safenewton newtonbisection",
            "For Newton's method kept inside a bracket, name newton and give two ends: precision solve EQ --from A --to B --method newton."
        ),
        (
            "halley superhalley chebyshev chebyshevhalley eulerchebyshev euler householder cauchy",
            "It needs f'' or higher derivatives, and the catalogue's methods take only f and f'. Use ostrowski or jarratt, which have "
                + "order 4 for three values an iteration, where Halley's and Chebyshev's have order 3."
        ),
        (
            "muller mueller inversequadratic inversequadraticinterpolation iqi",
            $"For a complex root without a derivative, {AnyStart} The start may be complex, as 1+i. As a method, use secant or "
                + "traub-steffensen."
        ),
        (
            "schroder schroeder modifiednewton",
            $"For a multiple root, {AnyStart} That default finds the multiplicity by itself."
        ),
        (
            "fzero fsolve findroot findzero uniroot rootscalar nsolve vpasolve goalseek default auto automatic",
            $"For a safeguarded default, {TwoEnds} With one guess, give --start X in their place."
        ),
        (
            "laguerre bairstow jenkinstraub durandkerner weierstrass aberth ehrlichaberth sturm",
            "For all the real roots of a polynomial, name no method and use precision zeros EQ --from -inf --to inf, or Zeros.Find. "
                + "For a complex one, give precision solve a start such as 1+i."
        ),
        (
            "fixedpoint fixedpointiteration picard aitken wegstein",
            "Write the equation as g(x) = x, and use steffensen, which is that iteration with Aitken's acceleration."
        ),
        (
            "broyden hybr hybrid powell levenbergmarquardt",
            "It is for several equations: use precision system EQ EQ --start x=1,y=2, with no method. In one unknown, use secant."
        ),
    ];

    /// <summary>The id of the method that a name is only another name of, or else the name itself.</summary>
    public static string Resolve(string name) => KeyOf(name) switch
    {
        "newton" or "newtons" or "newtonraphson" or "raphson" => "newton",
        "secant" => "secant",
        "steffensen" => "steffensen",
        _ => name,
    };

    /// <summary>What to use in place of a method that is known by this name, or by one a slip away from it; or null.</summary>
    public static string? Advice(string name)
    {
        string key = KeyOf(name);
        int slips = key.Length < 5 ? 0 : 1;
        return Families
            .Where(family => family.Names.Split(' ').Any(known =>
                known == key || (Math.Abs(known.Length - key.Length) <= slips && Spelling.Nearest(key, [known], slips) is [_])))
            .Select(family => family.Advice)
            .FirstOrDefault();
    }

    // "Brent's method", "regula_falsi" and "Müller" are brent, regulafalsi and muller.
    private static string KeyOf(string name)
    {
        string plain = name.ToLowerInvariant().Replace('’', '\'').Replace('ü', 'u').Replace('ö', 'o');
        foreach (string filler in (string[])["'s", "method", "algorithm"])
        {
            plain = plain.Replace(filler, "", StringComparison.Ordinal);
        }

        return string.Concat(plain.Where(char.IsLetterOrDigit));
    }
}
