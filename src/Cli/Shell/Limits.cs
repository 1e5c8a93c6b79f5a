namespace PrecisionMath.Cli;

/// <summary>The bounds on what may be asked for. docs/command-line.md lists them.</summary>
internal static class Limits
{
    public const int DefaultDigits = 30;
    public const int MaxZeros = 1_000_000;
    public const int MaxDigitsOfAllZeros = 100_000_000;
    public const int MaxThreads = 1024;
    public const int MaxIterations = 1000;
    public const int MaxBasinIterations = 10_000;
    public const int MaxGridSize = 8001;
    public const int MaxPanels = 16;
    public const int MaxStarts = MaxGridSize * MaxGridSize;
    public const int MaxLookAheadMebibytes = 64;

    public static int MaxDigits => WorkingPrecision.MaxDigits;
}
