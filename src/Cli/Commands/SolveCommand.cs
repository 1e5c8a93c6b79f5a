using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary><c>precision solve</c>: one root, from a start or between two ends.</summary>
internal sealed class SolveCommand : ToolCommand
{
    private static readonly Flag Budget = new("--budget", "N", "The most evaluations to spend.");

    public override string Name => "solve";

    public override string Summary => "Find one root, from a start or between two ends, and prove its digits.";

    public override IReadOnlyList<string> Examples =>
    [
        "solve \"cos(x) = x\" --start 1 --digits 1000",
        "solve \"x e^x = 2\" --from 0 --to inf --method lotfi-8",
        "solve \"z^3 = 1\" --start -1+i",
        "solve --problems samples/applied-problems.csv --format csv",
    ];

    public override IReadOnlyList<Flag> Flags =>
    [
        Flag.Start,
        Flag.From with { Description = "One of two ends at which the signs differ: a constant such as -1, 2*pi or -inf." },
        Flag.To, Flag.Digits, Flag.Type, Flag.Method, Budget, Flag.Problems, Flag.Encoding, Flag.Format,
    ];

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer)
    {
        arguments.RefuseBoth(Flag.Start, Flag.From);
        arguments.RefuseBoth(Flag.Start, Flag.To);
        Method? method = arguments.Text(Flag.Method) is { } name ? new FormulaInput(terminal).Method(name) : null;
        NumberKind kind = arguments.Choice<NumberKind>(Flag.Type) ?? NumberKind.Big;
        int? budget = arguments.Count(Budget, 1, int.MaxValue);
        var options = new SolverOptions { MaxEvaluations = budget, CancellationToken = terminal.Interruption };
        return ProblemRunner.Run(arguments, terminal, writer, problem => new Work(problem, method, options, terminal).Run(kind));
    }

    private sealed class Work : ITypedWork
    {
        private readonly Formula _f;
        private readonly Formula _first;
        private readonly Formula? _second;
        private readonly int _digits;
        private readonly Method? _method;
        private readonly SolverOptions _options;
        private readonly Terminal _terminal;

        public Work(Problem problem, Method? method, SolverOptions options, Terminal terminal)
        {
            (_method, _options, _terminal) = (method, options, terminal);
            _f = problem.Function();
            _digits = problem.Digits ?? Limits.DefaultDigits;
            if (problem.Start is not null && !problem.PrefersInterval)
            {
                _first = problem.Constant(Flag.Start, problem.Start);
                return;
            }

            if (problem is { From: null, To: null })
            {
                throw new InputException(problem.IsRow
                    ? "The row has no 'start', nor 'from' and 'to', and the options give none."
                    : "Say where to look: give --start, or --from and --to.");
            }

            _first = problem.Constant(Flag.From, problem.From, mayBeInfinite: true);
            _second = problem.Constant(Flag.To, problem.To, mayBeInfinite: true);
        }

        public Report Run(NumberKind kind) =>
            _second is not null && (kind == NumberKind.Complex || _f.IsComplex || _first.IsComplex || _second.IsComplex)
                ? throw new InputException("Two ends bracket a real root of a real equation. For a complex root, give --start.")
                : kind.Run(this, _f, _first);

        public Report Run<T>()
            where T : INumberBase<T>
        {
            var progress = new Latest<SolveProgress>();
            SolverOptions options = _options with { Progress = _terminal.ShowsProgress ? progress : null };
            var job = new Job(_terminal, "Solving") { Detail = () => $"working toward {Prose.Count(progress.Value.Digits, "digit")}" };
            Solution<T> solution = job.RunOr(() => Solve<T>(_digits, options), new(SolveStatus.Cancelled, T.Zero, new Budget(null, 0)));

            // A root that was found before a Ctrl-C is still printed.
            using var precision = NumberKinds.OpenScope<T>(_digits);
            Numeral? root = solution.Converged
                ? new Job(_terminal with { Interruption = default }, "Writing the digits").Run(() => Numeral.Of(solution.Root, _digits))
                : null;
            return new SolveReport(solution.With(root), solution.Message, job.Elapsed)
            {
                Accuracy = Accuracy.Of<T>(_digits),
                Shorter = solution.Status == SolveStatus.Cancelled ? Salvage.Largest(Salvage.DigitsBelow<T>(_digits), Shorter<T>) : null,
            };
        }

        private ShorterRoot? Shorter<T>(int digits, CancellationToken cancellation)
            where T : INumberBase<T>
        {
            using var precision = NumberKinds.OpenScope<T>(digits);
            Solution<T> solution = Solve<T>(digits, _options with { CancellationToken = cancellation });
            return solution.Converged ? new(Numeral.Of(solution.Root, digits), digits, solution.IsProved) : null;
        }

        private Solution<T> Solve<T>(int digits, SolverOptions options)
            where T : INumberBase<T>
        {
            using var precision = NumberKinds.OpenScope<T>(digits);
            return _second is null
                ? Solver.Solve<T>(_f, _first, _method, options)
                : new FormulaSolver<T>(_f, _method, options).Between(Place.Of(_first), Place.Of(_second));
        }
    }
}
