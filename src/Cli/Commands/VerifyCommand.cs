using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary><c>precision verify</c>: proves how many digits of a root that was computed elsewhere are right.</summary>
internal sealed class VerifyCommand : ToolCommand
{
    private static readonly Flag Root = new(
        "--root", "DIGITS|@FILE", "The root to check, or a file that holds it (@- is standard input). Spaces and line breaks are ignored.");

    public override string Name => "verify";

    public override string Summary => "Prove how many digits of a root are right.";

    public override IReadOnlyList<string> Examples =>
    [
        "verify \"cos(x) = x\" --root 0.739085133215160641655312",
        "verify \"cos(x) = x\" --root @root.txt --format json",
        "verify \"z^3 = 1\" --root -0.5+0.8660254037844386i",
    ];

    public override IReadOnlyList<Flag> Flags => [Root, Flag.Format];

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer)
    {
        Formula f = new FormulaInput(terminal).Equation(arguments.Equation());
        string root = arguments.Required(Root);
        string digits = root is ['@', .. string path] ? InputFile.ReadText(path, terminal) : root;
        var job = new Job(terminal, "Verifying");
        Verification verification = job.Run(() => Verifier.Verify(f, digits, terminal.Interruption));
        return writer.Write(new VerifyReport(verification, job.Elapsed));
    }
}
