namespace PrecisionMath.Methods;

/// <summary>As many formulas as unknowns, with those entries of their Jacobian that are not always zero.</summary>
internal sealed class Equations
{
    private const int MostConstantBits = 400_000;

    private readonly IReadOnlyList<Formula> _formulas;

    /// <exception cref="ArgumentException">The formulas and the names do not make a square system.</exception>
    public Equations(IReadOnlyList<Formula> formulas, IReadOnlyList<string> unknowns)
    {
        SystemInput.Check(formulas, unknowns);
        _formulas = formulas;
        Unknowns = unknowns;
        Values = Tape.Of(formulas, unknowns);
        Dictionary<string, int> columns = unknowns.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        (int Row, int Column, Formula Slope)[] entries =
        [
            .. from row in formulas.Index()
               from name in row.Item.Unknowns
               let slope = row.Item.Derivative(name)
               where !slope.IsZero
               select (row.Index, columns[name], slope),
        ];
        Places = Array.ConvertAll(entries, entry => (entry.Row, entry.Column));
        Slopes = Tape.Of(entries.Select(entry => entry.Slope), unknowns);
        IsComplex = formulas.Any(formula => formula.IsComplex);
        ConstantBits = (int)Math.Min(MostConstantBits, Values.ConstantBits());
    }

    public IReadOnlyList<string> Unknowns { get; }

    /// <summary>One output for each equation.</summary>
    public Tape Values { get; }

    /// <summary>One output for each of the <see cref="Places"/>.</summary>
    public Tape Slopes { get; }

    public (int Row, int Column)[] Places { get; }

    public bool IsComplex { get; }

    /// <inheritdoc cref="SystemFunction{T}.ConstantBits"/>
    public int ConstantBits { get; }

    /// <summary>The same equations for real unknowns, each in its <see cref="SettledForm"/>.</summary>
    public Equations Settled() =>
        _formulas.Select(SettledForm.Of).ToArray() is var settled && settled.SequenceEqual(_formulas) ? this : new(settled, Unknowns);
}
