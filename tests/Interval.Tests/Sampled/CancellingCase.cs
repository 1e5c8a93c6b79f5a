using System.Globalization;
using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Interval.Tests;

/// <summary>A random formula whose terms cancel, to be run as a lambda. The proved search of the formula judges the answers.</summary>
internal sealed class CancellingCase
{
    /// <summary>Each is 0/0 or ∞ - ∞ where u is 0.</summary>
    private static readonly string[] Holes =
    [
        "(exp(u) - 1)/u", "log(1 + u)/u", "((1 + u)*(1 + u) - 1)/u", "(sqrt(1 + u) - 1)/u", "(1 - (1 + u)^(-N))/u", "u/(1 - (1 + u)^(-N))",
        "((1 + u)^N - 1)/u", "u/(exp(u) - 1)", "(1 + u)^(1/u)", "(1 - cos(u))/u^2", "(cosh(u) - 1)/u^2", "(exp(u) - 1 - u)/u^2",
        "(u - log(1 + u))/u^2", "(u - sin(u))/u^3", "(sinh(u) - u)/u^3", "(u - atan(u))/u^3", "1/u - 1/(exp(u) - 1)", "1/tanh(u) - 1/u",
        "(cos(u) - 1 + u^2/2)/u^4", "(1 - cos(u))/u", "(sin(1 + u) - sin(1))/u", "(sqrt(1 + u^2) - 1)/u^2", "log(cos(u))/u^2",
    ];

    /// <summary>Each cancels as x grows, and is all noise before the given power of ten.</summary>
    private static readonly (string F, double Decades)[] Tails =
    [
        ("x*(sqrt(x^2 + 1) - x)", 10), ("sqrt(x^2 + x) - x", 18), ("(1 + 1/x)^x", 18), ("x*(log(x + 1) - log(x))", 17),
        ("x^2*(1 - cos(1/x))", 10), ("sqrt(x)*(sqrt(x + 1) - sqrt(x))", 18), ("exp(x)*(cosh(x) - sinh(x))*x/(1 + x)", 1.6),
        ("x*(pi/2 - atan(x))", 18), ("exp(2*x)*(1 - tanh(x))", 1.5),
    ];

    /// <summary>Each loses u in a sum with the large number B, and so has stairs or teeth of one size throughout.</summary>
    private static readonly string[] Stairs =
        ["(u + B) - B", "((1 + u/B) - 1)*B + u", "sin((u + B) - B)", "B*(exp(u/B) - 1)", "B*log(1 + u/B) - u/3", "((u + B)^2 - B^2)/B"];

    private readonly Random _random;
    private readonly double _decadesPerDouble;

    /// <param name="seed">Picks the case.</param>
    /// <param name="bits">The precision of the type that it is meant for.</param>
    public CancellingCase(int seed, int bits)
    {
        (_random, _decadesPerDouble) = (new(seed), bits / 53.0);
        (Text, From, To) = _random.Next(10) switch { < 6 => Hole(), < 8 => Tail(), 8 => Staircase(), _ => Polynomial() };
    }

    public string Text { get; }

    public string From { get; }

    public string To { get; }

    /// <summary>How many zeros the proved search gave in the last trial.</summary>
    public int Proved { get; private set; }

    /// <summary>How many the lambda gave.</summary>
    public int Listed { get; private set; }

    public override string ToString() => $"{Text} on [{From}, {To}]";

    /// <summary>What is wrong with the answers of the search and the solver for the lambda.</summary>
    public IEnumerable<string> Faults<T>()
        where T : INumber<T>
    {
        Formula formula = Formula.Parse(Text);
        (T from, T to) = (Parse<T>(From), Parse<T>(To));
        ZeroSet<BigFloat> truth;
        using (WorkingPrecision.Digits(40))
        {
            truth = Zeros.Find<BigFloat>(formula, From, To, new() { Threads = 1, MaxEvaluations = 3000 });
        }

        Func<T, T> f = formula.ToFunction<T>();
        ZeroSet<BigFloat> found = Zeros.Find(f, from, to).Map(Numeric<T>.ToBigFloat);
        (Proved, Listed) = (truth.Count, found.Count);
        static bool Covers(Zero<BigFloat> zero, BigFloat x) => BigFloat.Abs(zero.Value - x) <= zero.ErrorBound;
        foreach (Zero<BigFloat> zero in found.Where(zero => !truth.Values.Any(x => Covers(zero, x))))
        {
            // Where the proof ran out of budget, a change of sign of the true function is evidence enough.
            if (!ChangesSign(formula, zero.Value, zero.ErrorBound, truth))
            {
                yield return $"false zero {zero.Value:E16} within {zero.ErrorBound:E1}";
            }
        }

        foreach (BigFloat x in truth.Values.Where(x => !found.Any(zero => Covers(zero, x))))
        {
            if (!found.Undecided.Any(part => part.From <= x && x <= part.To))
            {
                yield return $"missed zero {x:E16}";
            }
        }

        T start = from + ((to - from) * T.CreateChecked(_random.NextDouble()));
        foreach (Solution<T> solution in (Solution<T>[])[Solver.Solve(f, from, to), Solver.Solve(f, start)])
        {
            // A solution has no error bound, but may lie no farther from a root than the widest blur that counts as one.
            BigFloat x = Numeric<T>.ToBigFloat(solution.Best), blur = BigFloat.Max(BigFloat.Abs(x), 1) / 16;
            if (solution.Converged && Parse<double>(From) <= (double)x && (double)x <= Parse<double>(To)
                && !truth.Values.Any(root => BigFloat.Abs(root - x) <= blur) && !ChangesSign(formula, x, blur, truth))
            {
                yield return $"false root {x:E16}, from the ends or from {start}";
            }
        }
    }

    private static bool ChangesSign(Formula f, BigFloat x, BigFloat radius, ZeroSet<BigFloat> truth)
    {
        using var scope = WorkingPrecision.Digits(200);
        return truth.Undecided.Any(part => part.From < x + radius && x - radius < part.To && part.Reason == UndecidedReason.Budget)
            && f.Evaluate(x - radius).Sign * f.Evaluate(x + radius).Sign < 0;
    }

    private static T Parse<T>(string text)
        where T : INumber<T> => T.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static string Write(double x, int digits = 3) => x.ToString($"G{digits}", CultureInfo.InvariantCulture).Replace('E', 'e');

    private TItem Pick<TItem>(params TItem[] items) => items[_random.Next(items.Length)];

    private double Decades(double from, double to) => Math.Pow(10, from + ((to - from) * _random.NextDouble()));

    /// <summary>g less a level: one that it takes near a place, or one a good way off, which often only its noise reaches.</summary>
    private string Levelled(string g, double place)
    {
        using var scope = WorkingPrecision.Digits(120);
        double level = (double)Formula.Parse(g).Evaluate(BigFloat.FromDouble(place));
        level *= _random.Next(4) == 0 ? Pick(0.3, 0.7, 0.99, 1.01, 1.2, 1.7, -1) : 1;
        string text = Write(double.IsFinite(level) ? level : 1, (int)(15 * _decadesPerDouble));
        return $"{Pick("1", "1", "1074", "0.003", "-7")}*({g} - ({text}))";
    }

    private (string, string, string) Hole()
    {
        (double centre, double rate) = (Pick(0, 0, 0, 1, 0.3, -2.5, 40), Pick(1, 1, 1, -1, 0.125, 0.7));
        (double below, double above) = Pick((0, 0.9), (0, 0.9), (0.9, 0), (0.7, 0.9), (0.02, 0.5), (0, 0.01));
        string u = centre == 0 ? "x" : $"(x - ({Write(centre)}))";
        string g = Pick(Holes).Replace("N", Pick("12", "60", _decadesPerDouble < 1 ? "6" : "360"), StringComparison.Ordinal)
            .Replace("u", rate == 1 ? u : $"({Write(rate)}*{u})", StringComparison.Ordinal);
        double way = above == 0 || (below > 0 && _random.Next(2) == 0) ? -below : above;
        double place = centre + (way * Decades(Pick(-2, -2, -6) * _decadesPerDouble, 0));
        return (Levelled(g, place), Write(centre - below, 6), Write(centre + above, 6));
    }

    private (string, string, string) Tail()
    {
        (string g, double decades) = Pick(Tails);
        decades = decades < 2 ? decades + Math.Log10(_decadesPerDouble) : decades * _decadesPerDouble;
        return (Levelled(g, Decades(0, decades / 3)), "0.5", Write(Decades(decades * 0.7, decades)));
    }

    private (string, string, string) Staircase()
    {
        string g = Pick(Stairs).Replace("B", Write(Decades(2, 11 * _decadesPerDouble)), StringComparison.Ordinal).Replace('u', 'x');
        return (Levelled(g, Decades(-3, 0)), Pick("0", "-1"), "1.5");
    }

    /// <summary>Multiplied out, with whole coefficients so that the lambda's are exact.</summary>
    private (string, string, string) Polynomial()
    {
        List<long> coefficients = [1];
        for (int degree = _random.Next(2, _decadesPerDouble < 1 ? 4 : 8), top = 0, bottom = 1; degree > 0; degree--)
        {
            (top, bottom) = top != 0 && _random.Next(2) == 0 ? (top, bottom) : (_random.Next(1, 20), Pick(3, 4, 7));
            coefficients = [.. coefficients.Append(0).Zip(coefficients.Prepend(0), (same, lower) => (lower * bottom) - (same * top))];
        }

        return (string.Join(" + ", coefficients.Select((c, power) => $"({c})*x^{power}")), "0", "7");
    }
}
