using System.Numerics;

namespace PrecisionMath.Interval;

/// <summary>
/// How closely the search looks before it gives up. The limits grow with the formula's constants: a gap of 1e-500 between two zeros
/// nearly always comes from a number of that size.
/// </summary>
internal sealed class PrecisionLimits
{
    /// <summary>The binary exponent at which the approach to 0 or to infinity ends.</summary>
    public const long FarthestScale = 1L << 32;

    public const int FirstBigBits = 128;

    private const int MostConstantBits = 1 << 17;
    private const int LeastZoomBits = 4096;
    private const int SpareBits = 1024;

    private readonly int _constantBits;

    public PrecisionLimits(Tape tape, int wantedBits, long boundExponent)
    {
        RangeEvaluator<BigEnd> values = new(tape, FirstBigBits);
        values.Evaluate(Range<BigEnd>.Entire, order: 0);
        long size = boundExponent;
        bool isRationalFunction = true;
        for (int i = 0; i < tape.Length; i++)
        {
            Instruction instruction = tape.Instructions[i];
            isRationalFunction &= instruction.Op is not (Op.Pi or Op.E or Op.Function or Op.Power);
            if (instruction.IsConstant && values.ValuesOf(i).Hull is { Sign: not 0, IsBounded: true } value)
            {
                size = Math.Max(size, Math.Max(Math.Abs(value.Magnitude.Exponent), tape.Subformulas[i].Value.Size));
            }
        }

        _constantBits = (int)Math.Min(size, MostConstantBits);

        // The multiple zeros of a rational function are found exactly, so a cluster that is left is sure to come apart.
        ClusterBits = Math.Max(wantedBits + 16, isRationalFunction ? 4096 : 256) + (2 * _constantBits);
    }

    /// <summary>The bits to which zeros must agree before they are taken for one multiple zero.</summary>
    public int ClusterBits { get; private set; }

    /// <summary>The bits to which a point where the formula is not smooth is located by splitting.</summary>
    public int SingularityBits => FirstBigBits + _constantBits;

    /// <summary>The bits to which Newton's method goes on from there, since a logarithm or a root puts zeros very close to it.</summary>
    public int ZoomBits => LeastZoomBits + (4 * _constantBits);

    /// <summary>One of few distinct precisions, since each has its own evaluators with their constants.</summary>
    public static int RoundUp(long bits)
    {
        bits = Math.Min(bits, WorkingPrecision.MaxBits / 2);
        long step = Math.Max(FirstBigBits, 1L << (BitOperations.Log2((ulong)bits) - 2));
        return (int)((bits + step - 1) / step * step);
    }

    /// <summary>Raises <see cref="ClusterBits"/> past a term of so many bits that has turned up beside a cluster, and returns it.</summary>
    public int Deepen(int termBits) => ClusterBits = Math.Max(ClusterBits, termBits + FirstBigBits);

    /// <summary>The precision beyond which a value that may still be zero is left as unknown.</summary>
    public long MostBits(in Box<BigEnd> box)
    {
        // Near a zero of order m, and toward 0 or infinity, cancellation takes a multiple of the bits that locate the box.
        long located = Math.Min(box.Narrowness + Math.Abs(box.Scale), ClusterBits + SpareBits);
        return Math.Min(SpareBits + (2 * _constantBits) + (Math.Max(4, box.Multiplicity) * located), WorkingPrecision.MaxBits / 2);
    }
}
