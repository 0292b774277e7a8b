using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>
/// Finds a path for a load among cables with no new factorization. Strength plays no part, so the truss may be
/// prestressed at will. Then only the few cables near a loss go slack, and a small <see cref="ActiveSet"/> finds them.
/// </summary>
/// <param name="intact">A framework of its own, with the members that may carry the load.</param>
/// <param name="cable">Which members only pull.</param>
/// <param name="budget">What the work is charged to.</param>
internal sealed class PrestressedPaths(Framework intact, bool[] cable, Budget budget)
{
    /// <summary>A self-stress is kept for each member, which is 8 MB at this many.</summary>
    public const int MostMembers = 1000;

    /// <summary>The loss of more members than this is left to a factorization.</summary>
    private const int MostLost = 48;

    /// <summary>The prestress over the largest force of the load: enough to keep cables far from a loss taut.</summary>
    private const double PrestressRatio = 10;

    /// <summary>Forces are refined until they stall, or leave only this share of the load: its rounding.</summary>
    private const double FullPrecision = 1e-15;

    /// <summary>Under a unit load, a force that is too small to spoil the balance when it is left out.</summary>
    private const double NoForce = 1e-11;

    /// <summary>The rounding of a sum of forces, as a share of the largest.</summary>
    private const double ForceRounding = 2e-15;

    /// <summary>Nearly flat panels magnify rounding, which one or two rounds of refinement take out again.</summary>
    private const int MostRounds = 4;

    /// <summary>The passes over the members that start an attempt and check its forces.</summary>
    private const long WorkPerMember = 16;

    /// <summary>Enough for the loads of every load case. Those with ballast differ from one loss to the next.</summary>
    private const int MostKeptLoads = 256;

    private readonly double[]?[] selfStresses = new double[cable.Length][];
    private readonly Dictionary<double[], double[]> forcesAsBars = [];
    private double[]? prestress;

    /// <summary>
    /// Checked forces that carry a unit load with no cable pushed. If none were found, which proves nothing, it gives
    /// the cables that seem to go slack.
    /// </summary>
    public (double[]? Forces, int[] Slack) Carry(double[] load, bool[] lost)
    {
        budget.Spend(WorkPerMember * cable.Length);
        int[] gone = [.. Enumerable.Range(0, lost.Length).Where(i => lost[i])];
        if (gone.Length > MostLost)
            return (null, []);
        prestress ??= FindPrestress();
        if (!forcesAsBars.TryGetValue(load, out double[]? asBars))
        {
            asBars = LeastForces(load);
            if (forcesAsBars.Count < MostKeptLoads)
                forcesAsBars.Add(load, asBars);
        }

        double[] start = Plus(asBars, PrestressRatio * Largest(asBars), prestress);
        for (int round = 0; round < MostRounds; round++)
        {
            var set = new ActiveSet(start, cable, SelfStressOf, budget);
            if (!set.Solve(gone, NoForce + ForceRounding * Largest(start)))
                return (null, set.Slack);

            // What rounding leaves in a lost member or a pushed cable must not help to balance the load.
            double[] forces = [.. set.Forces.Select((force, i) => lost[i] || (cable[i] && force < 0) ? 0 : force)];
            double[] unbalanced = Plus(load, -1, intact.Matrix.Multiply(forces));
            if (intact.Balances(forces, unbalanced))
                return (forces, []);
            start = Plus(forces, 1, LeastForces(unbalanced));
        }

        return (null, []);
    }

    /// <summary>The self-stress that is nearest to a unit pull in every cable, and pushes none.</summary>
    private double[] FindPrestress()
    {
        double[] nearest = SelfStressIn([.. cable.Select(pulls => pulls ? 1.0 : 0)]);
        var set = new ActiveSet(nearest, cable, SelfStressOf, budget);
        return set.Solve([], NoForce) ? set.Forces : new double[cable.Length];
    }

    private double[] SelfStressOf(int member) =>
        selfStresses[member] ??= SelfStressIn([.. cable.Select((_, i) => i == member ? 1.0 : 0)]);

    /// <summary>Any forces, less the least ones that balance the same load, are a self-stress.</summary>
    private double[] SelfStressIn(double[] forces) => Plus(forces, -1, LeastForces(intact.Matrix.Multiply(forces)));

    private double[] LeastForces(double[] load) => intact.Balance(load, FullPrecision * Norm(load)).Carried.Forces;
}
