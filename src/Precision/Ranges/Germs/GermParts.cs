namespace PrecisionMath;

/// <summary>The factor of a germ, as a constant plus another germ.</summary>
/// <param name="Level">Holds the constant.</param>
/// <param name="Exact">The constant exactly, where that is wanted and known.</param>
/// <param name="Excess">The other germ.</param>
internal sealed record GermParts<T>(Range<T> Level, ExactNumber? Exact, Germ<T> Excess)
    where T : struct, IRangeEnd<T>
{
    /// <summary>Whether the constant is shown to be zero.</summary>
    public bool IsLevelZero => Level.IsZero || Exact is { IsZero: true };
}
