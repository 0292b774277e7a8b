using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Plastic;

/// <summary>The numbers that limit analysis needs of a model, by column of B and in the model's units.</summary>
/// <remarks>
/// Those of a frame are its fibre model's, which is on the safe side between the nodes. A search of a frame goes on to
/// the true values. A search of a fibre model that the caller has made keeps to that model.
/// </remarks>
internal sealed partial record LimitProblem
{
    private readonly double[] columnAreas;

    /// <summary>These take an elastic analysis, and so a modulus, which a static problem does without.</summary>
    private readonly Lazy<IntactForces[]> intactForces;

    /// <exception cref="InvalidModelException">The section of a beam lacks a plastic property.</exception>
    public LimitProblem(TrussModel model)
        : this(model, new Lazy<IntactForces[]>(() => IntactForces.Of(model.Frame, Work.Start())))
    {
        if (HasSuddenStates)
            IntactForces.RequireModulus(Model.Frame);
    }

    private LimitProblem(TrussModel stated, Lazy<IntactForces[]> intactForces)
    {
        this.intactForces = intactForces;
        IsRefined = stated.Structure.HasBeams && stated.FibreLayout is null;
        var model = IsRefined ? stated.OnFibres() : stated;
        Model = model;
        ModelCases = [.. model.LoadCases.Select(loadCase => loadCase.Index)];
        Structure = model.Structure;
        columnAreas = Structure.ByColumn(model.Areas.Values);
        Undamaged = CapacitiesOf([.. Enumerable.Range(0, columnAreas.Length)], column => Structure.Sections[column]);
        Intact = After([]);
        Events = [.. model.Events.Select(DamageOf)];
        CaseEvents = [.. model.LoadCases.Select(loadCase => Math.Min(model.MostEvents, loadCase.Cap))];
        Permanent = Array.ConvertAll(Structure.Loadings, loading => loading.Permanent(model.Areas.Values));
        Variable = Array.ConvertAll(Structure.Loadings, loading => loading.Variable(model.Areas.Values));
        SuddenLoads Sudden(IntactForces intact, int loadCase) =>
            new(model, Undamaged.Tension, FibreFields.Of(model, loadCase, intact));
        SuddenByCase = new(() => [.. intactForces.Value.Select(Sudden)]);
    }

    /// <summary>The truss, or the fibre model of a frame.</summary>
    public TrussModel Model { get; }

    public Structure Structure { get; }

    public SparseColumns Matrix => Structure.Matrix;

    /// <summary>The capacities before any event of the search, which are those after <see cref="Happened"/>.</summary>
    public Capacities Intact { get; private init; }

    /// <summary>
    /// What each event does to its own columns. It guides a search; every checked value comes from After.
    /// </summary>
    public Damage[] Events { get; private init; }

    /// <summary>The events that are part of every scenario of this problem.</summary>
    public IReadOnlyList<DamageEvent> Happened { get; private init; } = [];

    /// <summary>
    /// α for each load case, at most the number of events. It is negative where more events have happened than the case
    /// allows, so that the case has no scenario.
    /// </summary>
    public int[] CaseEvents { get; private init; }

    /// <summary>
    /// From so many live columns on, a problem is large: the interior point method is then quicker than the simplex
    /// method from cold. Tests lower it, to compare the two on the same truss.
    /// </summary>
    public int LargeFrom { get; init; } = 600;

    /// <summary>The greatest α of the load cases.</summary>
    public int MaxEvents => CaseEvents.Max();

    /// <summary>p_d of each load case, with self-weight.</summary>
    public double[][] Permanent { get; private init; }

    /// <summary>p_r of each load case.</summary>
    public double[][] Variable { get; private init; }

    /// <summary>The load cases that have scenarios.</summary>
    public IEnumerable<int> LoadCases =>
        Enumerable.Range(0, CaseEvents.Length).Where(loadCase => CaseEvents[loadCase] >= 0);

    public double ScenarioCount =>
        LoadCases.Sum(loadCase => Combinations.CountUpTo(Events.Length, CaseEvents[loadCase]));

    /// <summary>Whether its scenarios with damage have a sudden state beside their static one.</summary>
    public bool HasSuddenStates => !IsOneState && Model.LossesAreSudden && (MaxEvents > 0 || Happened.Count > 0);

    private Capacities Undamaged { get; }

    private Lazy<SuddenLoads[]> SuddenByCase { get; init; }

    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public SuddenLoads SuddenLoads(int loadCase) => SuddenByCase.Value[loadCase];

    /// <summary>The loads of the static state before any event of the search.</summary>
    public LimitCheck StaticCheck(int loadCase) => new(Structure, Permanent[loadCase], Variable[loadCase]);

    /// <summary>The loads of the sudden state that leaves these capacities; null if they are the static ones.</summary>
    public LimitCheck? SuddenCheck(int loadCase, Capacities left) =>
        HasSuddenStates && SuddenLoads(loadCase).AddedTo(Permanent[loadCase], Variable[loadCase], left) is { } loads
            ? Relieved(loads, left)
            : null;

    /// <summary>The loads of the state that governs a solved scenario. Its forces and its mode go with these.</summary>
    public LimitCheck CheckOf(Hit hit) =>
        (hit.State.IsSudden ? SuddenCheck(hit.LoadCase, After(hit.Events)) : null)
        ?? (Structure.HasBeams ? RelievedCheck(hit.LoadCase, After(hit.Events)) : null)
        ?? StaticCheck(hit.LoadCase);

    public bool HasPermanentLoad(int loadCase) => Dense.Largest(Permanent[loadCase]) > 0;

    public bool HasVariableLoad(int loadCase) => Dense.Largest(Variable[loadCase]) > 0;

    /// <summary>
    /// A positive load factor of the size that a load case can have: that of the intact truss, or if that is not
    /// positive, one at which the load is above the strongest column's capacity.
    /// </summary>
    public double TypicalFactor(int loadCase, double intactFactor) =>
        intactFactor > 0 ? intactFactor : Dense.Largest(Intact.Tension) / Dense.Largest(Variable[loadCase]) + 1;

    /// <summary>The problem that is left once an event has happened.</summary>
    public LimitProblem Given(int damage)
    {
        var left = After([damage]);
        int[] unloaded = RowsOfLostSpans(left);
        double[] Rest(double[] load) => unloaded.Length == 0 ? load : Loading.Without(load, unloaded);
        return this with
        {
            Happened = [.. Happened, Model.Events[damage]],
            Intact = left,
            CaseEvents = Array.ConvertAll(CaseEvents, events => events - 1),
            Permanent = Array.ConvertAll(Permanent, Rest),
            Variable = Array.ConvertAll(Variable, Rest),
        };
    }

    /// <summary>The problem with a share of every permanent load.</summary>
    public LimitProblem WithPermanentShare(double share) =>
        this with
        {
            PermanentShare = PermanentShare * share,
            Permanent = Array.ConvertAll(Permanent, load => Dense.Scaled(load, share)),
            SuddenByCase = new(() => Array.ConvertAll(SuddenByCase.Value, loads => loads.WithPermanentShare(share))),
        };

    /// <summary>
    /// For writing out the MILP: some columns keep only a share of their buckling load, damaged or not.
    /// </summary>
    public LimitProblem WithBucklingShares(Dictionary<int, double> shares)
    {
        var intact = Model.SectionsAfter([]);
        Section AtThatLength(int column) =>
            shares.TryGetValue(column, out double share)
                ? Structure.Sections[column].WithBucklingShare(share)
                : intact[column];
        Damage Of(DamageEvent damage) =>
            new(damage.Columns, CapacitiesOf(damage.Columns, column => AtThatLength(column).Damaged(damage.Residual)));
        return this with
        {
            Intact = CapacitiesOf([.. Enumerable.Range(0, columnAreas.Length)], AtThatLength),
            Events = [.. Model.Events.Select(Of)],
        };
    }

    /// <summary>The problem of one scenario alone, whose load case becomes the first.</summary>
    public LimitProblem Only(Scenario scenario)
    {
        var own = Structure.HasBeams ? Model.Own(scenario) : scenario;
        var loading = own.Loading;
        return this with
        {
            Happened = own.Events,
            Intact = CapacitiesIn(own),
            CaseEvents = [0],
            ModelCases = [own.LoadCase.Index],
            PermanentShare = 1,
            Permanent = [loading.Permanent(Model.Areas.Values)],
            Variable = [loading.Variable(Model.Areas.Values)],
            SuddenByCase = new(() => [SuddenLoads(own.LoadCase.Index)]),
        };
    }

    /// <summary>The capacity of every column after some of the model's events, and those that have happened.</summary>
    public Capacities After(int[] events) => CapacitiesOf(Model.SectionsAfter(WithHappened(events)));

    /// <summary>The same as the damage to the columns that change, the struts that lose a brace included.</summary>
    public Damage DamageAfter(int[] events) => DamageOf(Model.SectionsAfter(WithHappened(events)));

    /// <summary>Some events, and those that have happened.</summary>
    public int[] WithHappened(int[] events) =>
        Happened.Count == 0 ? events : [.. events.Union(Happened.Select(damage => damage.Index))];

    /// <summary>The capacity of every column in a scenario.</summary>
    public Capacities CapacitiesIn(Scenario scenario) => CapacitiesOf(Model.SectionsIn(scenario));

    private Damage DamageOf(DamageEvent damage) => DamageOf(new ScenarioSections(Structure, [damage]));

    private Damage DamageOf(ScenarioSections sections) =>
        new(sections.ChangedColumns, CapacitiesOf(sections.ChangedColumns, column => sections[column]));

    private Capacities CapacitiesOf(ScenarioSections sections)
    {
        var left = Undamaged.Copy();
        foreach (int column in sections.ChangedColumns)
        {
            var section = sections[column];
            left.Tension[column] = section.Tension(columnAreas[column]);
            left.Compression[column] = section.Compression(columnAreas[column]);
        }

        return left;
    }

    private Capacities CapacitiesOf(int[] columns, Func<int, Section> sectionOf)
    {
        var capacities = new Capacities(new double[columns.Length], new double[columns.Length]);
        for (int place = 0; place < columns.Length; place++)
        {
            var section = sectionOf(columns[place]);
            double area = columnAreas[columns[place]];
            capacities.Tension[place] = section.Tension(area);
            capacities.Compression[place] = section.Compression(area);
        }

        return capacities;
    }
}
