using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Roots of a black box on a branch cut, where f is continuous along the cut but not across it. Only a cut whose points the numbers can
/// hit exactly is of use: an axis, or a line parallel to one at a short number or through an exact zero.
/// </summary>
internal sealed class CutLines<T>(ComplexProbe<T> f)
    where T : INumberBase<T>
{
    // The values may be noise out to 2^this units in the last place. Any farther, and a miss beyond the cut would pass for a root.
    private const int MostNoiseBits = 11;
    private const int FarBits = 8;

    /// <summary>The point moved onto the nearest line of each direction, among those that are 2^spacing apart.</summary>
    public static T[] Beside(T point, double spacing)
    {
        long scale = (long)Math.Floor(spacing);
        BigFloat Snap(BigFloat part) => BigFloat.ScaleB(BigFloat.Round(BigFloat.ScaleB(part, -scale)), scale) + BigFloat.Zero;

        BigComplex z = Numeric<T>.ToBigComplex(point);
        return [Numeric<T>.FromBigComplex(new(z.Real, Snap(z.Imaginary))), Numeric<T>.FromBigComplex(new(Snap(z.Real), z.Imaginary))];
    }

    /// <summary>
    /// A root on a line through the last few places of a point: f passes through 0 along it, and grows in step with the distance.
    /// Values off the line are no evidence, for sqrt(z) + 2i tends to 0 from below the cut and has no root.
    /// </summary>
    /// <returns>The root, and the binary logarithm of the distance within which it was seen; or null.</returns>
    public (T Root, double Radius)? RootNear(ComplexSample<T> end)
    {
        T point = end.Z;
        double tolerance = f.Tolerance(point);
        T[] places = Beside(point, tolerance + (f.Bits / 2.0));
        for (int direction = 0; direction < places.Length && !T.IsZero(point); direction++)
        {
            bool isBeside = Plane<T>.Size(places[direction] - point) <= tolerance + MostNoiseBits;
            if (!isBeside && !end.IsZero)
            {
                continue;
            }

            ComplexSample<T> centre = isBeside ? f.At(places[direction]) : end;
            double widest = tolerance + (Numeric<T>.Bits > f.Bits + MostNoiseBits ? 3 : MostNoiseBits);
            for (double radius = tolerance + 3; radius <= widest; radius += 4)
            {
                if (Crosses(centre, radius, direction / 4.0, out double near)
                    && Crosses(centre, radius + FarBits, direction / 4.0, out double far) && Math.Abs(far - near - FarBits) < 1)
                {
                    return (centre.Z, radius);
                }
            }
        }

        return null;
    }

    /// <summary>Whether the values on the two sides are about opposite, and well above that at the centre.</summary>
    private bool Crosses(ComplexSample<T> centre, double radius, double turns, out double size)
    {
        T offset = Plane<T>.At(radius, turns);
        ComplexSample<T> a = f.At(centre.Z + offset), b = f.At(centre.Z - offset);
        size = Math.Min(a.Size, b.Size);
        return a.IsRegular && b.IsRegular && centre.Size < size - 2 && Plane<T>.Size(a.F + b.F) < size;
    }
}
