using System.Globalization;
using System.Text.Json.Nodes;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>How many starts each method takes to each root, how many fail, and at what cost.</summary>
internal sealed class BasinsReport(IReadOnlyList<BasinMap> maps, BasinOptions options, TimeSpan elapsed, string? caveat) : Report
{
    private const int RootDigits = 10;

    // A function such as sin z draws a few starts each to thousands of distant roots.
    private const int MostListedRoots = 24;

    public override ExitCode ExitCode => caveat is null ? ExitCode.Answered : ExitCode.Unsettled;

    public override JsonObject ToJson()
    {
        JsonObject json = ToJson(maps[0]);
        json["runs"] = ArrayOf(maps, ToJson);
        json["seconds"] = Seconds(elapsed);
        return json;
    }

    public override Table ToRecords() => new(
        ["method", "root", "root_imaginary", "root_points", "points", "failed", "mean_iterations", "mean_evaluations"],
        [.. maps.SelectMany(map => map.Roots.DefaultIfEmpty().Select(root => Record(map, root)))]);

    public override Table ToTable()
    {
        int[] roots = [.. Enumerable.Range(0, maps[0].Roots.Count)];
        int[] listed = [.. roots.OrderByDescending(i => maps.Sum(map => map.Roots[i].Share)).Take(MostListedRoots).Order()];
        int[] others = [.. roots.Except(listed)];
        List<Cell[]> rows = [.. listed.Select(i => Row(ValueOf(maps[0].Roots[i]).Cell, map => map.Roots[i].Points))];
        if (others.Length > 0)
        {
            rows.Add(Row(Prose.Count(others.Length, "other root"), map => others.Sum(i => map.Roots[i].Points)));
        }

        rows.Add(Row("failed", map => map.Failed));
        rows.Add(["mean iterations", .. maps.SelectMany(map => (Cell[])[Cell.Figure(Mean(map, map.MeanIterations), "0.00"), ""])]);
        rows.Add(["mean evaluations", .. maps.SelectMany(map => (Cell[])[Cell.Figure(Mean(map, map.MeanEvaluations), "0.00"), ""])]);
        return new(["root", .. maps.SelectMany(map => (string[])[map.Method.ToString(), "%"])], rows);
    }

    public override IEnumerable<string> Explain() =>
    [
        $"{maps[0].Size} x {maps[0].Size} starts. A start fails unless an iterate comes within "
            + $"{options.Tolerance.ToString(CultureInfo.InvariantCulture).ToLowerInvariant()} of a root "
            + $"in {Prose.Count(options.Iterations, "iteration")}.",
        "The means are over the starts that converged. The roots are found in double arithmetic, and are not proved.",
    ];

    private static Numeral ValueOf(BasinRoot root) => Numeral.Of(root.Value, RootDigits);

    private static double? Mean(BasinMap map, double mean) => map.Failed < map.Points ? mean : null;

    private static JsonObject ToJson(BasinMap map) => new()
    {
        ["method"] = map.Method.ToString(),
        ["points"] = map.Points,
        ["failed"] = map.Failed,
        ["roots"] = ArrayOf(map.Roots, root => new JsonObject { ["value"] = ValueOf(root).Text, ["points"] = root.Points }),
        ["mean_iterations"] = Rounded(Mean(map, map.MeanIterations), 4),
        ["mean_evaluations"] = Rounded(Mean(map, map.MeanEvaluations), 4),
    };

    private static Cell[] Record(BasinMap map, BasinRoot? root)
    {
        (Cell real, Cell imaginary) = root is null ? ("", "") : ValueOf(root).Parts;
        return
        [
            map.Method.ToString(), real, imaginary, root?.Points ?? 0, map.Points, map.Failed,
            Cell.Figure(Mean(map, map.MeanIterations), "0.0000"), Cell.Figure(Mean(map, map.MeanEvaluations), "0.0000"),
        ];
    }

    private Cell[] Row(Cell name, Func<BasinMap, int> starts) =>
        [name, .. maps.SelectMany(map => (Cell[])[starts(map), Cell.Figure(100.0 * starts(map) / map.Points, "0.00")])];
}
