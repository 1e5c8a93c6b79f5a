namespace PrecisionMath;

/// <summary>
/// A function of t on 0 &lt; t &lt;= h, wherever it is defined, as a <see cref="Growth{T}"/> times a factor. Holding the growth
/// apart decides what ranges alone cannot: 0/0, 0 times infinity and infinity minus infinity.
/// </summary>
/// <param name="Growth">The positive part.</param>
/// <param name="Over">The factor's Taylor coefficients for all t from 0 to h. The first encloses its values.</param>
/// <param name="AtZero">As many of its coefficients at t = 0; null if nothing is known but its values.</param>
internal sealed record Germ<T>(Growth<T> Growth, Range<T>[] Over, Range<T>[]? AtZero)
    where T : struct, IRangeEnd<T>
{
    /// <summary>The sign of the function wherever it is defined, or 0 if that is not known.</summary>
    public int Sign => Over[0].Sign;

    public bool IsZero => Over[0].IsZero;

    /// <summary>The first of <see cref="AtZero"/> exactly, where they are wanted and known.</summary>
    public ExactSeries? Exact { get; init; }

    /// <summary>
    /// The factor again, as a constant plus a germ, where a series does not say so as well. The constant may yet cancel, as in
    /// x^x - 1 at 0, and the germ is then all that is left.
    /// </summary>
    public GermParts<T>? Parts { get; init; }

    public static Germ<T> Within(Range<T> values, Growth<T> growth = default) => new(growth, [values], null);

    /// <summary>The factor as a constant plus a smaller germ, if that can be had.</summary>
    public GermParts<T>? Split() => Parts ?? (AtZero is { Length: > 1 } ? new(AtZero[0], Exact?[0], Tail(Growth<T>.Power(1))) : null);

    /// <summary>
    /// For a germ that has a sign, the whole m &gt; 0 for which it stays within constant factors of t^(km); 0 if it is shown that there is
    /// none; and null if neither is shown.
    /// </summary>
    public int? Order(int k) => Growth.Others is not [] || (AtZero is null && !Over[0].IsBounded) ? null
        : Growth.WholePower is > 0 and int n && n % k == 0 ? n / k
        : 0;

    /// <summary>The sign on a part of the reach, by Taylor's theorem, or 0 if that is not known.</summary>
    public int SignOn(Range<T> t) => AtZero?.SkipLast(1).Reverse().Aggregate(Over[^1], (sum, term) => (sum * t) + term).Sign ?? Sign;

    /// <summary>The product with a growth.</summary>
    public Germ<T> Times(Growth<T> growth) => this with { Growth = Growth * growth };

    /// <summary>The quotient by a growth.</summary>
    public Germ<T> DividedBy(Growth<T> growth) => this with { Growth = Growth / growth };

    /// <summary>
    /// Moves a power of t from the factor to the growth while the factor starts with an exact zero, or with a term of at most the
    /// given power of t, which the caller knows to be absent.
    /// </summary>
    public Germ<T> Reduce(long absentThrough = long.MinValue)
    {
        Germ<T> germ = this;
        while (germ.AtZero is { Length: > 1 } && !germ.IsZero
            && (germ.AtZero[0].IsZero || germ.Exact?[0].IsZero == true || germ.Growth.WholePower <= absentThrough))
        {
            germ = germ.Tail(germ.Growth * Growth<T>.Power(1));
        }

        return germ;
    }

    /// <summary>
    /// The factor (g(t) - g(0))/t in place of g. It is the mean of g'(st) over s from 0 to 1, so its coefficient k is a mean of
    /// coefficient k + 1 of g, and lies in the same range.
    /// </summary>
    public Germ<T> Tail(Growth<T> growth) => new(growth, Over[1..], AtZero![1..])
    {
        Exact = Exact?.Length > 1 ? new([.. Enumerable.Range(1, Exact.Length - 1).Select(k => Exact[k])]) : null,
    };
}
