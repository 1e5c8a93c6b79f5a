using System.Text.Json;
using System.Text.Json.Nodes;

namespace PrecisionMath.Cli.Tests;

/// <summary>Scripts depend on these fields. One may be added, here and in docs/command-line.md; none may go, or change its kind.</summary>
public sealed class JsonContractTests
{
    private const string Cost = "iterations# evaluations# proof_evaluations#";
    private const string Basin = "method points# failed# roots[{value points#}] mean_iterations# mean_evaluations#";

    // A name alone is a string. After it, # is a number, ? a truth value, and ~ null. A list shows its first item.
    public static TheoryData<string, string> Shapes => new()
    {
        {
            "zeros sin(x)/sqrt(x+0.5) --from -1 --to 9 --max-zeros 1",
            "{zeros[{value proved? multiplicity# multiplicity_proved? bound}] complete? undecided[{from to reason cause}] "
                + "undefined[{from to}] undefined_complete? search evaluations# proof_evaluations# seconds#}"
        },
        { "solve x^2-2 --start 1", $"{{status root proved? multiplicity# message {Cost} seconds#}}" },
        { "solve tan(x) --from 1 --to 2", $"{{status root~ proved? multiplicity~ message {Cost} seconds#}}" },
        { "verify x^2-2 --root 1.41421", "{proved? correct_digits# given_digits# status multiplicity# bound message seconds#}" },
        {
            "system x^2+y^2=4 x*y=1 --start x=2,y=0.5",
            $"{{status root{{x y}} proved? bound{{x~ y~}} best~ message {Cost} order~ trace[{{x{{x y}} error residual step}}] seconds#}}"
        },
        {
            "compare x^2-2 --start 1.5 --method newton --iterations 4",
            "{runs[{method status root trace[{x error residual step unresolved[] evaluations#}] order# "
            + "order_from_errors# order_from_residuals# "
                + "order_from_steps# efficiency_index# evaluations# seconds#}] digits#}"
        },
        { "basins z^2-1 --size 4", $"{{{Basin} runs[{{{Basin}}}] seconds#}}" },
        { "methods king", "{methods[{id order# evaluations# derivative? memory? parameters{beta} efficiency_index# source}]}" },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_command_keeps_its_fields(string commandLine, string shape) =>
        Assert.Equal(shape, ShapeOf(Run.Of($"{commandLine} --format json").Json));

    [Fact]
    public void Every_command_is_pinned() => Assert.Equal(
        Tool.Commands.Select(command => command.Name).Order(),
        Shapes.Select(row => ((string)row[0]).Split(' ')[0]).Distinct().Order());

    [Fact]
    public void A_row_of_a_file_adds_its_label_and_a_bad_row_keeps_its_place()
    {
        JsonNode[] rows = Run.Of("zeros --problems - --from 0 --to 1 --format json", "name,f\ngood,x\nbad,x+").JsonLines;

        Assert.StartsWith("{name f zeros[", ShapeOf(rows[0]), StringComparison.Ordinal);
        Assert.Equal("{name f line# error}", ShapeOf(rows[1]));
    }

    private static string ShapeOf(JsonNode? node) => node switch
    {
        null => "~",
        JsonObject fields => $"{{{string.Join(' ', fields.Select(field => field.Key + ShapeOf(field.Value)))}}}",
        JsonArray items => $"[{string.Concat(items.Take(1).Select(ShapeOf))}]",
        _ => node.GetValueKind() switch { JsonValueKind.String => "", JsonValueKind.Number => "#", _ => "?" },
    };
}
