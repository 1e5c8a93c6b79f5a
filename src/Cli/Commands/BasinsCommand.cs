using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary><c>precision basins</c>: where a method goes from each start in the complex plane.</summary>
internal sealed class BasinsCommand : ToolCommand
{
    private static readonly BasinOptions Defaults = new();

    public static readonly Flag Out =
        new("--out", "FILE", "The picture, as .png or .svg. Without it, only the statistics are printed.") { Aliases = ["--plot"] };
    private static readonly Flag Region = new("--region", "L,R,B,T", "The left, right, bottom and top edges. Default: -2,2,-2,2.");
    private static readonly Flag Size = new("--size", "N", $"The starts along each side, edges included. Default: {Defaults.Size}.");
    private static readonly Flag Tolerance =
        new("--tolerance", "T", "A start has converged once an iterate is this near a root. Default: 1e-3.");
    private static readonly Flag Colour =
        new("--color", "BY", "root (default), shaded by iterations; or iterations alone.") { Aliases = ["--colour"] };
    private static readonly Flag Colours =
        new("--palette", "NAME", "classic, muted, viridis, plasma, turbo or grey. Default: classic, or viridis for iterations.");
    private static readonly Flag Bare = new("--bare", null, "Draw one pixel for each start, with no axes, marks, key or text.");

    public override string Name => "basins";

    public override string Summary => "Draw the basins of attraction of methods in the complex plane.";

    public override IReadOnlyList<string> Examples =>
    [
        "basins \"z^3 - 1\" --method newton --out basins.png",
        "basins \"z^4 - 1\" --method newton --method steffensen:gamma=0.01 --region=-3,3,-3,3 --size 201 --out two.svg",
        "basins \"z^5 + z + 1\" --method newton --color iterations --palette plasma --size 201 --bare --out art.png",
    ];

    public override IReadOnlyList<Flag> Flags =>
    [
        Flag.Method with { Description = "A method, as id or id:name=value,... Repeat it to draw several side by side. Default: newton." },
        Out, Region, Size,
        Flag.Iterations with { Description = $"The most iterations from each start. Default: {Defaults.Iterations}." },
        Tolerance, Colour, Colours, Bare, Flag.Threads, Flag.Format,
    ];

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer)
    {
        string equation = arguments.Equation();
        var input = new FormulaInput(terminal);
        Formula f = input.Equation(equation);
        Method[] methods = [.. arguments.All(Flag.Method).DefaultIfEmpty("newton").Select(input.Method)];
        var progress = new Latest<double>();
        BasinOptions options = ReadGrid(arguments, input) with { Progress = progress, CancellationToken = terminal.Interruption };
        RefuseTooMany(methods.Length, options.Size);
        BasinColouring colouring = arguments.Choice<BasinColouring>(Colour) ?? BasinColouring.Root;
        PaletteName palette = arguments.Choice<PaletteName>(Colours)
            ?? (colouring == BasinColouring.Root ? PaletteName.Classic : PaletteName.Viridis);
        var file = PictureFile.From(arguments, Out);
        if (file is null && Array.Find([Colour, Colours, Bare], arguments.Has) is { } idle)
        {
            throw new InputException($"{idle.Name} changes the picture, but {Out.Name} is missing.");
        }

        // The grids stop at once, and those that are done are worth the wait for their counts.
        var job = new Job(terminal, "Iterating") { Detail = () => Prose.Percent(progress.Value, "0"), Grace = TimeSpan.FromSeconds(10) };
        BasinMap[] maps = job.RunOr(() => Compute(f, methods, options), interrupted: []);
        string? caveat = maps.Length == methods.Length ? null
            : maps.Length > 0 ? $"Interrupted, with {Prose.Count(methods.Length - maps.Length, "method")} still to run."
            : "Interrupted, so the figures are those of a coarser grid.";
        maps = maps.Length > 0 ? maps : OnCoarserGrid(f, methods, options);
        var report = new BasinsReport(maps, options, job.Elapsed, caveat) { Picture = Draw };
        writer.Write(report);
        terminal.Complain(caveat);
        return file?.Draw(report, terminal) ?? report.ExitCode;

        IPicture Draw()
        {
            var painter = new BasinPainter(maps, colouring, new Palette(palette));
            return arguments.Has(Bare)
                ? new BareBasinsPicture(maps, painter)
                : new BasinsPicture(options, painter).Draw(equation, f.Unknowns[0], maps);
        }
    }

    /// <summary>The maps of all the methods, or after a cancellation of those that were done.</summary>
    private static BasinMap[] Compute(Formula f, Method[] methods, BasinOptions options)
    {
        FormulaObjective.RequireOneUnknown(f);
        options.Validate();
        int threads = options.Threads ?? Environment.ProcessorCount;
        var atlas = new BasinAtlas(() => new FormulaObjective<Complex>(f), options, methods.Length, threads);
        try
        {
            Array.ForEach(methods, atlas.Add);
        }
        catch (OperationCanceledException)
        {
            // The atlas keeps the methods that were done.
        }

        return atlas.ToMaps();
    }

    private static BasinMap[] OnCoarserGrid(Formula f, Method[] methods, BasinOptions options) =>
        Salvage.Largest(((int[])[11, 41, 161, 501]).Where(size => size < options.Size), (size, cancellation) =>
            Compute(f, methods, options with { Size = size, CancellationToken = cancellation }))
        ?? throw new OperationCanceledException();

    private static BasinOptions ReadGrid(Arguments arguments, FormulaInput input)
    {
        BasinOptions options = Defaults with
        {
            Size = arguments.Count(Size, 2, Limits.MaxGridSize) ?? Defaults.Size,
            Iterations = arguments.Count(Flag.Iterations, 1, Limits.MaxBasinIterations) ?? Defaults.Iterations,
            Tolerance = arguments.Text(Tolerance) is { } tolerance ? input.Real(Tolerance.Name, tolerance) : Defaults.Tolerance,
            Threads = arguments.Count(Flag.Threads, 1, Limits.MaxThreads),
        };
        if (arguments.Text(Region) is not { } region)
        {
            return options;
        }

        List<double> edges = FormulaInput.SplitList(region).ConvertAll(edge => input.Real(Region.Name, edge));
        return edges is [double left, double right, double bottom, double top] && left < right && bottom < top
            ? options with { Left = left, Right = right, Bottom = bottom, Top = top }
            : throw new InputException(
                $"{Region.Name} needs left,right,bottom,top, with left < right and bottom < top, not {Spelling.Quote(region)}.");
    }

    private static void RefuseTooMany(int methods, int size)
    {
        if (methods > Limits.MaxPanels)
        {
            throw new InputException($"One picture holds at most {Limits.MaxPanels} methods, not {methods}.");
        }

        if ((long)methods * size * size > Limits.MaxStarts)
        {
            throw new InputException($"With {methods} methods, {Size.Name} may be at most {(int)Math.Sqrt(Limits.MaxStarts / methods)}.");
        }
    }
}
