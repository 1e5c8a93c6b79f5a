using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>Finds the pole or the 0/0 that rounding noise hides.</summary>
internal static class Singularities<T>
    where T : INumber<T>
{
    private const int PoleBits = 12;
    private const int PoleScales = 3;
    private const int ClearBits = 7;
    private const int MostDecimals = 15;

    // Over a step of 1.7 times the distance, even a power of -1/13 falls by this factor.
    private const double LeastFall = 1.04;

    /// <summary>Whether |f| falls away from a place as a power of the distance, at some scale that is clear of any rounding.</summary>
    public static bool IsPole(Probe<T> f, T x)
    {
        T distance = Axis<T>.Scale(f.SpanAt(x), -Math.Min(PoleBits, f.Bits / 3)), least = Axis<T>.Scale(f.Tolerance(x), ClearBits);
        for (int i = 0; i < PoleScales && distance > least; i++, distance = Axis<T>.Scale(distance, -PoleBits))
        {
            if (FallsAway(f, x, distance) || FallsAway(f, x, -distance))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether noise swells to a size inside a blur, or f is undefined at a bound or a round number in or beside it.</summary>
    public static bool HasHole(Probe<T> f, T x, T radius, T swell)
    {
        (T low, T high) = (f.Clamp(x - radius - radius), f.Clamp(x + radius + radius));
        return (low == f.From && !f.At(low).IsDefined) || (high == f.To && !f.At(high).IsDefined) || !f.At(Roundest(low, high)).IsDefined
            || Grain<T>.Between(f, x - radius, x + radius, swell).Exists;
    }

    /// <summary>Each step must fall about as much as the first, which the slope of a tooth does not.</summary>
    private static bool FallsAway(Probe<T> f, T x, T offset)
    {
        Sample<T> last = f.At(f.Clamp(x + offset));
        (T least, T most) = (Axis<T>.From(LeastFall), f.Resolution.Huge);
        for (int i = 0; i < 4; i++)
        {
            Sample<T> next = f.At(f.Clamp(x + (offset *= Axis<T>.From(1.7))));
            T fall = last.F / next.F;
            if (!(least < fall && fall < most))
            {
                return false;
            }

            (last, most) = (next, i == 0 ? fall * fall : most);
        }

        // Noise falls away from a 0/0 too, but not smoothly.
        T step = Axis<T>.Scale(offset, -ClearBits);
        return Axis<T>.Scale(Grain<T>.Bend(last, f.At(last.X - step), f.At(last.X - (step * Axis<T>.From(2.3)))), ClearBits) < last.Size;
    }

    /// <summary>The number with the fewest decimals between two ends, or else their middle.</summary>
    private static T Roundest(T low, T high)
    {
        T middle = Axis<T>.Midpoint(low, high);
        double power = 1;
        for (int decimals = 0; decimals <= MostDecimals; decimals++, power *= 10)
        {
            T x = Axis<T>.From(Math.Round(Axis<T>.ToDouble(middle) * power)) / Axis<T>.From(power);
            if (low <= x && x <= high)
            {
                return x;
            }
        }

        return middle;
    }
}
