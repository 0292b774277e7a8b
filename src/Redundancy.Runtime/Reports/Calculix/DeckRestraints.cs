namespace Redundancy.Reports;

/// <summary>What holds the nodes of a deck: its supports, its plane, and a stop for each idle mechanism.</summary>
internal static class DeckRestraints
{
    /// <summary>A roller's unit normal with no more than this along the free axes holds nothing new.</summary>
    private const double AlongHeldAxes = 1e-12;

    /// <summary>
    /// For each direction in which a node is held, the coefficients of its three translations. The first that is listed
    /// is the greatest, and is first in no other.
    /// </summary>
    public static IEnumerable<(int Axis, double Coefficient)[]> HeldDirections(Node node)
    {
        foreach (int axis in AxesOf(node.Fixed))
            yield return [(axis, 1)];
        if (node.RollerNormal is not { } normal)
            yield break;
        (int Axis, double Coefficient)[] roller =
        [
            .. AxesOf(node.Fixed ^ Axes.XYZ)
                .Select(axis => (Axis: axis, Coefficient: normal[axis] / normal.Length))
                .Where(term => Math.Abs(term.Coefficient) > AlongHeldAxes)
                .OrderByDescending(term => Math.Abs(term.Coefficient)),
        ];
        if (roller.Length > 0)
            yield return roller;
    }

    public static IEnumerable<int> AxesOf(Axes axes) =>
        Enumerable.Range(0, 3).Where(axis => axes.HasFlag((Axes)(1 << axis)));

    /// <summary>
    /// One freedom for each mechanism, by elimination with the greatest pivot, and our displacement of it. Holding
    /// these takes no force, and without them the stiffness matrix is singular.
    /// </summary>
    public static List<(DeckFreedom Freedom, double At)> Stops(
        ExportedScenario scenario,
        HashSet<DeckFreedom> dependent
    )
    {
        var freedoms = scenario.Structure.Freedoms;
        int[] nodeOf =
        [
            .. scenario.Model.Nodes.SelectMany(node =>
                Enumerable.Repeat(node.Index, freedoms.Start[node.Index + 1] - freedoms.Start[node.Index])
            ),
        ];
        var reduced = new List<(DeckFreedom Pivot, Dictionary<DeckFreedom, double> Movement)>();
        foreach (var mechanism in scenario.Mechanisms)
        {
            var movement = new Dictionary<DeckFreedom, double>();
            void Add(DeckFreedom freedom, double size) =>
                movement[freedom] = movement.GetValueOrDefault(freedom) + size;
            foreach (var (k, size) in mechanism.Rows.Zip(mechanism.Values))
            {
                foreach (int axis in Enumerable.Range(0, 3).Where(axis => freedoms.Direction[k][axis] != 0))
                    Add(
                        new(nodeOf[k] + 1, axis + (freedoms.IsRotation[k] ? 4 : 1)),
                        size * freedoms.Direction[k][axis]
                    );
            }

            foreach (var (pivot, earlier) in reduced.Where(row => movement.ContainsKey(row.Pivot)))
            {
                double factor = movement[pivot] / earlier[pivot];
                foreach (var (freedom, size) in earlier)
                    Add(freedom, -factor * size);
            }

            reduced.Add(
                (
                    movement.Where(entry => !dependent.Contains(entry.Key)).MaxBy(entry => Math.Abs(entry.Value)).Key,
                    movement
                )
            );
        }

        double Ours(DeckFreedom freedom) =>
            freedom.Direction > 3
                ? scenario.Result.Rotations![freedom.Node - 1][freedom.Direction - 4]
                : scenario.Result.Displacements![freedom.Node - 1][freedom.Direction - 1];
        return reduced.ConvertAll(row => (row.Pivot, Ours(row.Pivot)));
    }
}
