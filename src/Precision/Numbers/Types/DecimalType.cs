namespace PrecisionMath;

/// <summary><see cref="decimal"/>: 28 significant digits from 1 up, and 28 decimal places below.</summary>
internal sealed class DecimalType : DecimalRadixType<decimal>
{
    /// <summary>A decimal can agree with a zero of a function to 96 bits, and the result needs 96 more.</summary>
    private const int ArgumentBits = 256;

    public override int Bits => 93;

    internal override decimal Epsilon => 2e-28m;

    internal override double Log2Smallest => -DecimalConversion.MaxScale / DecimalScaling.DigitsPerBit;

    internal override double Log2Largest => DecimalConversion.MantissaBits;

    public override BigFloat ToBigFloat(decimal value) =>
        DecimalConversion.FromDecimal(value, Math.Max(ArgumentBits, WorkingPrecision.CurrentBits + 64));

    public override decimal FromBigFloat(BigFloat value) => (decimal)value;

    internal override double Log2Magnitude(decimal x) => Math.Log2(Math.Abs((double)x));

    internal override int Sign(decimal x) => Math.Sign(x);

    internal override int Compare(decimal x, decimal y) => x.CompareTo(y);

    internal override decimal FromInt(long value) => value;

    protected override int LengthOf(decimal x) => DecimalConversion.MantissaBits;

    protected override BigFloat ToBigFloat(decimal x, int bits) => DecimalConversion.FromDecimal(x, bits);
}
