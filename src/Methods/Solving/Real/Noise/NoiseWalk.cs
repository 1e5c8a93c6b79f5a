using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Measures the noise at a place. The place may lie on a smooth tooth of any width, so the walk goes outward through every scale, and
/// looks for a break wherever f bends more than the next scale accounts for.
/// </summary>
internal struct NoiseWalk<T>(Probe<T> f, T x, bool seemsRoot)
    where T : INumber<T>
{
    /// <summary>The factor between distances. It is no power of two, at which rounding errors repeat.</summary>
    public const double Stride = 2.9;

    private const int MostStrides = 110;
    private const int MostFeatures = 2;
    private const int OnsetBits = 7;
    private const int SlipBits = 4;

    // The last bits of a value are no noise worth knowing.
    private const int LastBits = 6;

    // Noise that grows gradually, by less than 2^6, belongs to somewhere else if its breaks are 2^5 times closer than it is.
    private const int SuddenBits = 6;
    private const int ForeignBits = 5;

    // The largest error of x that the noise found so far amounts to.
    private T _shift = T.Zero;
    private T _jump = Axis<T>.NaN;

    /// <summary>The largest break of the flights that the place lies in.</summary>
    public Break<T> Noise { get; private set; } = Break<T>.None;

    /// <summary>How far lesser noise may have moved a root.</summary>
    public T Slip { get; private set; } = T.Zero;

    /// <summary>Walks one side, until f has shown a few true turns or jumps.</summary>
    /// <param name="first">The signed distance to begin at.</param>
    public void Walk(T first)
    {
        T stride = Axis<T>.From(Stride), offset = first * stride, reach = Axis<T>.Scale(f.SizeAt(x), 3), before = T.Zero;
        Sample<T> a = At(first), b = At(offset), c = At(offset *= stride);
        for (int i = 0, features = 0; i < MostStrides && features < MostFeatures && c.X != b.X && T.IsFinite(c.F); i++)
        {
            bool isLast = T.Abs(offset) > reach || f.Clamp(c.X + offset) == c.X;
            Sample<T> next = isLast ? c : At(offset *= stride);
            T bend = Grain<T>.Bend(a, b, c);

            // A smooth bend grows steadily, with the square of the distance or a little faster.
            bool isSteady = next.X != c.X && bend < Axis<T>.Scale(before, OnsetBits) && Axis<T>.Scale(bend, 2) < Grain<T>.Bend(b, c, next);
            if (!isSteady && Matters(bend, a, b, c))
            {
                features += !Axis<T>.IsBetween(_jump, a.X, c.X) && IsFeature(bend, a, b, c) ? 1 : 0;
            }

            (a, b, c, before) = (b, c, next, bend);
        }
    }

    private readonly Sample<T> At(T offset) => f.At(f.Clamp(x + offset));

    /// <summary>Whether noise of this size would be news, both in the value and in the place at which f has it.</summary>
    private readonly bool Matters(T bend, Sample<T> a, Sample<T> b, Sample<T> c)
    {
        T share = bend / Grain<T>.Largest(a, b, c);
        return bend > Noise.Size && Axis<T>.Scale(share, f.Bits - LastBits) > T.One
            && share * T.Abs(c.X - x) > T.Max(_shift, Axis<T>.Scale(f.Tolerance(x), -1));
    }

    /// <summary>Notes the noise in a bend. True if the bend is a true turn or jump instead.</summary>
    private bool IsFeature(T bend, Sample<T> a, Sample<T> b, Sample<T> c)
    {
        Break<T> found = Grain<T>.Find(f, a, b, c, T.Max(Noise.Size, Axis<T>.Scale(bend, -3)));
        if (!found.Exists)
        {
            return b.Size > Axis<T>.Scale(Noise.Size, 3) && (c.Opposes(b) || c.Size < b.Size);
        }

        // Noise that is no more than the rounding of x shifts a root, and cannot feign one. That goes for a cusp too.
        T distance = T.Abs(found.X - x), shift = found.Size / (c.Size - a.Size) * T.Abs(c.X - a.X);
        bool rises = a.AgreesWith(b) && b.AgreesWith(c) && a.Size < b.Size && b.Size < c.Size;
        if (seemsRoot && rises && shift <= Axis<T>.Scale(f.Tolerance(x), SlipBits))
        {
            (Slip, _shift) = (T.Max(Slip, shift), T.Max(_shift, shift));
            return false;
        }

        bool isBeside = Axis<T>.Scale(distance, f.Bits / 2) <= T.Abs(x), isSudden = found.Size > Axis<T>.Scale(Noise.Size, SuddenBits);
        if (!isBeside && !isSudden && Grain<T>.HasNeighbour(f, found, Axis<T>.Scale(distance, -ForeignBits)))
        {
            return false;
        }

        bool isRounding = (isBeside || !Singularities<T>.IsPole(f, found.X)) && (Grain<T>.TowersOver(found, a, b, c)
            ? Grain<T>.IsCountless(f, found)
            : Grain<T>.IsSpike(f, found) || Grain<T>.IsRounding(f, found, distance));
        if (!isRounding)
        {
            _jump = found.X;
            return true;
        }

        (T largest, T reach) = (Grain<T>.Largest(a, b, c), T.Abs(c.X - x));
        T ordinary = T.Max(Axis<T>.Scale(largest, LastBits - f.Bits), largest * (Axis<T>.Scale(f.Tolerance(x), 3) / reach));
        if (isBeside || !isSudden || !FadesOnTheWay(found, T.Max(ordinary, Axis<T>.Scale(Noise.Size, 2))))
        {
            (Noise, _shift) = (found, T.Min(found.Size / largest, T.One) * reach / Axis<T>.From(Stride));
        }

        return false;
    }

    /// <summary>Whether a flight dwindles from a break toward the place, and so is the noise of somewhere else.</summary>
    private readonly bool FadesOnTheWay(Break<T> found, T least)
    {
        least = T.Max(least, Grain<T>.Faintest(f, found));
        T way = Axis<T>.Half(x - found.X);
        for (int i = 0; i < MostStrides / 2 && T.Abs(way) > f.Tolerance(found.X); i++, way = Axis<T>.Scale(way, -2))
        {
            if (Grain<T>.Between(f, found.X + way, found.X + (way * Axis<T>.From(0.8)), least) is { Exists: true } nearer)
            {
                return Axis<T>.Scale(nearer.Size, 2) < found.Size;
            }
        }

        return false;
    }
}
