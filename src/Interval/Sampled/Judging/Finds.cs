using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>What a sampled search has found so far, in no order.</summary>
internal sealed class Finds
{
    public List<Sighting> Zeros { get; } = [];

    public List<Crossing> Crossings { get; } = [];

    public List<UndecidedPart> Undecided { get; } = [];

    /// <summary>Stretches whose values keep their sign, but are within their noise of zero.</summary>
    public List<UndecidedPart> Faint { get; } = [];

    /// <summary>Adds what the values show as a zero, as far as its noise allows.</summary>
    public void Take(Sighting zero, Haze<BigFloat> haze)
    {
        if (haze.Kind != HazeKind.Pole)
        {
            Zeros.Add(zero with { Error = BigFloat.Max(zero.Error, haze.Radius), IsNoise = haze.Kind == HazeKind.Lost });
        }
    }

    public void TakeCrossings(List<Reading> run) =>
        Crossings.AddRange(run.Zip(run.Skip(1), (low, high) => new Crossing(low, high)).Where(pair => pair.Low.Opposes(pair.High)));

    public void Leave(List<Reading> run, UndecidedReason reason) => Undecided.Add(new UndecidedPart(run[0].X, run[^1].X, reason));
}

/// <summary>A zero with all the digits that can be had, and an estimate of its error.</summary>
internal readonly record struct Sighting(BigFloat X, BigFloat Error, int Multiplicity = 1)
{
    /// <summary>Whether it only seemed a zero, and is rounding noise for as far as its error.</summary>
    public bool IsNoise { get; init; }
}

/// <summary>A change of sign between neighbouring readings, which awaits its digits.</summary>
internal readonly record struct Crossing(Reading Low, Reading High)
{
    /// <summary>The bits that keep its zero apart from any other.</summary>
    public int Bits => Places.BitsToTell(Low.X, High.X);
}
