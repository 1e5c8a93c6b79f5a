namespace PrecisionMath.Interval;

/// <summary>One zero of a function, with what is known about it.</summary>
/// <typeparam name="T">The number type of the value.</typeparam>
public readonly record struct Zero<T>
{
    internal Zero(T value, bool isProved, int multiplicity, BigFloat errorBound)
    {
        Value = value;
        IsProved = isProved;
        Multiplicity = multiplicity;
        ErrorBound = errorBound;
    }

    /// <summary>The zero, to the precision of its type.</summary>
    public T Value { get; }

    /// <summary>Whether a true zero is proved to lie within <see cref="ErrorBound"/> of <see cref="Value"/>.</summary>
    public bool IsProved { get; }

    /// <summary>
    /// The order of the first derivative that does not vanish. At a kink or on the edge of the domain, it is the whole power of the
    /// distance that the function vanishes like. Unless <see cref="IsMultiplicityProved"/>, it is the likeliest, or else 1.
    /// </summary>
    public int Multiplicity { get; }

    /// <summary>Whether <see cref="Multiplicity"/> is proved. It is not for sqrt(x) at 0, which vanishes like no whole power.</summary>
    public bool IsMultiplicityProved { get; internal init; }

    /// <summary>The most by which <see cref="Value"/> differs from the zero. Only an estimate unless <see cref="IsProved"/>.</summary>
    public BigFloat ErrorBound { get; }

    /// <summary>The same zero in another type that holds the same values.</summary>
    internal Zero<TOther> With<TOther>(TOther value, BigFloat? errorBound = null) =>
        new(value, IsProved, Multiplicity, errorBound ?? ErrorBound) { IsMultiplicityProved = IsMultiplicityProved };
}
