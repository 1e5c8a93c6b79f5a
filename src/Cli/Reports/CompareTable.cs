using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>A comparison for people: a row for each method, as papers print it, and the words that go with it.</summary>
internal sealed class CompareTable<T>(CompareRequest request, IReadOnlyList<ConvergenceRun<T>> runs)
    where T : INumberBase<T>
{
    private const string Mark = "unresolved";
    private const int FigureDigits = 6;
    private const int RootDigits = 20;
    private const int MostRootsNamed = 8;

    private readonly string[] _roots = [.. runs.Where(run => run.HasRoot).Select(RootOf).Distinct()];

    // With no root there are no errors to show.
    private readonly Measure _shown = request.Shown == Measure.Error && !runs.Any(run => run.HasRoot) ? Measure.Residual : request.Shown;

    /// <summary>In a ranking at equal evaluations the iterations of two methods do not match, and only the last compare.</summary>
    private bool ShowsLastOnly => request.Ranks && request.Options.Evaluations is not null;

    public static string? Figure(Reading reading) => reading.Figure?.ToDigits(FigureDigits);

    public static Cell CellOf(Reading reading) => reading.IsUnresolved ? Mark : Cell.Number(Figure(reading));

    public Table ToTable()
    {
        string measure = Prose.Keyword(_shown);
        int columns = runs.Max(run => run.Trace.Count);
        string[] header =
        [
            "rank", "method",
            .. ShowsLastOnly ? ["iterations", $"last {measure}"] : Enumerable.Range(1, columns).Select(k => $"{measure} {k}"),
            "order", "expected", "efficiency", "evaluations", "ms", "root", "status",
        ];
        return new Table(header, [.. runs.Select((run, i) => RowOf(run, i + 1, columns))]).WithoutEmptyColumns();
    }

    public IEnumerable<string> Explain()
    {
        (int least, int most) = (runs.Min(run => run.Digits), runs.Max(run => run.Digits));
        string precision = (least < most ? $"{least} to " : "") + Prose.Count(most, "digit");
        yield return $"Each method ran as published, at {precision}. " + _shown switch
        {
            Measure.Error => "An error is the distance from an iterate to the root.",
            Measure.Residual => "A residual is the absolute value of f at an iterate.",
            _ => "A step is the distance from an iterate to the one before.",
        };
        if (_roots.Length is > 0 and <= MostRootsNamed)
        {
            yield return _roots is [string only] ? $"The root is {only}."
                : $"The runs approach different roots: {string.Join("; ", _roots.Select((root, i) => $"({i + 1}) {root}"))}.";
        }

        yield return (runs.Any(run => run.Order is not null) ? "The order is measured from the last three resolved iterates. " : "")
            + "The expected order holds at a simple root.";
        if (request.Ranks)
        {
            yield return "The least last error ranks first. Runs that reach the limit of the precision rank by their cost.";
        }

        if (runs.Any(run => run.Trace.Skip(ShowsLastOnly ? run.Trace.Count - 1 : 0).Any(point => ReadingOf(point).IsUnresolved)))
        {
            yield return $"An entry marked {Mark} is 0 or would be rounding noise at this precision. "
                + (Numeric<T>.HasVariablePrecision ? "Ask for more --digits to see it." : "Use --type big to see it.");
        }

        foreach (RunStatus status in runs.Select(run => run.Status).Where(status => status != RunStatus.Converging).Distinct().Order())
        {
            yield return $"{NameOf(status)}: {MeaningOf(status)}";
        }
    }

    private static string RootOf(ConvergenceRun<T> run) => Numeral.Of(run.Root, Math.Min(RootDigits, Math.Max(1, run.Digits - 2))).Text;

    private static string NameOf(RunStatus status) => Prose.Keyword(status).Replace('_', ' ');

    private static string MeaningOf(RunStatus status) => status switch
    {
        RunStatus.Converged => "the run reached the root as nearly as the precision allows.",
        RunStatus.OtherRoot => "the iterates approach a root other than the given one.",
        RunStatus.Stalled => "the iterates stopped moving, at a point that is no root or with digits still to gain.",
        RunStatus.BrokeDown when Numeric<T>.IsComplex => "a step divided by zero or overflowed, away from any root.",
        RunStatus.BrokeDown =>
            "a step divided by zero, overflowed or left the real line (which --type complex allows), away from any root.",
        RunStatus.Undefined => "the method asked for f or its derivative at a point where it is undefined or overflows.",
        RunStatus.Diverged => "the iterates run away.",
        _ => "the iterates cycle, wander or creep, and 100 further iterations bring them to no root.",
    };

    private Reading ReadingOf(TracePoint<T> point) => point.Readings[(int)_shown];

    private Cell[] RowOf(ConvergenceRun<T> run, int rank, int columns)
    {
        Cell[] entries = [.. run.Trace.Select(point => CellOf(ReadingOf(point)))];
        Cell none = "";
        return
        [
            request.Ranks && run.Standing.Failure == default ? rank : none,
            run.Method.ToString(),
            .. ShowsLastOnly
                ? [entries.Length, entries.LastOrDefault(none)]
                : entries.Concat(Enumerable.Repeat(none, columns - entries.Length)),
            Cell.Figure(run.Order, "0.000"),
            Cell.Figure(run.Method.Order, "0.###"),
            Cell.Figure(run.EfficiencyIndex, "0.000"),
            run.Evaluations,
            Cell.Figure(run.Elapsed.TotalMilliseconds, "0.00"),
            !run.HasRoot || _roots.Length == 1 ? none
                : _roots.Length > MostRootsNamed ? Cell.Number(RootOf(run))
                : $"({Array.IndexOf(_roots, RootOf(run)) + 1})",
            run.Status == RunStatus.Converging ? none : NameOf(run.Status),
        ];
    }
}
