using Redundancy.Definition;

namespace Redundancy;

// Every field at the limit does the same work on each plastic strain of the mode. A self-stress that does none on any
// of them can be added to the forces.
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
            var loadCase = Scenario.LoadCase;
            IEnumerable<TrussVector> ReactionsTo(double[] forces) =>
                [
                    .. Redundancy.Reactions.Of(Model, loadCase, 0, forces),
                    .. Redundancy.Reactions.MomentsOf(Model, loadCase, 0, forces),
                ];
            var pairs = ReactionsTo(OpenForces).Zip(ReactionsTo(new double[OpenForces.Length]));
            return pairs.All(pair => Geometry.Difference(pair.First, pair.Second).Length < LeastOpenReaction);
        }
    }

    private double[] OpenForces => LazyInitializer.EnsureInitialized(ref openForces, FindOpenForces);

    private bool IsOpen(int column) => OpenForces[column] != 0;

    private double[] FindOpenForces()
    {
        var structure = Model.Structure;
        double[] left = Scenario.Shares();
        var hinges = Hinges.ToLookup(hinge => hinge.Member.Index);
        var yielding = YieldingMembers.Select(member => member.Index).ToHashSet();
        double[] scratch = new double[structure.Matrix.ColumnCount];
        SectionForces ForcesOfUnit(int member, int column, double place)
        {
            scratch[column] = 1;
            var forces = structure.SpanOf(member, scratch, load: default).At(place);
            scratch[column] = 0;
            return forces;
        }

        double[] WorkOn(int member, double place, Func<SectionForces, double> work) =>
            [.. structure.Assembly.ColumnsOf(member).Select(column => work(ForcesOfUnit(member, column, place)))];

        // A member that yields without a hinge does so along its length.
        IEnumerable<double[]> FixedSums(int member) =>
            yielding.Contains(member) && !hinges.Contains(member)
                ? [WorkOn(member, 0, forces => forces.N)]
                : hinges[member]
                    .Select(hinge =>
                        WorkOn(member, hinge.Place, forces =>
                            forces.N * hinge.Extension
                            + forces.My * hinge.RotationY
                            + forces.Mz * hinge.RotationZ
                            + forces.T * hinge.Twist
                        )
                    );

        var remaining = Enumerable.Range(0, left.Length).Where(member => Model.Areas[member] * left[member] > 0);
        return SelfStress.Generic(structure, remaining, FixedSums);
    }
}
