using System.Numerics;
using PrecisionMath.Interval;

namespace PrecisionMath.Cli;

/// <summary><c>precision zeros</c>: every zero in an interval.</summary>
internal sealed class ZerosCommand : ToolCommand
{
    private static readonly Flag Search =
        new("--search", "KIND", "proved (default), or sampled, which looks as a plotter does and may miss zeros.");
    private static readonly Flag Budget = new("--budget", "N", "The most evaluations to spend on the search. What is left is undecided.");
    private static readonly Flag MaxZeros =
        new("--max-zeros", "N", "The most zeros to list. Default: a million, or fewer past 100 digits.");

    public override string Name => "zeros";

    public override string Summary => "Find every zero in an interval, and prove that none was missed.";

    public override IReadOnlyList<string> Examples =>
    [
        "zeros \"cos(10*sin(12*x)) = x^3 - 1/10\" --from -1 --to 1 --digits 1000",
        "zeros \"x^5 - 4x + 2\" --from -inf --to inf",
        "zeros \"tan(x) = x\" --from 0 --to 4*pi --plot zeros.png",
        "zeros --problems samples/applied-problems.csv --format csv",
    ];

    public override IReadOnlyList<Flag> Flags =>
    [
        Flag.From with { Description = "One end of the interval: a constant such as -1, 2*pi or -inf." },
        Flag.To,
        Flag.Digits,
        Flag.Type with { Description = "The number type: big (default), bigdecimal, double or decimal." },
        Flag.Method with { Description = "The method that refines each zero, as id or id:name=value,... See 'precision methods'." },
        Search, Budget, MaxZeros, Flag.Threads,
        Flag.Plot with { Description = "Also draw the function and its zeros, as .png or .svg." },
        Flag.Problems, Flag.Encoding, Flag.Format,
    ];

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer)
    {
        var options = new ZeroOptions
        {
            Search = arguments.Choice<SearchKind>(Search),
            Method = arguments.Text(Flag.Method) is { } method ? new FormulaInput(terminal).Method(method) : null,
            Threads = arguments.Count(Flag.Threads, 1, Limits.MaxThreads),
            MaxEvaluations = arguments.Count(Budget, 1, int.MaxValue),
            ChosenMaxZeros = arguments.Count(MaxZeros, 1, Limits.MaxZeros),
            CancellationToken = terminal.Interruption,
        };
        NumberKind kind = arguments.Choice<NumberKind>(Flag.Type) ?? NumberKind.Big;
        Func<Problem, ZeroOptions, Terminal, Report> find = kind switch
        {
            NumberKind.Big => Find<BigFloat>,
            NumberKind.BigDecimal => Find<DecimalFloat>,
            NumberKind.Double => Find<double>,
            NumberKind.Decimal => Find<decimal>,
            _ => throw new InputException("The zeros in an interval are real. For a complex root, use 'precision solve'."),
        };
        return ProblemRunner.Run(arguments, terminal, writer, problem =>
            find(problem, options with { DefaultMaxZeros = ZerosThatFit(problem.Digits, kind) }, terminal));
    }

    private static int ZerosThatFit(int? digits, NumberKind kind) => kind is NumberKind.Double or NumberKind.Decimal
        ? Limits.MaxZeros
        : Math.Min(Limits.MaxZeros, Limits.MaxDigitsOfAllZeros / (digits ?? Limits.DefaultDigits));

    private static Report Find<T>(Problem problem, ZeroOptions options, Terminal terminal)
        where T : INumber<T>
    {
        Formula f = problem.Function();
        Formula from = problem.Constant(Flag.From, problem.From, mayBeInfinite: true);
        Formula to = problem.Constant(Flag.To, problem.To, mayBeInfinite: true);
        int digits = problem.Digits ?? Limits.DefaultDigits;
        var search = new ZeroSearch<T>(settings => Zeros.Find<T>(f, from, to, settings), options, digits, terminal);
        return search.Wait() ? Whole() : new GrowingZerosReport(Batches(), new(Whole), ReportOf) { Picture = Draw };

        IEnumerable<Zero<string>[]> Batches()
        {
            foreach (Zero<string>[] batch in search.Batches())
            {
                yield return batch;
                terminal.Output.Flush();
            }
        }

        Report Whole() => ReportOf(search.Printed());

        Report ReportOf(ZeroSet<string> zeros) => new ZerosReport(problem, zeros, search.Elapsed)
        {
            Accuracy = Accuracy.Of<T>(digits),
            Picture = Draw,
        };

        IPicture Draw() => new ZerosPicture(problem.Equation, f, search.Answer!.Map(Numeric<T>.ToBigFloat)).Draw(from, to);
    }
}
