namespace PrecisionMath;

/// <summary>
/// What an <see cref="Instruction"/> computes from its operands A, B, C and D. A result is undefined where an operand is,
/// except for the branch that <see cref="If"/> does not take.
/// </summary>
internal enum Op : byte
{
    /// <summary>The exact number <c>Tape.Numbers[N]</c>.</summary>
    Number,

    /// <summary>The constant pi.</summary>
    Pi,

    /// <summary>The constant e.</summary>
    E,

    /// <summary>The imaginary unit.</summary>
    I,

    /// <summary>The value of <c>Tape.Unknowns[N]</c>.</summary>
    Unknown,

    /// <summary>-A.</summary>
    Negate,

    /// <summary>|A|.</summary>
    Abs,

    /// <summary>The instruction's <see cref="PrecisionMath.Function"/> of A.</summary>
    Function,

    /// <summary>A^N for an integer N of either sign, or zero. 0^0 is 1.</summary>
    IntegerPower,

    /// <summary>T_N(A), N at least 0.</summary>
    ChebyshevT,

    /// <summary>U_N(A), N at least 0.</summary>
    ChebyshevU,

    /// <summary>A + B.</summary>
    Add,

    /// <summary>A - B.</summary>
    Subtract,

    /// <summary>A * B.</summary>
    Multiply,

    /// <summary>A / B.</summary>
    Divide,

    /// <summary>
    /// A^B. On the reals it needs A > 0, or A = 0 and B > 0, unless B is a whole constant that was not recognised: see
    /// <see cref="Instruction.MayHaveWholeExponent"/>.
    /// </summary>
    Power,

    /// <summary>The smaller of A and B.</summary>
    Min,

    /// <summary>The larger of A and B.</summary>
    Max,

    /// <summary>C where the instruction's <see cref="Comparison"/> holds between A and B, else D.</summary>
    If,
}
