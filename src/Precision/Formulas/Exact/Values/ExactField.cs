namespace PrecisionMath;

/// <summary>The atoms and the budget of one exact computation. Numbers of different fields do not mix.</summary>
internal sealed class ExactField(WorkBudget budget)
{
    /// <summary>The precision of the enclosures that decide signs.</summary>
    public const int Bits = 192;

    private const int AtomCost = 4000;

    private readonly Dictionary<AtomName, Atom> _atoms = [];

    public WorkBudget Budget => budget;

    public InverseValues Inverses => field ??= new();

    public ExactNumber Zero => field ??= new ExactNumber(this, []);

    public ExactNumber One => field ??= Number(1);

    public ExactNumber Pi => field ??= Letter(new AtomName(Op.Pi), () => Ball.Pi(Bits));

    public ExactNumber Number(Rational value) => value.IsZero ? Zero : new ExactNumber(this, [new(value, Monomial.One)]);

    /// <summary>A number that is known only by its name and an enclosure. The caller has shown that it is defined.</summary>
    public ExactNumber Letter(AtomName name, Func<Ball> enclose) => new(this, [new(1, new Monomial([(AtomOf(name, enclose), 1)]))]);

    public Atom AtomOf(AtomName name, Func<Ball> enclose)
    {
        if (!_atoms.TryGetValue(name, out Atom? atom))
        {
            budget.Charge(AtomCost, AtomCost);
            Ball enclosure = enclose();
            bool isPositive = enclosure.Sign > 0 || name is { Op: Op.Number } or { Op: Op.Function, Function: Function.Exp };
            _atoms[name] = atom = new Atom(name, _atoms.Count, enclosure, isPositive);
        }

        return atom;
    }
}
