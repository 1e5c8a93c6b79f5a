using System.Collections;

namespace PrecisionMath.Interval;

/// <summary>The zeros that a search found, in rising order, and the parts of the interval that it could not decide.</summary>
/// <typeparam name="T">The number type of the zeros.</typeparam>
public sealed class ZeroSet<T> : IReadOnlyList<Zero<T>>
{
    private readonly Zero<T>[] _zeros;

    internal ZeroSet(Zero<T>[] zeros, UndecidedPart[] undecided, SearchKind search, long evaluations, long proofEvaluations)
    {
        _zeros = zeros;
        Undecided = undecided;
        Search = search;
        Evaluations = evaluations;
        ProofEvaluations = proofEvaluations;
        IsComplete = search == SearchKind.Proved && undecided.Length == 0 && Array.TrueForAll(zeros, zero => zero.IsProved);
    }

    /// <summary>
    /// Whether the list is proved to be exactly the zeros in the interval: each is proved, and no part is undecided.
    /// A sampled search is never complete.
    /// </summary>
    public bool IsComplete { get; }

    /// <summary>The values of the zeros alone.</summary>
    public IReadOnlyList<T> Values => field ??= Array.ConvertAll(_zeros, zero => zero.Value);

    /// <summary>The parts that may hold more zeros, in rising order.</summary>
    public IReadOnlyList<UndecidedPart> Undecided { get; }

    /// <summary>
    /// The stretches on which a <see cref="Formula"/> has no real value, in rising order. They hold no zeros, and do not make the list
    /// incomplete. Isolated points have no entry, and for a lambda there are none.
    /// </summary>
    public IReadOnlyList<UndefinedStretch> Undefined => Gaps?.Stretches ?? [];

    /// <summary>
    /// Whether <see cref="Undefined"/> has every stretch, each in full. Otherwise the work ran out, and it may have only parts of some.
    /// </summary>
    public bool ListsAllUndefined => Gaps is { MayBeMore: false };

    /// <summary>The kind of search that gave this answer.</summary>
    public SearchKind Search { get; }

    /// <summary>The evaluations of the function or a derivative that went into finding and refining the zeros.</summary>
    public long Evaluations { get; }

    /// <summary>The evaluations that went into proofs alone.</summary>
    public long ProofEvaluations { get; }

    /// <summary>The number of zeros found. A multiple zero counts once.</summary>
    public int Count => _zeros.Length;

    /// <summary>What is known of where a formula is undefined.</summary>
    internal DomainGaps? Gaps { get; init; }

    /// <summary>The zero at the given place, counted from the lowest.</summary>
    /// <param name="index">From 0 to one less than <see cref="Count"/>.</param>
    public Zero<T> this[int index] => _zeros[index];

    /// <inheritdoc/>
    public IEnumerator<Zero<T>> GetEnumerator() => ((IEnumerable<Zero<T>>)_zeros).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same answer in another type that holds the same values.</summary>
    internal ZeroSet<TOther> Map<TOther>(Func<T, TOther> convert) =>
        new(Array.ConvertAll(_zeros, zero => zero.With(convert(zero.Value))), [.. Undecided], Search, Evaluations, ProofEvaluations)
        {
            Gaps = Gaps,
        };

    /// <summary>The same answer, with the stretches on which its formula is undefined.</summary>
    internal ZeroSet<T> With(DomainGaps? gaps) =>
        gaps is null ? this : new(_zeros, [.. Undecided], Search, Evaluations, ProofEvaluations) { Gaps = gaps };
}
