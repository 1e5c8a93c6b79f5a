using System.Numerics;
using System.Runtime.CompilerServices;

namespace PrecisionMath.Methods;

/// <summary>A real function as the searches see it: where it may be called, how finely, at what cost, and what it gave lately.</summary>
internal sealed class Probe<T>
    where T : INumber<T>
{
    private const int Remembered = 8;

    // A decimal type's spacing varies tenfold, so its neighbours may be this many bits closer than the tolerance.
    private const int SpareBits = 5;

    private Func<T, T> _function;
    private RecentSamples _recent;
    private int _count;
    private T _epsilon;

    public Probe(Func<T, T> function, Resolution<T> resolution, Budget budget)
    {
        Budget = budget;
        Reset(function, resolution);
    }

    public Budget Budget { get; }

    public Resolution<T> Resolution { get; private set; }

    public int Bits => Resolution.Bits;

    /// <summary>The least point at which the function may be called.</summary>
    public T From { get; private set; }

    /// <summary>The greatest point at which the function may be called.</summary>
    public T To { get; private set; }

    public bool IsBounded => From != -Resolution.Huge && To != Resolution.Huge;

    /// <summary>Whether |f| has been seen to rise toward the inside of a bracket.</summary>
    public bool HasTurned { get; set; }

    /// <summary>The evaluations that have gone into measuring noise.</summary>
    public int SpentOnNoise { get; set; }

    /// <summary>The size of the start or the bracket: the only hint of a scale for roots near 0.</summary>
    public T Scale { get; private set; }

    /// <summary>Judges candidates in place of the computed values, when more is known about the function than those.</summary>
    public Func<Candidate<T>, Verdict<T>>? Referee { get; set; }

    /// <summary>The sample with the least |f|; undefined until there is one.</summary>
    public Sample<T> Best { get; private set; }

    /// <summary>The last few samples, in no order.</summary>
    public ReadOnlySpan<Sample<T>> Recent => ((ReadOnlySpan<Sample<T>>)_recent)[..Math.Min(_count, Remembered)];

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(_function), nameof(_epsilon), nameof(From), nameof(To), nameof(Scale))]
    public void Reset(Func<T, T> function, Resolution<T> resolution)
    {
        _function = function;
        _count = 0;
        (HasTurned, SpentOnNoise) = (false, 0);
        _epsilon = resolution.Epsilon;
        Resolution = resolution;
        (From, To, Scale) = (-resolution.Huge, resolution.Huge, T.One);
        Best = new Sample<T>(T.Zero, Axis<T>.NaN);
    }

    /// <summary>Lets go of the function and the options. The probe needs a reset before its next use.</summary>
    public void Release()
    {
        _function = null!;
        Budget.Reset(null, Bits);
    }

    /// <summary>Confines the calls to an interval; an infinite end stands for the range of the numbers.</summary>
    public void Confine(T from, T to, T scale)
    {
        From = T.IsFinite(from) ? from : T.Min(From, to);
        To = T.IsFinite(to) ? to : T.Max(To, from);
        Scale = T.IsZero(scale) ? T.One : T.Abs(scale);
    }

    public T Clamp(T x) => x < From ? From : x > To ? To : x;

    /// <summary>A distance of one or two units in the last place of x.</summary>
    public T Tolerance(T x)
    {
        T relative = T.Abs(x) * _epsilon;
        return relative > Resolution.Tiny ? relative : Resolution.Tiny;
    }

    /// <summary>The size of x, or near 0 that of the problem. A scale above 1 says nothing of the size of a root.</summary>
    public T SizeAt(T x) => T.Max(T.Abs(x), T.Min(Scale, T.One));

    /// <summary>A distance from x that is large for this problem: its bracket or the way from its start, up to |x| or 1.</summary>
    public T SpanAt(T x) =>
        T.MinNative(IsBounded ? To - From : T.Max(T.Abs(T.Abs(x) - Scale), T.Min(Scale, T.One)), T.MaxNative(T.Abs(x), T.One));

    /// <summary>Whether no number of the function's own type is left between a and b.</summary>
    public bool AreNeighbours(T a, T b) =>
        Axis<T>.Scale(T.Abs(b - a), SpareBits) <= Tolerance(a) || !Axis<T>.IsBetween(Axis<T>.Midpoint(a, b), a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sample<T> At(T x)
    {
        Budget.Spend(Bits);
        var sample = new Sample<T>(x, _function(x));
        _recent[_count++ & (Remembered - 1)] = sample;
        if (sample.Size <= Best.Size || !Best.IsDefined)
        {
            Best = sample;
        }

        return sample;
    }

    /// <summary>A sample that counts as one step of the iteration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sample<T> StepTo(T x)
    {
        Sample<T> sample = At(x);
        Budget.Iterations++;
        return sample;
    }

    [InlineArray(Remembered)]
    private struct RecentSamples
    {
        private Sample<T> _first;
    }
}
