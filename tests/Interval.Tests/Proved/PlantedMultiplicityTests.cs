using FsCheck;
using FsCheck.Xunit;
using PrecisionMath.Methods;

namespace PrecisionMath.Interval.Tests.Proved;

/// <summary>Zeros of known multiplicity behind kinks, nested conditions and constants in disguise.</summary>
public class PlantedMultiplicityTests
{
    [Property(MaxTest = 120, Replay = "(61,67)")]
    public void The_search_proves_each_zero_and_its_multiplicity(DoNotSize<int> seed)
    {
        (string text, SortedDictionary<double, int> roots) = Plant(new(seed.Item), mayBeUndecidable: false);
        ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(text), -3, 3);
        Assert.True(found.IsComplete, text);
        Assert.True(
            roots.Select(root => (root.Key, Math.Max(root.Value, 1), root.Value > 0))
                .SequenceEqual(found.Select(zero => (zero.Value, zero.Multiplicity, zero.IsMultiplicityProved))),
            text);
    }

    [Property(MaxTest = 60, Replay = "(71,73)")]
    public void What_cannot_be_decided_or_afforded_is_never_false(DoNotSize<int> seed)
    {
        (string text, SortedDictionary<double, int> roots) = Plant(new(seed.Item), mayBeUndecidable: true);
        foreach (int budget in (int[])[20, 200, 1000])
        {
            ZeroSet<double> found = Zeros.Find<double>(Formula.Parse(text), -3, 3, new() { MaxEvaluations = budget });
            Assert.All(found, zero => Assert.True(
                roots.TryGetValue(zero.Value, out int m) && (!zero.IsMultiplicityProved || zero.Multiplicity == m), text));
            Assert.All(roots.Keys, root => Assert.True(
                found.Values.Contains(root) || found.Undecided.Any(part => (double)part.From <= root && root <= (double)part.To), text));
            Assert.Empty(found.Undefined);
        }
    }

    [Property(MaxTest = 60, Replay = "(79,83)")]
    public void Solve_and_verify_give_the_true_multiplicity_or_none(DoNotSize<int> seed)
    {
        (string text, SortedDictionary<double, int> roots) = Plant(new(seed.Item), mayBeUndecidable: false);
        Formula f = Formula.Parse(text);
        foreach ((double root, int m) in roots)
        {
            Verification verdict = Verifier.Verify(f, (BigFloat)root);
            Solution<double> solution = Solver.Solve(f, root);
            Assert.True(verdict.IsProved && (verdict.Multiplicity == m || verdict.Multiplicity == 0), text);
            Assert.True(solution.IsProved && solution.Root == root, text);
            Assert.True(solution.Multiplicity == m || solution.Multiplicity == 0, text);
        }
    }

    /// <summary>A product of factors that each vanish at one point, and their multiplicities, with 0 for one that has none.</summary>
    private static (string Formula, SortedDictionary<double, int> Roots) Plant(Random random, bool mayBeUndecidable)
    {
        string Any(params string[] choices) => choices[random.Next(choices.Length)];
        string Whole(int n) => mayBeUndecidable && random.Next(2) == 0
            ? Any($"({n}*(sin(1)^2 + cos(1)^2))", $"({n} + 4*atan(1/5) - atan(1/239) - pi/4)")
            : Any($"{n}", $"cosh(acosh({n}))", $"(log10(1e{n}00)/100)", $"({n} + sign(sin(pi)))", $"tan(atan({n}))", $"sqrt({n * n})");

        SortedDictionary<double, int> roots = [];
        string product = Any("1", "1/(x - 2.03)^2", "if(sign(x - 0.3) < 0, -1, 2)", "exp(x)/(x + 1.07)");
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            int eighths = random.Next(-20, 21), m = random.Next(1, 5), other = random.Next(1, 5);
            string r = $"({eighths}/8)", d = $"(x - {r})", power = $"{d}^{Whole(m)}";
            (string factor, int multiplicity) = random.Next(12) switch
            {
                0 => (power, m),
                1 => ($"abs{power}", m),
                2 => ($"cbrt{d}^{Whole(3 * m)}", m),
                3 => ($"if(if(x = {r}, 0, 2) < 1, {d}^{other}, {power})", m),
                4 => ($"if(abs(sign{d}) < 1/2, {d}^{other}, if(x < {r}, {power}, 2*{power}))", m),
                5 => ($"{d}*if(x = {r}, 1, {power})", m + 1),
                6 => ($"if(sign{d} > -1/2, {power}, {d}^{other})", m == other ? m : 0),
                7 => ($"min(9*abs{d}^{m}, if(x = {r}, 1, abs{d}^{m + other}))", m + other),
                8 => ($"(max(abs(x + 4), x + 4) - {r} - 4)^{Whole(m)}", m),
                9 => ($"(exp(2*x) - 2*exp(x + {r}) + exp(2*{r}))", 2),
                10 => ($"sqrt(abs{d}^{m})", m % 2 == 0 ? m / 2 : 0),
                _ => ($"({d} + sqrt(sin(pi)))", 1),
            };
            product += roots.TryAdd(eighths / 8.0, multiplicity) ? $"*{factor}" : "";
        }

        return (product, roots);
    }
}
