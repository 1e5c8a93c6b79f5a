namespace PrecisionMath.Cli;

/// <summary>The reader of standard output has gone, as <c>head</c> does. That is no failure: the tool stops, and says nothing.</summary>
internal sealed class OutputClosedException : IOException
{
    public static void ThrowIf(CancellationToken outputClosed)
    {
        if (outputClosed.IsCancellationRequested)
        {
            throw new OutputClosedException();
        }
    }
}
