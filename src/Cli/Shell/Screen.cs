using System.Globalization;

namespace PrecisionMath.Cli;

/// <summary>The screen behind standard output.</summary>
internal static class Screen
{
    private const int LeastWidth = 20;
    private const int MostWidth = 100_000;

    /// <summary>The width that <c>COLUMNS</c> asks for, or else that of the terminal, or else the usual one.</summary>
    public static int Width()
    {
        if (!int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), CultureInfo.InvariantCulture, out int width) || width <= 0)
        {
            width = Console.IsOutputRedirected ? 0 : Console.WindowWidth;
        }

        return width > 0 ? Math.Clamp(width, LeastWidth, MostWidth) : Terminal.UsualWidth;
    }
}
