using ExtendedNumerics;

namespace PrecisionMath.Methods;

/// <summary>One call of a function of <see cref="BigDecimal"/> under <see cref="StandIns"/>, and the way to its true values.</summary>
internal sealed class StandInRun
{
    private const int FewestComparedDigits = 10;

    private readonly Func<DecimalFloat[]?> _call;
    private readonly long _reach;
    private readonly StandIns _standIns;

    private StandInRun(Func<DecimalFloat[]?> call, long reach, long[] places)
    {
        (_call, _reach, _standIns) = (call, reach, new(reach, places));
        Values = _standIns.During(call);
    }

    /// <summary>What the function gave, or null if it was undefined.</summary>
    public DecimalFloat[]? Values { get; }

    /// <inheritdoc cref="StandIns.Groups"/>
    public IReadOnlyList<long> Groups => _standIns.Groups;

    public static StandInRun Of(Func<DecimalFloat[]?> call, long reach) => new(call, reach, []);

    /// <summary>The true values, or null if stand-ins cannot show them.</summary>
    public DecimalFloat[]? Extrapolate()
    {
        if (Groups.Count == 1)
        {
            return Extrapolate(least: 0, greatest: 0);
        }

        // In a sum, only the least or the most extreme group can lead. No place is beyond twice another, so a product of two groups,
        // which might truly lead, is always felt.
        long[] sizes = [.. Groups.Order()];
        long[] places = [.. Groups.Select(size => size == sizes[0] ? _reach : size == sizes[^1] ? 2 * _reach : 3 * _reach / 2)];
        StandInRun ranked = new(_call, _reach, places);
        return ranked.Groups.SequenceEqual(Groups)
            ? ranked.Extrapolate(Array.IndexOf(places, _reach), Array.IndexOf(places, 2 * _reach))
            : null;
    }

    /// <summary>The power of ten by which a value has grown, or null if its digits have changed.</summary>
    private static long? Rise(DecimalFloat value, DecimalFloat nudged)
    {
        if (DecimalFloat.IsZero(value) || DecimalFloat.IsZero(nudged))
        {
            return value == nudged ? 0 : null;
        }

        // The lambda's own quotients have only the package's digits.
        int digits = Math.Max(FewestComparedDigits, Math.Min(DecimalFloat.Digits, BigDecimal.Precision) - 2);
        long rise = (long)Math.Round((nudged.Log2Magnitude - value.Log2Magnitude) * DecimalScaling.DigitsPerBit);
        return value.TimesPowerOfTen(rise).Rounded(digits) == nudged.Rounded(digits) ? rise : null;
    }

    /// <summary>
    /// A value that does not feel a nudge of a stand-in t finds t negligible. One of which only the exponent feels it is C t^k, with all
    /// else negligible. Both hold the more as t moves out to its true size.
    /// </summary>
    private DecimalFloat[]? Extrapolate(int least, int greatest)
    {
        if (Values is null || Rises(group => group == least ? 1 : 0) is not { } low
            || Rises(group => group == greatest && greatest != least ? 1 : 0) is not { } high
            || Rises(group => group == least || group == greatest ? 0 : group + 1) is not { } between)
        {
            return null;
        }

        DecimalFloat[] values = new DecimalFloat[Values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            // An extreme C may be a constant of the lambda's, which outweighs the stand-in but not the true value.
            (int lead, long rise) = (low[i] != 0 ? least : greatest, low[i] + high[i]);
            long factor = Values[i].Decade - (rise * _standIns.PlaceOf(lead) / StandIns.Step);
            bool leadsClearly = rise == 0 || Groups.Count(size => Math.Abs(size - Groups[lead]) < _reach / 2) == 1;
            if (between[i] != 0 || (low[i] != 0 && high[i] != 0) || Math.Abs(factor) > _reach / 4 || !leadsClearly)
            {
                return null;
            }

            values[i] = Values[i].TimesPowerOfTen(rise * _standIns.StepsOf(lead));
        }

        return values;
    }

    /// <summary>The rise of each value when each group is moved out by so many steps, or null if one has none.</summary>
    private long[]? Rises(Func<int, int> steps)
    {
        IEnumerable<int> groups = Enumerable.Range(0, Groups.Count);
        DecimalFloat[]? nudged = groups.All(group => steps(group) == 0)
            ? Values
            : new StandInRun(_call, _reach, [.. groups.Select(group => _standIns.PlaceOf(group) + (steps(group) * StandIns.Step))]).Values;
        long[] rises = [.. Values!.Zip(nudged ?? [], Rise).OfType<long>()];
        return rises.Length == Values!.Length ? rises : null;
    }
}
