namespace PrecisionMath;

/// <summary>
/// An immutable mathematical expression with exact numbers: <c>0.1</c> is 1/10 at any precision. It is parsed from text or traced
/// from a lambda, differentiates itself and evaluates on every number type. Unlike a plain function, it allows proofs.
/// </summary>
public sealed partial class Formula : IEquatable<Formula>
{
    private readonly int _hash;
    private Tape? _tape;

    private Formula(
        Op op, Formula[] operands, long n = 0, Function function = default, Comparison comparison = default,
        Rational value = default, string? name = null)
    {
        Op = op;
        Operands = operands;
        N = n;
        Function = function;
        Comparison = comparison;
        Value = value;
        Name = name;
        IsConstant = op != Op.Unknown;
        IsComplex = op == Op.I;
        IsUnbroken = op is not (Op.If or Op.Power)
            && !(op == Op.Function && function is Function.Sqrt or Function.Asin or Function.Acos or Function.Acosh);
        _hash = HashCode.Combine(op, n, function, comparison, value, name);
        foreach (Formula operand in operands)
        {
            ArgumentNullException.ThrowIfNull(operand);
            IsConstant &= operand.IsConstant;
            IsComplex |= operand.IsComplex;
            IsUnbroken &= operand.IsUnbroken;
            _hash = HashCode.Combine(_hash, operand._hash);
        }

        IsUnbroken |= IsConstant;
        Estimate = IsConstant ? Estimate.Of(this) : Estimate.Unknown;
    }

    /// <summary>The names of the unknowns, in the order in which they first appear. A constant has none.</summary>
    public IReadOnlyList<string> Unknowns => Array.AsReadOnly(Tape.Unknowns);

    internal Op Op { get; }

    internal Formula[] Operands { get; }

    /// <summary>The N of its <see cref="Instruction"/>, unless it is a number or an unknown.</summary>
    internal long N { get; }

    internal Function Function { get; }

    internal Comparison Comparison { get; }

    /// <summary>The value of an <see cref="Op.Number"/>.</summary>
    internal Rational Value { get; }

    /// <summary>The name of an <see cref="Op.Unknown"/>.</summary>
    internal string? Name { get; }

    /// <summary>Whether no unknown appears.</summary>
    internal bool IsConstant { get; }

    /// <summary>Whether the imaginary unit appears.</summary>
    internal bool IsComplex { get; }

    /// <summary>
    /// Whether its form shows that it is defined and continuous around every point at which it is defined: it has no <c>if</c>, and no
    /// function whose domain includes an edge.
    /// </summary>
    internal bool IsUnbroken { get; }

    /// <summary>Whether this is the number 0 itself, not merely equal to it.</summary>
    internal bool IsZero => Op == Op.Number && Value.IsZero;

    /// <summary>Whether this is the number 1 itself, not merely equal to it.</summary>
    internal bool IsOne => Op == Op.Number && Value.IsOne;

    /// <summary>The rough size of a constant.</summary>
    internal Estimate Estimate { get; }

    internal Tape Tape => _tape ??= Tape.Of([this]);

    /// <summary>Traces a lambda: <c>Formula.Of(x => Formula.Cos(x) - x)</c>. The lambda runs once, on an unknown called x.</summary>
    /// <param name="function">Builds the formula with the operators and static functions of this class.</param>
    /// <returns>What the lambda built.</returns>
    public static Formula Of(Func<Formula, Formula> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return function(Named("x")) ?? throw new ArgumentException("The function returned null.", nameof(function));
    }

    /// <summary>An unknown, from which to build formulas. Unknowns of one name are the same unknown.</summary>
    /// <param name="name">A letter, then any letters, digits and underscores.</param>
    /// <returns>The unknown.</returns>
    /// <exception cref="FormulaException">The name is malformed, or is that of a function or a constant.</exception>
    public static Formula Unknown(string name)
    {
        CheckName(name);
        return Named(name);
    }

    /// <summary>Whether two formulas have the same structure. <c>x + 1</c> and <c>1 + x</c> do not.</summary>
    /// <param name="other">The formula to compare with.</param>
    /// <returns>True if they are the same operations on the same numbers and unknowns.</returns>
    public bool Equals(Formula? other) =>
        ReferenceEquals(this, other)
        || (other is not null
            && _hash == other._hash
            && Tape.Instructions.AsSpan().SequenceEqual(other.Tape.Instructions)
            && Tape.Numbers.AsSpan().SequenceEqual(other.Tape.Numbers)
            && Tape.Unknowns.AsSpan().SequenceEqual(other.Tape.Unknowns));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Formula);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    internal static Formula Named(string name) => new(Op.Unknown, [], name: name);
}
