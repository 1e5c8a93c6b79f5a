namespace PrecisionMath;

/// <summary>A piece of a formula's text that can mean two things, and was read as one of them.</summary>
public sealed class FormulaWarning
{
    internal FormulaWarning(string message, int position)
    {
        Message = message;
        Position = position;
    }

    /// <summary>How the text was read, what else it can mean, and how to write each, on one line.</summary>
    public string Message { get; }

    /// <summary>The index in the text at which the piece starts. A piece that recurs has one warning, at its first place.</summary>
    public int Position { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    /// <returns>The text.</returns>
    public override string ToString() => Message;
}
