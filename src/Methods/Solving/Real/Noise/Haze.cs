using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>What rounding noise makes of a place where f computes to zero, changes sign, or nearly does.</summary>
internal enum HazeKind
{
    /// <summary>The noise is too small to matter, so the values mean what they say.</summary>
    None,

    /// <summary>f is within its noise of zero, and soon rises out of it: there is a root within the radius.</summary>
    Root,

    /// <summary>The values are noise, and show nothing of a root.</summary>
    Lost,

    /// <summary>The values are the noise of a pole.</summary>
    Pole,
}

/// <summary>The verdict on the noise around a place, and how far from it the root may lie or the noise is known to reach.</summary>
internal readonly record struct Haze<T>(HazeKind Kind, T Radius)
    where T : INumber<T>
{
    // A value is clear of the noise at 2^2 times the size of its breaks.
    private const int ClearBits = 2;

    // The noise around a root varies by less than 2^this. Around a 0/0 it grows without bound.
    private const int EvenBits = 4;

    // Noise may lean to one side by up to 2^this times its breaks.
    private const int LeanBits = 7;

    private const int WidestBits = 4;
    private const int CloseUnitBits = 10;
    private const int ShortStrides = 100;

    /// <summary>How f leaves the noise on one side.</summary>
    private enum Exit
    {
        Rises,
        Ends,
        Never,
    }

    /// <summary>Measures the noise at a place, and sees whether f rises out of it as from a root.</summary>
    /// <param name="f">The function.</param>
    /// <param name="x">The place.</param>
    /// <param name="seemsRoot">Whether the values show a root there. If not, it is a jump or a minimum of |f|.</param>
    /// <param name="from">A distance within which f is known to be straight, or 0.</param>
    public static Haze<T> Around(Probe<T> f, T x, bool seemsRoot, T from)
    {
        T unit = T.IsZero(x) ? T.Max(f.Tolerance(x), Axis<T>.Scale(f.SpanAt(x), -f.Bits - 8)) : f.Tolerance(x);
        T first = Axis<T>.Scale(unit, 1);
        (T jump, T lift) = seemsRoot ? (T.Zero, T.Zero) : Shortfall(f, x, first);

        // A true jump, or a minimum that is clear of zero, has no breaks of its size beside it.
        if (!seemsRoot && !(T.IsFinite(jump + lift) && Grain<T>.IsCountless(f, new(x, Axis<T>.Half(jump + lift)))))
        {
            return new(HazeKind.None, T.Zero);
        }

        if (!seemsRoot && Singularities<T>.IsPole(f, x))
        {
            return new(HazeKind.Pole, T.Zero);
        }

        var walk = new NoiseWalk<T>(f, x, seemsRoot);
        walk.Walk(-T.Max(first, from));
        walk.Walk(T.Max(first, from));
        Break<T> noise = jump > walk.Noise.Size ? new(x, jump) : walk.Noise;

        // At the end of its domain f may fall as a root of the distance, and then its last step is the longest.
        bool isEdge = lift > noise.Size && !(f.At(f.Clamp(x - first)).IsDefined && f.At(f.Clamp(x + first)).IsDefined);
        noise = isEdge && lift <= Axis<T>.Scale(noise.Size, ClearBits) ? noise with { Size = lift } : noise;
        if (!noise.Exists || lift > noise.Size)
        {
            return new(HazeKind.None, Axis<T>.Scale(walk.Slip, 1));
        }

        (Exit left, T below, T noiseBelow) = Leave(f, x, -first, noise);
        (Exit right, T above, T noiseAbove) = left == Exit.Never ? (left, below, noiseBelow) : Leave(f, x, first, noise);
        T radius = T.Max(T.Max(below, above), Axis<T>.Scale(walk.Slip, 1));

        // With only one side to go by, a tail that sinks into the noise must not pass. With none, half of the digits must stand.
        T widest = Axis<T>.Scale(f.SizeAt(x), left != right ? -f.Bits / 6 : left == Exit.Ends ? -f.Bits / 2 : -WidestBits);

        // So must they if the blur takes up much of the bracket.
        widest = T.Min(widest, T.Max(Axis<T>.Scale(f.SpanAt(x), 1 - WidestBits), Axis<T>.Scale(f.SizeAt(x), -f.Bits / 2)));
        T swell = Axis<T>.Scale(T.Max(noise.Size, T.Max(noiseBelow, noiseAbove)), EvenBits);
        bool isRoot = left != Exit.Never && right != Exit.Never && radius <= widest
            && (IsEdge(f, x, radius, left, right) || !Singularities<T>.HasHole(f, x, radius, swell));
        return isRoot
            ? new(HazeKind.Root, radius)
            : new(Singularities<T>.IsPole(f, x) ? HazeKind.Pole : HazeKind.Lost, T.Min(T.Abs(noise.X - x), Axis<T>.Half(f.SizeAt(x))));
    }

    /// <summary>By how much f misses zero at a place: the height of its change of sign, or else its value.</summary>
    private static (T Jump, T Lift) Shortfall(Probe<T> f, T x, T distance)
    {
        Sample<T> left = f.At(f.Clamp(x - distance)), middle = f.At(x), right = f.At(f.Clamp(x + distance));
        return middle.Opposes(left) ? (middle.Size + left.Size, T.Zero)
            : middle.Opposes(right) ? (middle.Size + right.Size, T.Zero)
            : (T.Zero, middle.Size);
    }

    /// <summary>Goes outward to where f is clear of the noise and still rising, and measures the noise there.</summary>
    private static (Exit Exit, T Distance, T Noise) Leave(Probe<T> f, T x, T offset, Break<T> noise)
    {
        T clear = Axis<T>.Scale(noise.Size, ClearBits), widest = Axis<T>.Scale(f.SizeAt(x), -WidestBits);
        T stride = Axis<T>.From(Math.Sqrt(NoiseWalk<T>.Stride));
        (T last, bool hasTurned) = (T.Zero, false);
        for (int i = 0; T.Abs(offset) <= widest; i++)
        {
            Sample<T> here = f.At(f.Clamp(x + offset));
            (last, hasTurned) = (here.Size, hasTurned || (here.Size < last && i > 3));
            T distance = T.Abs(here.X - x);
            if (here.Size > clear && f.At(f.Clamp(here.X + offset)) is var next
                && (next.X == here.X || !next.IsDefined || (next.AgreesWith(here) && next.Size >= here.Size)))
            {
                // Noise that has grown lifts the values by itself. Where it has faded, f was never small, but only seemed so.
                T local = Grain<T>.Between(f, x + Axis<T>.Half(here.X - x), next.X, Axis<T>.Scale(noise.Size, -EvenBits)).Size;
                if (T.IsZero(local) && hasTurned && HasFaded(f, x, here.X - x, noise))
                {
                    break;
                }

                if (here.Size > Axis<T>.Scale(local, ClearBits))
                {
                    return (StaysClear(f, x, here.X - x, noise) ? Exit.Rises : Exit.Never, distance, local);
                }
            }

            if (!here.IsDefined || here.X != x + offset)
            {
                return (Exit.Ends, distance, T.Zero);
            }

            // A big type has too many scales to visit each.
            offset = Axis<T>.Scale(offset * stride, i < ShortStrides ? 0 : f.Bits / ShortStrides);
        }

        return (Exit.Never, widest, T.Zero);
    }

    /// <summary>
    /// Noise may lean to one side by many times its breaks, and then crosses zero where it overtakes f. So beyond a wide blur, f must leave
    /// noise that keeps growing far behind.
    /// </summary>
    private static bool StaysClear(Probe<T> f, T x, T offset, Break<T> noise)
    {
        if (T.Abs(offset) <= Axis<T>.Scale(f.SizeAt(x), -f.Bits / 4))
        {
            return true;
        }

        T far = f.Clamp(x + T.CopySign(T.Max(T.Abs(offset), Axis<T>.Scale(T.Abs(x), -2)), offset));
        T least = T.Max(Axis<T>.Scale(noise.Size, ClearBits + 1), Axis<T>.Scale(f.At(far).Size, -LeanBits));
        return !T.IsFinite(least) || Grain<T>.Between(f, far - Axis<T>.Half(offset), far, least) is not { Exists: true } found
            || !Grain<T>.IsCountless(f, found);
    }

    /// <summary>Whether a stretch with no break was wide enough to hold some, and a second look agrees.</summary>
    private static bool HasFaded(Probe<T> f, T x, T offset, Break<T> noise) =>
        T.Abs(offset) > T.Max(Axis<T>.Scale(f.Tolerance(x), CloseUnitBits), Axis<T>.Scale(T.Abs(noise.X - x), 2))
        && !Grain<T>.Between(f, x + (offset * Axis<T>.From(0.3)), x + offset, Axis<T>.Scale(noise.Size, -EvenBits)).Exists
        && Grain<T>.HasNeighbour(f, noise, Axis<T>.Half(T.Abs(offset)));

    /// <summary>A zero at the end of the domain has undefined values right beside it.</summary>
    private static bool IsEdge(Probe<T> f, T x, T radius, Exit left, Exit right) =>
        (left == Exit.Ends || right == Exit.Ends) && radius <= Axis<T>.Scale(f.Tolerance(x), Math.Min(CloseUnitBits, f.Bits / 4));
}
