using System.Text.Json.Nodes;
using PrecisionMath.Interval;

namespace PrecisionMath.Cli;

/// <summary>The part of a <see cref="ZerosReport"/> that says where the function has no real value.</summary>
internal static class UndefinedReport
{
    private const int MostInWords = 5;

    // The ends are short decimals, and these digits show all of theirs.
    private const int Digits = 60;

    public static JsonObject ToJson(UndefinedStretch stretch) => new() { ["from"] = End(stretch.From), ["to"] = End(stretch.To) };

    public static IEnumerable<string> Explain(DomainGaps? gaps)
    {
        if (gaps is not { Stretches: [_, ..] stretches })
        {
            yield break;
        }

        List<string> places = [.. stretches.Take(MostInWords).Select(stretch => $"from {End(stretch.From)} to {End(stretch.To)}")];
        if (stretches.Length > MostInWords)
        {
            places.Add($"on {stretches.Length - MostInWords} more that --format json lists");
        }

        yield return $"The function is undefined {Prose.List(places, "and")}{(gaps.MayBeMore ? ", and perhaps elsewhere" : "")}: "
            + "it has no real value there.";
        if (gaps.OddRoot is { } power)
        {
            string root = power.Denominator == 3 ? "cbrt(x)" : $"nthroot(x, {power.Denominator})";
            string mend = power.Numerator.IsOne ? root : $"{root}^{(power.Sign < 0 ? $"({power.Numerator})" : power.Numerator)}";
            yield return $"A negative number to the power {power} has none. For its real root, write {mend} in place of x^({power}).";
        }
    }

    private static string End(BigFloat value) => Numeral.Bound(value, Digits, Rounding.Nearest);
}
