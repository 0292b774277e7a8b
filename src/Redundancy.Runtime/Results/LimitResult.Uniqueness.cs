namespace Redundancy;

// At the limit, the yielding members have their capacities. Any self-stress of the others can be added to the forces.
public sealed partial class LimitResult
{
    /// <summary>A self-stress has forces near 1, so a smaller reaction to it is rounding.</summary>
    private const double LeastOpenReaction = 1e-6;

    private double[]? openForces;

    /// <summary>
    /// The members whose forces neither yielding nor equilibrium fixes. <see cref="Forces"/> has one set of values for
    /// them that balances the load, and the real truss may have another. Empty unless solved.
    /// </summary>
    public IReadOnlyList<Member> NonUniqueForces =>
        Forces is null
            ? []
            : [.. Model.Members.Where(each => Model.Structure.Assembly.ColumnsOf(each.Index).Any(IsOpen))];

    /// <summary>Whether the <see cref="Reactions"/> are the only ones at this limit. False unless solved.</summary>
    public bool HasUniqueReactions
    {
        get
        {
            if (Forces is null)
                return false;
            NodeVectors ReactionsTo(double[] forces) => Redundancy.Reactions.Of(Model, Scenario.LoadCase, 0, forces);
            var pairs = ReactionsTo(OpenForces).Zip(ReactionsTo(new double[OpenForces.Length]));
            return pairs.All(pair =>
                Definition.Geometry.Difference(pair.First, pair.Second).Length < LeastOpenReaction
            );
        }
    }

    private double[] OpenForces => LazyInitializer.EnsureInitialized(ref openForces, FindOpenForces);

    private bool IsOpen(int column) => OpenForces[column] != 0;

    private double[] FindOpenForces()
    {
        var assembly = Model.Structure.Assembly;
        var sections = Model.SectionsIn(Scenario);
        bool[] isFree = [.. assembly.MemberOf.Select((member, k) => Model.Areas[member] > 0 && !sections[k].IsLost)];

        // Which column of a longer element yields is not known, so all of its forces count as free.
        foreach (var member in YieldingMembers.Where(each => assembly.Elements[each.Index].ColumnCount == 1))
            isFree[assembly.FirstColumn[member.Index]] = false;
        return SelfStress.Generic(Model.Structure, isFree);
    }
}
