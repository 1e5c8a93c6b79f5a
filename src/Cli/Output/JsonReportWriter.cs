using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PrecisionMath.Cli;

/// <summary>JSON Lines: one object for each problem, on one line.</summary>
internal sealed class JsonReportWriter(TextWriter output) : ReportWriter(output)
{
    public override void WriteRefusal(ProblemLabel label, long line, string message)
    {
        WriteLine(() => new JsonObject { ["line"] = line, ["error"] = message }, label);
        Output.Flush();
    }

    protected override void WriteReport(Report report, ProblemLabel? label) => WriteLine(report.ToJson, label, report.LongList);

    // The encoder lets through those that reorder text. They can only be inside a string.
    private static string WithControlsEscaped(string json) => Ascii.IsValid(json)
        ? json
        : string.Concat(json.Select(letter => PlainText.IsControl(letter) ? $"\\u{(int)letter:X4}" : letter.ToString()));

    // The other fields are asked for after the long list, whose first items may be known before them.
    private void WriteLine(Func<JsonObject> fields, ProblemLabel? label, JsonList? longList = null)
    {
        // The default encoder, made for web pages, would write the + of a formula or a complex number as \u002B.
        var bytes = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        writer.WriteStartObject();
        if (label is not null)
        {
            writer.WriteString("name", label.Name);
            writer.WriteString("f", label.Equation);
        }

        if (longList is not null)
        {
            writer.WriteStartArray(longList.Name);
            foreach (JsonNode item in longList.Items)
            {
                item.WriteTo(writer);
                Drain();
            }

            writer.WriteEndArray();
        }

        foreach ((string name, JsonNode? value) in fields())
        {
            writer.WritePropertyName(name);
            if (value is null)
            {
                writer.WriteNullValue();
            }

            value?.WriteTo(writer);
        }

        writer.WriteEndObject();
        Drain();
        Output.WriteLine();

        void Drain()
        {
            writer.Flush();
            Output.Write(WithControlsEscaped(Encoding.UTF8.GetString(bytes.WrittenSpan)));
            bytes.ResetWrittenCount();
        }
    }
}
