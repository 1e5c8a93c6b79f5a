namespace PrecisionMath;

/// <summary><see cref="DecimalFloat"/>, with the elementary functions of <see cref="BigFloat"/>.</summary>
internal sealed class DecimalFloatType : DecimalRadixType<DecimalFloat>
{
    public override int Bits => WorkingPrecision.CurrentBits;

    public override bool HasVariablePrecision => true;

    internal override double Log2Smallest => -Log2Largest;

    internal override double Log2Largest => DecimalFloat.MaxExponent / DecimalScaling.DigitsPerBit;

    public override BigFloat ToBigFloat(DecimalFloat value) => value.ToBigFloat(Bits + DecimalFloat.GuardBits + value.MantissaBits);

    public override DecimalFloat FromBigFloat(BigFloat value) => DecimalFloat.FromBigFloat(value);

    internal override double Log2Magnitude(DecimalFloat x) => x.Log2Magnitude;

    internal override int Sign(DecimalFloat x) => x.Sign;

    internal override int Compare(DecimalFloat x, DecimalFloat y) => x.CompareTo(y);

    protected override int LengthOf(DecimalFloat x) => x.MantissaBits;

    protected override BigFloat ToBigFloat(DecimalFloat x, int bits) => x.ToBigFloat(bits);
}
