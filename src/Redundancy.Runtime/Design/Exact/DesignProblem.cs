using System.Collections.Concurrent;
using Redundancy.Plastic;
using Redundancy.Scenarios;
using Redundancy.Statics;

namespace Redundancy.Design.Exact;

/// <summary>A load factor to keep after at most so many events; null for the one being maximized.</summary>
internal sealed record Demand(double? Level, int MaxEvents);

/// <summary>
/// The linear program of plastic design: the greatest load factor within a volume, or the least volume for some
/// demands.
/// </summary>
internal sealed record DesignProblem
{
    private readonly ConcurrentDictionary<Condition, Loading> loadings = new();

    public DesignProblem(TrussModel model, Demand[] demands, double maxVolume)
    {
        Demand Possible(Demand demand) => demand with { MaxEvents = model.WithDamage(demand.MaxEvents).MostEvents };
        Model = model;
        Variables = new AreaSpace(model);
        Demands = Array.ConvertAll(demands, Possible);
        MaxVolume = maxVolume;
    }

    public TrussModel Model { get; }

    public Structure Structure => Model.Structure;

    public AreaSpace Variables { get; private init; }

    public Demand[] Demands { get; init; }

    /// <summary>Infinite when the volume is the objective.</summary>
    public double MaxVolume { get; init; }

    public bool MaximizesLoad => Demands[0].Level is null;

    public Sense Sense => MaximizesLoad ? Sense.GreaterIsBetter : Sense.SmallerIsBetter;

    /// <summary>Whether every resistance is one that a linear program can state.</summary>
    public bool IsLinear => !Structure.Sections.Any(section => section.Buckling is { IsLinear: false });

    public bool HasSelfWeight => Structure.Loadings.Any(loading => loading.HasSelfWeight || loading.HasVariableWeight);

    /// <summary>
    /// The areas at which resistances that are not linear are replaced by lines from below. Null leaves those members'
    /// buckling out, which makes the program a relaxation.
    /// </summary>
    public double[]? TangentAreas { get; init; }

    /// <summary>Whether they are replaced by lines from above, between the bounds, instead.</summary>
    public bool HasChords { get; private init; }

    /// <summary>
    /// A relaxation for the designs within narrower bounds, which is the closer the narrower they are.
    /// </summary>
    public DesignProblem WithChords(double[] lower, double[] upper)
    {
        var narrowed = new AreaSpace(Model);
        lower.CopyTo(narrowed.Lower, 0);
        upper.CopyTo(narrowed.Upper, 0);
        return this with { Variables = narrowed, HasChords = true };
    }

    /// <summary>The number of a column's <see cref="BucklingLine"/>s, which is the same in every condition.</summary>
    public int BucklingLineCount(int column)
    {
        var section = Structure.Sections[column];
        if (section.IsCable || section.Buckling is not { } load)
            return 0;
        if (HasChords)
            return BucklingLines.CountAbove(load);
        return load.IsLinear || TangentAreas is not null ? BucklingLines.CountBelow(load) : 0;
    }

    /// <summary>A limit −q ≤ Slope·x + Offset on a column, given its section in some condition.</summary>
    public Line BucklingLine(int column, Section section, int index)
    {
        if (!HasChords)
            return BucklingLines.Below(section, TangentAreas?[Structure.Assembly.MemberOf[column]] ?? 0, index);
        int variable = Variables.VariableOfColumn[column];
        return BucklingLines.Above(section, Variables.Lower[variable], Variables.Upper[variable], index);
    }

    public Scenario Scenario(Condition condition) => Model.Scenario(condition.LoadCase, condition.Events);

    /// <summary>
    /// The loads of a condition, with all of its self-weight as a permanent load. Where the load factor is the
    /// objective it multiplies no weight, since the program would then not be linear.
    /// </summary>
    public Loading LoadingOf(Condition condition)
    {
        // Conditions share their loads unless they lose a beam with a load along it.
        int[] relieving = Structure.Freedoms.HasInnerRows ? Array.FindAll(condition.Events, RelievesSpan) : [];
        var shared = new Condition(relieving, condition.LoadCase, condition.Level ?? 0);
        return loadings.GetOrAdd(shared, key => Scenario(key).Loading.WithWeightAt(key.Level!.Value));
    }

    /// <summary>
    /// The nodal loads of a condition that are neither self-weight nor multiplied by the unknown load factor.
    /// </summary>
    public double[] FixedLoad(Condition condition) => LoadingOf(condition).WithoutSelfWeight(condition.Level ?? 0);

    public bool HasVariableLoad(int loadCase) => Structure.Loadings[loadCase].HasVariableLoad;

    public bool HasPermanentLoad(int loadCase) => Structure.Loadings[loadCase].HasPermanentLoad;

    /// <summary>
    /// Whether a bound leaves nothing to optimize: no design exists, or none carries any variable load.
    /// </summary>
    public bool IsSettledBy(double bound) => MaximizesLoad ? bound <= 0 : double.IsPositiveInfinity(bound);

    /// <summary>The limit analysis of a design, at the α of a demand.</summary>
    public LimitProblem Analysis(double[] values, Demand demand) =>
        new(Variables.Design(values).WithDamage(demand.MaxEvents));

    private bool RelievesSpan(int damage) =>
        Model.Events[damage] is { Residual: 0 } lost
        && lost.MemberIndices.Any(member => Structure.Assembly.LoadedRowsOf(member).Any());
}
