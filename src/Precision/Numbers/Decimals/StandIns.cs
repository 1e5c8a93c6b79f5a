namespace PrecisionMath;

/// <summary>
/// During a call, <see cref="Elementary"/> gives a BigDecimal of an extreme size a milder exponent, and keeps its digits.
/// The package adds exactly, so exp(1e9) + 1 would have 434 million digits, in a call that nothing can interrupt.
/// </summary>
/// <remarks>
/// Values of about one size, or of its reciprocal, form a group that moves as one, so that their ratios and products stay true.
/// </remarks>
internal sealed class StandIns
{
    /// <summary>Exponents move by multiples of this, which square and cube roots divide.</summary>
    public const int Step = 6;

    // A function of a stand-in, such as sin t or log(1 + t), may be about as extreme, and needs none of its own.
    private const int Slack = 8 * Step;

    [ThreadStatic]
    private static StandIns? _current;

    private readonly List<long> _groups = [];
    private readonly long _reach;
    private readonly long[] _places;

    /// <param name="reach">Values out to about 10^-reach and 10^reach stay as they are.</param>
    /// <param name="places">The size of exponent to which each group is brought, in order of appearance. By default, the reach.</param>
    public StandIns(long reach, long[] places) => (_reach, _places) = (reach, places);

    /// <summary>For each group, the size of the true exponent of its first value.</summary>
    public IReadOnlyList<long> Groups => _groups;

    /// <summary>The value, or what stands in for it.</summary>
    public static DecimalFloat For(DecimalFloat value) => _current?.Replace(value) ?? value;

    public long PlaceOf(int group) => group < _places.Length ? _places[group] : _reach;

    /// <summary>The steps by which a group is moved toward 1.</summary>
    public long StepsOf(int group) => (_groups[group] / Step) - (PlaceOf(group) / Step);

    /// <summary>Makes a call with these stand-ins in force on its thread.</summary>
    public T During<T>(Func<T> call)
    {
        StandIns? outer = _current;
        _current = this;
        try
        {
            return call();
        }
        finally
        {
            _current = outer;
        }
    }

    private DecimalFloat Replace(DecimalFloat value)
    {
        long size = Math.Abs(value.Decade);
        if (size <= _reach + Slack)
        {
            return value;
        }

        int group = _groups.FindIndex(first => Math.Abs(size - first) < _reach / 8);
        if (group < 0)
        {
            group = _groups.Count;
            _groups.Add(size);
        }

        return value.TimesPowerOfTen(-Math.Sign(value.Decade) * StepsOf(group) * Step);
    }
}
