namespace PrecisionMath.Methods;

/// <summary>Counts the work of one solve through all its stages, and interrupts it when it is spent or cancelled.</summary>
internal sealed class Budget
{
    private SolverOptions? _options;
    private int _limit;

    public Budget(SolverOptions? options, int bits) => Reset(options, bits);

    /// <summary>The significant bits that the solve works toward.</summary>
    public int Bits { get; private set; }

    public int Evaluations { get; private set; }

    public int Iterations { get; set; }

    public int ProofEvaluations { get; set; }

    public CancellationToken CancellationToken => _options?.CancellationToken ?? default;

    public void Reset(SolverOptions? options, int bits)
    {
        // Every search ends by itself. This is a backstop: room for a few dozen rough bisections and a few full ones.
        _limit = options?.MaxEvaluations ?? (int)Math.Min(int.MaxValue, 20_000 + (8L * bits));
        (_options, Bits) = (options, bits);
        Evaluations = Iterations = ProofEvaluations = 0;
    }

    /// <summary>Pays for one evaluation that works toward the given bits.</summary>
    /// <exception cref="SolveInterruptedException">The solve must end instead.</exception>
    public void Spend(int bits)
    {
        if (_options is not null)
        {
            Report(bits);
        }

        if (Evaluations >= _limit)
        {
            throw new SolveInterruptedException(SolveStatus.BudgetSpent);
        }

        Evaluations++;
    }

    /// <summary>Pays for evaluations that were made elsewhere.</summary>
    public void Charge(long evaluations)
    {
        Evaluations = (int)Math.Min(_limit, Evaluations + evaluations);
    }

    /// <summary>Moves the work since the given counts from the iteration to the proof.</summary>
    public void CountAsProofSince(int evaluations, int iterations)
    {
        ProofEvaluations += Evaluations - evaluations;
        (Evaluations, Iterations) = (evaluations, iterations);
    }

    /// <summary>Tells the user of the progress, and gives them the chance to cancel.</summary>
    public void Report(int bits)
    {
        _options?.Progress?.Report(new SolveProgress(Evaluations, WorkingPrecision.DigitsIn(bits)));
        if (CancellationToken.IsCancellationRequested)
        {
            throw new SolveInterruptedException(SolveStatus.Cancelled);
        }
    }
}

/// <summary>Unwinds a solve from any depth. The solve that threw it catches it, so users never see one.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1064", Justification = "It never leaves the library.")]
internal sealed class SolveInterruptedException(SolveStatus status) : Exception
{
    public SolveStatus Status { get; } = status;
}
