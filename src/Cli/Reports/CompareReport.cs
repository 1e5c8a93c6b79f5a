using System.Numerics;
using System.Text.Json.Nodes;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>The values of <c>--show</c>, in the order of an iterate's readings.</summary>
internal enum Measure
{
    Error,
    Residual,
    Step,
}

/// <summary>What was asked of <c>compare</c>, as far as its report needs to know.</summary>
internal sealed record CompareRequest(string Equation, ConvergenceOptions Options, bool Ranks, Measure Shown, int Width)
{
    /// <summary>After an interruption, the number of methods that have no run.</summary>
    public int? MethodsLeft { get; init; }
}

/// <summary>The answer of <c>compare</c>.</summary>
internal sealed class CompareReport<T>(CompareRequest request, IReadOnlyList<ConvergenceRun<T>> runs) : Report
    where T : INumberBase<T>
{
    private const int OrderDecimals = 4;

    private readonly CompareTable<T> _table = new(request, runs);

    /// <summary>Some methods of a whole catalogue are expected to fail, so a ranking is unsettled only if all do.</summary>
    public override ExitCode ExitCode =>
        !IsCutShort && (request.Ranks ? runs.Any(Succeeds) : runs.All(Succeeds)) ? ExitCode.Answered : ExitCode.Unsettled;

    public override string? Caveat => request.MethodsLeft switch
    {
        null => null,
        0 => "Interrupted before every method had run at the full precision.",
        int left => $"Interrupted, with {Prose.Count(left, "method")} still to run.",
    };

    public override int? Width => request.Width;

    private bool IsCutShort => request.MethodsLeft is not null;

    public static CompareReport<T> Of(CompareRequest request, IReadOnlyList<ConvergenceRun<T>> runs) =>
        new(request, runs) { Picture = () => ComparePicture.Draw(request.Equation, [.. runs.Select(CurveOf)]) };

    public override JsonObject ToJson() => new() { ["runs"] = ArrayOf(runs, ToJson), ["digits"] = runs.Min(run => run.Digits) };

    public override Table ToRecords() => new(
        ["method", "status", "iteration", "evaluations", "x", "x_imaginary", "error", "residual", "step", "order", "digits", "seconds"],
        [.. runs.SelectMany(RecordsOf)]);

    public override Table ToTable() => _table.ToTable();

    public override IEnumerable<string> ToLines()
    {
        Table table = ToTable();
        return TextLayout.Fit(table, key: table.Header.TakeWhile(name => name != "method").Count(), request.Width);
    }

    public override IEnumerable<string> Explain() => _table.Explain();

    private static bool Succeeds(ConvergenceRun<T> run) => run.Status is RunStatus.Converging or RunStatus.Converged;

    private static ConvergenceCurve CurveOf(ConvergenceRun<T> run) => new(
        run.Method.ToString(),
        [.. run.Points.Where(point => point.Error is not null)
            .Select(point => (point.Evaluations, -point.Readings[0].Log2!.Value * Math.Log10(2)))]);

    private static JsonObject ToJson(ConvergenceRun<T> run) => new()
    {
        ["method"] = run.Method.ToString(),
        ["status"] = Prose.Keyword(run.Status),
        ["root"] = run.HasRoot ? Numeral.Of(run.Root, run.Digits).Text : null,
        ["trace"] = ArrayOf(run.Trace, point => ToJson(point, run.Digits)),
        ["order"] = Rounded(run.Order, OrderDecimals),
        ["order_from_errors"] = Rounded(run.OrderFromErrors, OrderDecimals),
        ["order_from_residuals"] = Rounded(run.OrderFromResiduals, OrderDecimals),
        ["order_from_steps"] = Rounded(run.OrderFromSteps, OrderDecimals),
        ["efficiency_index"] = Rounded(run.EfficiencyIndex, OrderDecimals),
        ["evaluations"] = run.Evaluations,
        ["seconds"] = Seconds(run.Elapsed),
    };

    private static JsonObject ToJson(TracePoint<T> point, int digits)
    {
        JsonObject json = new() { ["x"] = Numeral.Of(point.X, digits).Text };
        Measure[] measures = Enum.GetValues<Measure>();
        foreach (Measure measure in measures)
        {
            json[Prose.Keyword(measure)] = CompareTable<T>.Figure(point.Readings[(int)measure]);
        }

        json["unresolved"] =
            ArrayOf(measures.Where(measure => point.Readings[(int)measure].IsUnresolved), measure => Prose.Keyword(measure));
        json["evaluations"] = point.Evaluations;
        return json;
    }

    /// <summary>A record for each iterate. A run that has none still gets one, for its status.</summary>
    private static IEnumerable<Cell[]> RecordsOf(ConvergenceRun<T> run) =>
        run.Points.Index().Skip(Math.Min(1, run.Trace.Count)).Select(entry =>
        {
            (Cell real, Cell imaginary) = Numeral.Of(entry.Item.X, Math.Min(run.Digits, Limits.DefaultDigits)).Parts;
            return (Cell[])
            [
                run.Method.ToString(), Prose.Keyword(run.Status), entry.Index, entry.Item.Evaluations, real, imaginary,
                .. entry.Item.Readings.Select(CompareTable<T>.CellOf),
                Cell.Figure(run.Order, "0.0000"), run.Digits, SecondsCell(run.Elapsed),
            ];
        });
}
