namespace PrecisionMath;

/// <summary>
/// One or more formulas as a flat list of instructions, each after its operands, with equal subformulas merged. Evaluators loop over
/// it, so no depth of formula can overflow the stack. It is shared between threads: nothing may write to its arrays.
/// </summary>
internal sealed class Tape
{
    internal Tape(Instruction[] instructions, Rational[] numbers, string[] unknowns, int[] outputs, Formula[] subformulas)
    {
        Instructions = instructions;
        Numbers = numbers;
        Unknowns = unknowns;
        Outputs = outputs;
        Subformulas = subformulas;
        HasBranches = Array.Exists(instructions, instruction => instruction.Op == Op.If);
        Partners = PairSinesWithCosines(instructions);
    }

    public Instruction[] Instructions { get; }

    /// <summary>The literals, indexed by the N of an <see cref="Op.Number"/>.</summary>
    public Rational[] Numbers { get; }

    /// <summary>The names of the unknowns, indexed by the N of an <see cref="Op.Unknown"/>.</summary>
    public string[] Unknowns { get; }

    /// <summary>The place of each formula's value.</summary>
    public int[] Outputs { get; }

    /// <summary>The place of the first formula's value: the last place, on the tape of a single formula.</summary>
    public int Output => Outputs[0];

    /// <summary>The formula that each instruction computes.</summary>
    public Formula[] Subformulas { get; }

    /// <summary>For a sine, the place of the cosine of the same operand, and the other way round. Otherwise -1.</summary>
    public int[] Partners { get; }

    /// <summary>Whether there is an <c>if</c>, so that some instructions may not be needed.</summary>
    public bool HasBranches { get; }

    public int Length => Instructions.Length;

    /// <summary>The tape of several formulas. The given unknowns come first, in their order; any others follow as they appear.</summary>
    public static Tape Of(IEnumerable<Formula> formulas, IEnumerable<string>? unknowns = null) =>
        new TapeBuilder(unknowns ?? []).Build(formulas);

    /// <summary>What an array by places holds for the operands of an instruction.</summary>
    public T[] OperandsOf<T>(int place, T[] byPlace)
    {
        Instruction step = Instructions[place];
        return step.A < 0 ? []
            : step.B < 0 ? [byPlace[step.A]]
            : step.C < 0 ? [byPlace[step.A], byPlace[step.B]]
            : [byPlace[step.A], byPlace[step.B], byPlace[step.C], byPlace[step.D]];
    }

    /// <summary>Builds the formula anew. Each part is made from its place and its operands as they have been rebuilt.</summary>
    public Formula Rebuild(Func<int, Formula[], Formula> make)
    {
        Formula[] rebuilt = new Formula[Length];
        for (int i = 0; i < Length; i++)
        {
            rebuilt[i] = make(i, OperandsOf(i, rebuilt));
        }

        return rebuilt[Output];
    }

    private static int[] PairSinesWithCosines(Instruction[] instructions)
    {
        int[] partners = new int[instructions.Length];
        Array.Fill(partners, -1);
        Dictionary<int, int> firstOfOperand = [];
        for (int i = 0; i < instructions.Length; i++)
        {
            if (instructions[i] is { Op: Op.Function, Function: Function.Sin or Function.Cos, A: int operand }
                && !firstOfOperand.TryAdd(operand, i))
            {
                partners[i] = firstOfOperand[operand];
                partners[partners[i]] = i;
            }
        }

        return partners;
    }

    /// <summary>The length in bits of the longest number, or the bits between 1 and the smallest or largest constant if more.</summary>
    public double ConstantBits() => Subformulas.Max(part =>
        part.Op == Op.Number ? part.Value.Size
        : double.IsFinite(part.Estimate.Log10) ? Math.Abs(part.Estimate.Log10) / DecimalScaling.DigitsPerBit
        : 0);
}
