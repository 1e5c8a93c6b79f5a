using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary><c>precision compare</c>: the table of errors and orders that papers on iterative methods print.</summary>
internal sealed class CompareCommand : ToolCommand
{
    private const int EvaluationsOfRanking = 12;

    private static readonly Flag Evaluations =
        new("--evaluations", "N", $"Equal numbers of values of f and f' instead. Default with --method all: {EvaluationsOfRanking}.");

    private static readonly Flag Show = new("--show", "MEASURE", "What the table shows: error (default), residual or step.");

    public override string Name => "compare";

    public override string Summary => "Run methods as published, and tabulate their errors and measured orders.";

    public override IReadOnlyList<string> Examples { get; } =
    [
        "compare \"cos(x) = x\" --start 1 --method newton --method lotfi-8 --method king:beta=1",
        "compare \"x^3 + 4x^2 - 10\" --start 1.5 --method all --evaluations 12",
        "compare \"x^4 + 4x^3 + 9x^2 + 4x + 8\" --start -2.5 --method kansal-kanwar-7 --type complex --iterations 5",
    ];

    public override IReadOnlyList<Flag> Flags { get; } =
    [
        Flag.Start,
        Flag.Method with { Description = "A method, as id or id:name=value,... Repeat it for more; 'all' ranks the catalogue." },
        Flag.Root,
        Flag.Iterations with { Description = "The iterations of each method. Default: 3." },
        Evaluations,
        Show,
        Flag.Digits with { Description = "The working precision. Default: enough to resolve the table." },
        Flag.Type, Flag.Plot, Flag.Problems, Flag.Encoding, Flag.Format,
    ];

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer)
    {
        arguments.RefuseBoth(Flag.Iterations, Evaluations);
        IReadOnlyList<string> names = arguments.AtLeastOne(Flag.Method);
        bool ranks = names.Any(IsAll);
        var input = new FormulaInput(terminal);
        Method[] methods =
            [.. names.SelectMany(name => IsAll(name) ? Method.All : [input.Method(name)]).DistinctBy(method => method.ToString())];
        int? iterations = arguments.Count(Flag.Iterations, 1, ConvergenceOptions.MostIterations);
        int? evaluations = arguments.Count(Evaluations, 1, ConvergenceOptions.MostIterations);
        ConvergenceOptions options = new()
        {
            Iterations = iterations,
            Evaluations = evaluations ?? (ranks && iterations is null ? EvaluationsOfRanking : null),
            CancellationToken = terminal.Interruption,
        };
        if (methods.MinBy(method => method.Evaluations) is { } cheapest && cheapest.Evaluations > evaluations)
        {
            throw new InputException(
                $"{Evaluations.Name} must be at least {cheapest.Evaluations}, which one iteration of {cheapest.Id} takes.");
        }

        NumberKind kind = arguments.Choice<NumberKind>(Flag.Type) ?? NumberKind.Big;
        Measure shown = arguments.Choice<Measure>(Show) ?? Measure.Error;
        return ProblemRunner.Run(arguments, terminal, writer, problem =>
        {
            Formula f = problem.Function(), start = problem.Constant(Flag.Start, problem.Start);
            Formula? root = problem.Root is null ? null : problem.Constant(Flag.Root, problem.Root);
            CompareRequest request = new(problem.Equation, options with { Root = root }, ranks, shown, terminal.Width());
            return kind.Run(new Work(request, f, start, methods, problem.Digits, new Job(terminal, "Comparing")), f, start, root);
        });
    }

    private static bool IsAll(string name) => name.Trim().Equals("all", StringComparison.OrdinalIgnoreCase);

    private sealed class Work(CompareRequest request, Formula f, Formula start, Method[] methods, int? digits, Job job) : ITypedWork
    {
        public Report Run<T>()
            where T : INumberBase<T>
        {
            var race = new MethodRace<T>(f, start, methods, request.Options);
            ConvergenceRun<T>[]? all = job.RunOr<ConvergenceRun<T>[]?>(() => race.Run(digits), interrupted: null);
            ConvergenceRun<T>[] runs = all ?? (race.Runs is { Length: > 0 } finished ? finished : AtFewerDigits<T>());
            CompareRequest answered = all is null ? request with { MethodsLeft = methods.Length - runs.Length } : request;
            return CompareReport<T>.Of(answered, request.Ranks ? Convergence.Rank(runs) : runs);
        }

        private ConvergenceRun<T>[] AtFewerDigits<T>()
            where T : INumberBase<T> =>
            Salvage.Largest(Salvage.DigitsBelow<T>(digits ?? 0), (fewer, cancellation) =>
                new MethodRace<T>(f, start, methods, request.Options with { CancellationToken = cancellation }).Run(fewer))
            ?? throw new OperationCanceledException();
    }
}
