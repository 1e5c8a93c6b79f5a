using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary><c>precision methods</c>: lists the catalogue, or describes one of its methods.</summary>
internal sealed class MethodsCommand : ToolCommand
{
    public override string Name => "methods";

    public override string Summary => "List the iterative methods, or describe one with its parameters.";

    public override IReadOnlyList<string> Examples { get; } = ["methods", "methods lotfi-16", "methods zafar-16:points=7"];

    public override IReadOnlyList<Flag> Flags { get; } = [Flag.Format];

    protected override (string Name, string Description) Operand => ("ID", "A method, as id or id:name=value,... Default: list them all.");

    public override ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer) => writer.Write(arguments.Operand() switch
    {
        null => new MethodsReport(Method.All),
        string id when id.Contains("-system", StringComparison.OrdinalIgnoreCase) => new SystemMethodReport(SystemMethod.Parse(id)),
        string id => new MethodsReport([new FormulaInput(terminal).Method(id)]),
    });
}
