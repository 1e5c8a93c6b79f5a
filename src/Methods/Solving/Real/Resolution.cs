using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>How finely and how far a search may place its points.</summary>
/// <param name="Bits">The significant bits of the answer.</param>
/// <param name="Epsilon">2^(1 - Bits).</param>
/// <param name="Tiny">The spacing of the numbers near 0.</param>
/// <param name="Huge">The farthest that a search goes when no bound is given.</param>
internal readonly record struct Resolution<T>(int Bits, T Epsilon, T Tiny, T Huge)
    where T : INumber<T>
{
    /// <summary>About the square root of <see cref="Epsilon"/>.</summary>
    public T RootEpsilon { get; } = Axis<T>.Scale(T.One, -Bits / 2);
}

/// <summary>The resolutions of the number types.</summary>
internal static class Resolution
{
    /// <summary>The bits that a search on <see cref="BigFloat"/> carries beyond its resolution.</summary>
    public const int GuardBits = 16;

    // Past 2^(2^16) a single sine takes milliseconds; small numbers cost a binary type nothing.
    private const long BinaryReach = 1L << 16;
    private const long BinaryDepth = 1L << 32;

    // A decimal big number may add exactly, and so pays for every digit between its largest and smallest term.
    private const long ForeignReach = 1L << 12;

    public static Resolution<double> Double { get; } = new(53, Math.ScaleB(1, -52), double.Epsilon, double.MaxValue);

    public static Resolution<double> Single { get; } = new(24, Math.ScaleB(1, -23), float.Epsilon, float.MaxValue);

    /// <summary>The resolution for a function of T that is searched in <see cref="BigFloat"/>, around a given scale.</summary>
    public static Resolution<BigFloat> Of<T>(int bits, BigFloat scale)
        where T : INumberBase<T>
    {
        bool isBinary = typeof(T) == typeof(BigFloat) || typeof(T) == typeof(BigComplex);
        long centre = scale.IsRegular ? scale.Exponent : 0;
        double smallest = Math.Max(Numeric<T>.Log2Smallest, Math.Min(centre, 0) - (isBinary ? BinaryDepth : ForeignReach + bits));
        double largest = Math.Min(Numeric<T>.Log2Largest - 1, Math.Max(centre, 0) + (isBinary ? BinaryReach : ForeignReach));
        return new(bits, BigFloat.ScaleB(1, 1 - bits), BigFloat.ScaleB(1, (long)Math.Ceiling(smallest)), BigFloat.ScaleB(1, (long)largest));
    }
}
