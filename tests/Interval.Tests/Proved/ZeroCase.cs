using System.Globalization;
using System.Text.Json;

namespace PrecisionMath.Interval.Tests.Proved;

/// <summary>An equation of Data/Proved with its true zeros.</summary>
internal sealed record ZeroCase(string Kind, string F, string From, string To, string[] Zeros, int[]? Multiplicities, bool MustBeComplete)
{
    private static readonly JsonSerializerOptions Json = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public static ZeroCase[] Hard { get; } = Read("hard.json");

    public static ZeroCase[] Kinds { get; } = [.. Read("kinds.json"), .. Read("textbook.json"), .. Read("traps.json")];

    public static ZeroCase[] Examples { get; } = Read("examples.json");

    public string Name => $"{Kind}: {F} on [{From}, {To}]";

    public static BigFloat Number(string text) =>
        BigFloat.Parse(text.Replace("inf", "Infinity", StringComparison.Ordinal), CultureInfo.InvariantCulture);

    public ZeroSet<BigFloat> Search(int digits, ZeroOptions? options = null)
    {
        using WorkingPrecision precision = WorkingPrecision.Digits(digits);
        return Interval.Zeros.Find<BigFloat>(Formula.Parse(F), From, To, options);
    }

    /// <summary>Asserts that the values are the true zeros, each to a fifth of a unit in the last of the digits or better.</summary>
    public void AssertValues(IReadOnlyList<BigFloat> values, int digits)
    {
        using WorkingPrecision precision = WorkingPrecision.Digits(digits + 20);
        Assert.Equal(Zeros.Length, values.Count);
        foreach ((BigFloat truth, BigFloat value) in Zeros.Select(Number).Zip(values))
        {
            Assert.True(BigFloat.Abs(value - truth) <= BigFloat.Abs(truth) * Number($"2e-{digits + 1}"), $"{value} is not {truth}");
        }
    }

    private static ZeroCase[] Read(string file) =>
        JsonSerializer.Deserialize<ZeroCase[]>(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Data", "Proved", file)), Json)!;
}
