using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Struts;

namespace Redundancy.Critical;

/// <summary>The member of a turn, its place along it, and the share of the length that it stands for.</summary>
internal readonly record struct TurnPlace(int Member, double Place, double Weight);

/// <summary>Makes the turns of a <see cref="CriticalProblem"/>, member by member.</summary>
internal sealed class TurnBuilder(Structure structure, BeamBending bending)
{
    private readonly SparseColumnsBuilder turns = new();
    private readonly List<TurnPlace> places = [];
    private readonly Dictionary<int, (double Place, double Weight)[]> pointsByDegree = [];

    /// <summary>The entries of the open turn, by degree of freedom.</summary>
    private readonly Dictionary<int, double> entries = [];

    /// <param name="space">The directions in which the nodes may sway.</param>
    public (SparseColumns Turns, TurnPlace[] Places) Build(TrussVector[] space)
    {
        foreach (var member in structure.Members)
        {
            if (bending.OfMember.Contains(member.Index))
            {
                foreach (var plane in bending.OfMember[member.Index])
                    AddBending(member, plane);
                continue;
            }

            foreach (var across in Directions.Across(space, Directions.AwayFrom(member.From.Index, member)))
            {
                AddChord(member, across);
                EndTurn(new TurnPlace(member.Index, Place: 0.5, Weight: 1));
            }
        }

        return (turns.Build(bending.FreedomCount), [.. places]);
    }

    /// <summary>One point more than the degree integrates the squared slope times a linear force exactly.</summary>
    private void AddBending(Member member, BendingPlane plane)
    {
        if (!pointsByDegree.TryGetValue(plane.Degree, out var points))
            pointsByDegree[plane.Degree] = points = Legendre.GaussPoints(plane.Degree + 1);
        foreach (var (place, weight) in points)
        {
            AddChord(member, plane.Across);
            foreach (var (freedom, factor) in plane.Slope(place))
                Add(freedom, factor);
            EndTurn(new TurnPlace(member.Index, place, weight));
        }
    }

    private void AddChord(Member member, TrussVector across)
    {
        var freedoms = structure.Freedoms;
        foreach (var (node, sign) in new[] { (member.From.Index, -1), (member.To.Index, 1) })
        {
            for (int freedom = freedoms.Start[node]; freedom < freedoms.RotationStart[node]; freedom++)
                Add(freedom, sign * freedoms.Component(freedom, across));
        }
    }

    private void Add(int freedom, double value) => entries[freedom] = entries.GetValueOrDefault(freedom) + value;

    private void EndTurn(TurnPlace place)
    {
        foreach (var (freedom, value) in entries)
            turns.Add(freedom, value);
        turns.EndColumn();
        places.Add(place);
        entries.Clear();
    }
}
