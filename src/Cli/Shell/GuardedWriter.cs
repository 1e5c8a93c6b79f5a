using System.Text;

namespace PrecisionMath.Cli;

/// <summary>Ends a long report once nobody reads it. The console's own stream would take all of it in silence.</summary>
internal sealed class GuardedWriter : TextWriter
{
    private readonly TextWriter _output;
    private readonly CancellationToken _closed;

    public GuardedWriter(TextWriter output, CancellationToken closed) => (_output, _closed, NewLine) = (output, closed, output.NewLine);

    public override Encoding Encoding => _output.Encoding;

    private TextWriter Open
    {
        get
        {
            OutputClosedException.ThrowIf(_closed);
            return _output;
        }
    }

    public override void Write(char value) => Open.Write(value);

    public override void Write(string? value) => Open.Write(value);

    public override void Write(char[] buffer, int index, int count) => Open.Write(buffer, index, count);

    public override void Flush() => _output.Flush();
}
