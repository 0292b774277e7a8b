namespace Redundancy.Plastic;

// What a frame adds: loads that go with a lost beam, and the same problem on other fibres.
internal sealed partial record LimitProblem
{
    /// <summary>A scenario that carries this many times as much as the intact frame counts as unbounded.</summary>
    private const double GreatestHelp = 1e6;

    /// <summary>Whether a search goes on from the fibre model to the true values of the frame.</summary>
    public bool IsRefined { get; init; }

    /// <summary>The model's index of each of its load cases.</summary>
    public int[] ModelCases { get; private init; }

    /// <summary>The share of the model's permanent loads that it has.</summary>
    public double PermanentShare { get; private init; } = 1;

    private bool IsOneState { get; init; }

    /// <summary>
    /// The loads of the static state that leaves these capacities; null unless it loses a beam with a load along it.
    /// </summary>
    public LimitCheck? RelievedCheck(int loadCase, Capacities left) =>
        RowsOfLostSpans(left).Except(RowsOfLostSpans(Intact)).Any() ? Relieved(StaticCheck(loadCase), left) : null;

    /// <summary>The inner rows that some capacities leave without load, because their beams are lost.</summary>
    public int[] RowsOfLostSpans(Capacities left)
    {
        if (!Structure.Freedoms.HasInnerRows)
            return [];
        var assembly = Structure.Assembly;
        bool IsLost(int member) => left.Tension[assembly.FirstColumn[member]] == 0 && Model.Areas[member] > 0;
        return [.. Enumerable.Range(0, assembly.Elements.Length).Where(IsLost).SelectMany(assembly.LoadedRowsOf)];
    }

    /// <summary>
    /// A level that no scenario carries, given one that the intact truss does not. Damage never helps a static state,
    /// unless it removes a beam that fails under the load along it.
    /// </summary>
    public double HighestFactor(int loadCase, double aboveIntact) =>
        FibreFields.LossMayHelp(this, loadCase, aboveIntact)
            ? GreatestHelp * TypicalFactor(loadCase, aboveIntact)
            : aboveIntact;

    /// <summary>The same problem on another fibre model of its frame, to which a search then keeps.</summary>
    public LimitProblem On(TrussModel fibres)
    {
        var other = Anew(fibres);
        if (ModelCases.Length < Model.LoadCases.Count)
            other = other.Only(fibres.Scenario(ModelCases[0], WithHappened([])));
        else
            other = Happened.Aggregate(other, (problem, damage) => problem.Given(damage.Index));
        return other.WithPermanentShare(PermanentShare) with { CaseEvents = CaseEvents };
    }

    /// <summary>The problem in which only one load case has scenarios.</summary>
    public LimitProblem OfCase(int loadCase) =>
        this with
        {
            CaseEvents = [.. CaseEvents.Select((events, each) => each == loadCase ? events : -1)],
        };

    /// <summary>The whole problem of a fibre model of its frame.</summary>
    public LimitProblem Anew(TrussModel fibres) => new(fibres, intactForces) { LargeFrom = LargeFrom };

    /// <summary>The problem of <see cref="Only"/> with other loads, and with no other state.</summary>
    public LimitProblem Under(LimitCheck loads) =>
        this with
        {
            Permanent = [loads.FixedLoad],
            Variable = [loads.GrowingLoad],
            IsOneState = true,
        };

    private LimitCheck Relieved(LimitCheck loads, Capacities left) =>
        RowsOfLostSpans(left) is [_, ..] rows
            ? new(Structure, Loading.Without(loads.FixedLoad, rows), Loading.Without(loads.GrowingLoad, rows))
            : loads;
}
