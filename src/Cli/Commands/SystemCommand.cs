using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary><c>precision system</c>: a root of several equations in as many unknowns.</summary>
internal sealed class SystemCommand : ToolCommand
{
    public override string Name => "system";

    public override string Summary => "Find a root of a system of equations, and prove it.";

    public override IReadOnlyList<string> Examples =>
    [
        "system \"x^2 + y^2 = 4\" \"exp(x) + y = 1\" --start x=1,y=-2 --digits 100",
        "system \"x^2 - x - y^2 = 1\" \"y = sin(x)\" --start x=-0.15,y=-0.15 --method cordero-maimo-4-system --iterations 5 --digits 1000",
    ];

    public override IReadOnlyList<Flag> Flags =>
    [
        Flag.Start with { ValueName = "x=A,y=B", Description = "Each unknown with its first guess, such as 1.5, pi/4 or -1+2i." },
        Flag.Digits,
        Flag.Type,
        Flag.Method with
        {
            Description = $"One of {Prose.List([.. SystemMethod.All.Select(method => method.Id)], "or")}[:a1=,b2=,operator=].",
        },
        Flag.Iterations with { Description = "Take K steps of the method as published, undamped and at one precision, and list them." },
        Flag.Format,
    ];

    protected override (string Name, string Description) Operand => ("EQ", "The equations, each in its own quotes: one for each unknown.");

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer)
    {
        if (arguments.Operands.Count == 0)
        {
            throw new InputException("The equations are missing. See 'precision system --help'.");
        }

        var input = new FormulaInput(terminal);
        (string Name, Formula Value)[] start =
            [.. arguments.AtLeastOne(Flag.Start).SelectMany(FormulaInput.SplitList).Select(item => ReadStart(item, input))];
        string[] unknowns = [.. start.Select(pair => pair.Name)];
        Formula[] formulas = [.. arguments.Operands.Select((text, i) => input.Equation($"equation {i + 1}", text, unknowns))];
        var work = new Work(new Equations(formulas, unknowns), start, arguments, terminal);
        NumberKind kind = arguments.Choice<NumberKind>(Flag.Type) ?? NumberKind.Big;
        return writer.Write(kind.Run(work, [.. formulas, .. start.Select(pair => pair.Value)]));
    }

    private static (string Name, Formula Value) ReadStart(string item, FormulaInput input)
    {
        if (item.Split('=', 2, StringSplitOptions.TrimEntries) is not [string name, string value])
        {
            throw new InputException(
                $"--start names each unknown, as in x=1,y=2.5, and {Spelling.Quote(item)} has no name. Decimals take a point.");
        }

        name = FormulaInput.Within("--start", () => Formula.NameOfUnknown(name));
        return (name, input.Constant($"the start of {Spelling.Quote(name)}", value));
    }

    private sealed class Work(Equations equations, (string Name, Formula Value)[] start, Arguments arguments, Terminal terminal)
        : ITypedWork
    {
        public Report Run<T>()
            where T : INumberBase<T>
        {
            int digits = arguments.Digits() ?? Limits.DefaultDigits;
            int? iterations = arguments.Count(Flag.Iterations, 1, Limits.MaxIterations);
            SystemMethod? method = arguments.Text(Flag.Method) is { } text
                ? new FormulaInput(terminal).Method(OtherNames.Resolve(text), SystemMethod.Parse)
                : null;
            var progress = new Latest<SolveProgress>();
            var options =
                new SolverOptions { Progress = terminal.ShowsProgress ? progress : null, CancellationToken = terminal.Interruption };
            var job = new Job(terminal, "Solving") { Detail = () => $"at {progress.Value.Digits} digits" };
            SystemTrace<T>? trace = job.RunOr<SystemTrace<T>?>(() => Trace(digits, options), interrupted: null);
            bool isCutShort = trace is null or { Solution.Status: SolveStatus.Cancelled };
            return (isCutShort ? Salvage.Largest(Salvage.DigitsBelow<T>(digits), Shorter) : null)
                ?? new SystemReport<T>(trace ?? throw new OperationCanceledException(), digits, iterations, job.Elapsed);

            Report? Shorter(int fewer, CancellationToken cancellation) =>
                Trace(fewer, new SolverOptions { CancellationToken = cancellation }) is var shorter
                    && (shorter.Solution.Converged || iterations is not null)
                    ? new SystemReport<T>(shorter, fewer, iterations, job.Elapsed) { IsCutShort = true }
                    : null;

            SystemTrace<T> Trace(int precision, SolverOptions settings)
            {
                using var scope = NumberKinds.OpenScope<T>(precision);
                T[] x = Array.ConvertAll(start, Value<T>);
                return iterations is int count
                    ? SystemTrace<T>.OfIterations(equations, x, method ?? SystemMethod.Newton, count, settings)
                    : SystemTrace<T>.OfSolve(equations, x, method, settings);
            }
        }

        // Few digits in the answer are no reason to move the start.
        private static T Value<T>((string Name, Formula Value) start)
            where T : INumberBase<T>
        {
            using var precision = WorkingPrecision.Digits(Math.Max(WorkingPrecision.CurrentDigits, 2 * Limits.DefaultDigits));
            T value = start.Value.Evaluate(T.Zero);
            return T.IsFinite(value)
                ? value
                : throw new InputException($"The start of {start.Name} is undefined, or too large for the number type.");
        }
    }
}
