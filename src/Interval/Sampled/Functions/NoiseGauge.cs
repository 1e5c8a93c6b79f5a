using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>Puts the solver's model of rounding noise, <see cref="Grain{T}"/>, to a function that is being sampled.</summary>
internal abstract class NoiseGauge
{
    /// <summary>log2 of the noise among three readings; minus infinity if they show none of about the least log2 or more.</summary>
    public abstract double Among(Reading a, Reading middle, Reading b, double least);

    /// <summary>See <see cref="Haze{T}.Around"/>.</summary>
    public abstract Haze<BigFloat> Around(BigFloat x, bool seemsZero);

    /// <summary>See <see cref="Singularities{T}.IsPole"/>.</summary>
    public abstract bool IsPole(BigFloat x);
}

/// <summary>A gauge for one thread, that works in <see cref="double"/> or <see cref="BigFloat"/>.</summary>
internal sealed class NoiseGauge<T> : NoiseGauge
    where T : INumber<T>
{
    private readonly Probe<T> _probe;

    public NoiseGauge(SampledFunction f, Func<T, T> values, Resolution<T> resolution)
    {
        SolverOptions options = new() { MaxEvaluations = int.MaxValue, CancellationToken = f.Options.CancellationToken };
        _probe = new(values, resolution, new Budget(options, resolution.Bits));
        using WorkingPrecision scope = Scope();
        _probe.Confine(Narrow(f.From), Narrow(f.To), Narrow(BigFloat.MaxMagnitude(f.From, f.To)));
    }

    public override double Among(Reading a, Reading middle, Reading b, double least)
    {
        using WorkingPrecision scope = Scope();
        (Sample<T> p, Sample<T> q, Sample<T> r) = (Narrow(a), Narrow(middle), Narrow(b));
        Break<T> found = Grain<T>.Find(_probe, p, q, r, Axis<T>.Scale(T.One, (long)Math.Floor(least)));
        return found.Exists && !Grain<T>.TowersOver(found, p, q, r) && Grain<T>.IsRounding(_probe, found, T.Abs(q.X - p.X))
            ? Numeric<T>.Log2Magnitude(found.Size)
            : double.NegativeInfinity;
    }

    public override Haze<BigFloat> Around(BigFloat x, bool seemsZero)
    {
        using WorkingPrecision scope = Scope();
        Haze<T> haze = Haze<T>.Around(_probe, Narrow(x), seemsZero, T.Zero);
        return new(haze.Kind, Numeric<T>.ToBigFloat(haze.Radius));
    }

    public override bool IsPole(BigFloat x)
    {
        using WorkingPrecision scope = Scope();
        return Singularities<T>.IsPole(_probe, Narrow(x));
    }

    private static T Narrow(BigFloat x) => x is T same ? same : Numeric<T>.FromBigFloat(x);

    private static Sample<T> Narrow(Reading reading) => new(Narrow(reading.X), Narrow(reading.Value));

    private WorkingPrecision Scope() => WorkingPrecision.Bits(_probe.Bits + Resolution.GuardBits);
}
