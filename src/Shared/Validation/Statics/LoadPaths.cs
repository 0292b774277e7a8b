using Redundancy.Definition;
using Redundancy.Sparse;
using Redundancy.Statics;
using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>A load of a load case that has no path, with the mechanism that it drives.</summary>
internal sealed record Failure(int LoadCase, double[] Load, Mechanism Mechanism);

/// <summary>
/// Answers whether the loads of a valid definition can reach the supports after some members are lost, whatever the
/// areas. It works on the columns of B, of which a beam has several. The loads stay the same after any loss.
/// </summary>
internal sealed class LoadPaths
{
    /// <summary>The relative rounding of a coordinate: the spacing of doubles at 1, rounded up.</summary>
    private const double Rounding = 2.3e-16;

    /// <summary>The random shares of the loads in the blend lie within 1 of this, so that none is left out.</summary>
    private const double MeanShare = 2;

    /// <summary>Under a unit load, a member with less force than this is not part of the path.</summary>
    private const double NoForce = 1e-13;

    /// <summary>The work of ordering, for each pair of nodes that a pivot joins.</summary>
    private const long WorkPerFill = 12;

    /// <summary>Each try takes this many times the ballast that just stops the last mechanism.</summary>
    private const double BallastMargin = 4;

    /// <summary>The ballast grows at least by this factor, so that the tries are few.</summary>
    private const double BallastGrowth = 2;

    private readonly double[][] permanent;
    private readonly double[][] variable;
    private readonly CableNet net;

    /// <summary>The quick ways to a path among cables, in the order in which they are tried.</summary>
    private readonly List<PrestressedPaths> quickPaths = [];

    /// <summary>The load cases that must have a path.</summary>
    private int[] loadCases = [];

    public LoadPaths(TrussDefinition truss, Budget budget)
    {
        Truss = truss;
        Budget = budget;
        var assembly = new Assembly(truss);
        Assembly = assembly;
        var equilibrium = assembly.Equilibrium();
        double[] areas = [.. truss.Members.Select(member => member.Area)];
        double[] Load(double[] nodal, SparseColumns? weights)
        {
            budget.Spend(0);
            return Unit(weights is null ? nodal : Plus(nodal, 1, weights.Multiply(areas)));
        }

        permanent = [.. equilibrium.Permanent.Select((nodal, c) => Load(nodal, assembly.SelfWeight(c)))];
        variable = [.. equilibrium.Variable.Select((nodal, c) => Load(nodal, assembly.VariableSelfWeight(c)))];
        KeepLoadCasesAllowing(0);

        // A member's direction is as uncertain as its ends' coordinates, over its length.
        double Reach(int i) => Math.Max(truss.Nodes[Topology.From[i]].At.Length, truss.Nodes[Topology.To[i]].At.Length);
        double noise = Rounding * equilibrium.Lengths.Select((length, i) => Reach(i) / length).Max();
        var links = Topology.From.Zip(Topology.To, (from, to) => (from, to));
        var pattern = new EliminationPattern(Freedoms.Start, links, onPivot: clique =>
            budget.Spend(WorkPerFill * clique * clique)
        );
        Framework = new Framework(equilibrium.Matrix, pattern, noise, budget);
        Cable = [.. assembly.MemberOf.Select(i => truss.Materials[Topology.Material[i]].CompressionYieldStress == 0)];
        net = new CableNet(Framework, Cable, budget);
        if (!Cable.Contains(true) || Cable.Length > PrestressedPaths.MostMembers)
            return;

        // Where the bars can stand alone, as a stayed girder may, most losses need no cable at all.
        var barsAlone = new Framework(equilibrium.Matrix, pattern, noise, budget);
        barsAlone.Keep(i => !Cable[i]);
        if (barsAlone.Carry(Blend) is Carried)
            quickPaths.Add(new PrestressedPaths(barsAlone, new bool[Cable.Length], budget));
        var whole = new Framework(equilibrium.Matrix, pattern, noise, budget);
        whole.Keep(_ => true);
        quickPaths.Add(new PrestressedPaths(whole, Cable, budget));
    }

    public TrussDefinition Truss { get; }

    public Budget Budget { get; }

    public Assembly Assembly { get; }

    public Topology Topology => Assembly.Topology;

    public Freedoms Freedoms => Assembly.Freedoms;

    public Framework Framework { get; }

    /// <summary>Which columns only pull.</summary>
    public bool[] Cable { get; }

    /// <summary>Whether a small loss among cables is usually settled with no factorization.</summary>
    public bool HasQuickPaths => quickPaths.Count > 0;

    /// <summary>A random mix of all the loads. Among bars, it has a path exactly when each of them has one.</summary>
    public double[] Blend { get; private set; } = [];

    /// <summary>From now on, looks only at the load cases whose cap allows so many events.</summary>
    public void KeepLoadCasesAllowing(int events)
    {
        loadCases = [.. Enumerable.Range(0, variable.Length).Where(c => Truss.LoadCases[c].Cap() >= events)];
        Blend = Mix([.. loadCases.Select(c => permanent[c]), .. loadCases.Select(c => variable[c])], Freedoms.Count);
    }

    /// <summary>The load cases that fail even if cables could push.</summary>
    public IEnumerable<Failure> FailuresAsBars(bool[] lost)
    {
        Framework.Keep(i => !lost[i]);
        if (Framework.Carry(Blend) is Carried)
            yield break;
        foreach (int c in loadCases)
        {
            if (Framework.Carry(permanent[c]) is Mechanism falls)
                yield return new Failure(c, permanent[c], falls);
            else if (Framework.Carry(variable[c]) is Mechanism moves)
                yield return new Failure(c, variable[c], moves);
        }
    }

    /// <summary>
    /// The load cases that fail when cables only pull. Marks the columns that carry the other cases in
    /// <paramref name="used"/>.
    /// </summary>
    public IEnumerable<Failure> FailuresWithCables(bool[] lost, bool[] used)
    {
        Mechanism? Try(double[] load)
        {
            if (Norm(load) == 0)
                return null;
            var (forces, slack) = QuickPath(load, lost);
            if (forces is null)
            {
                var outcome = net.Carry(load, lost, slack);
                if (outcome is Mechanism mechanism)
                    return mechanism;
                forces = ((Carried)outcome).Forces;
            }

            for (int i = 0; i < used.Length; i++)
                used[i] |= Math.Abs(forces[i]) > NoForce;
            return null;
        }

        foreach (int c in loadCases)
        {
            if (Try(permanent[c]) is { } falls)
            {
                yield return new Failure(c, permanent[c], falls);
                continue;
            }

            if (Unresisted(c, Try) is { } moves)
                yield return new Failure(c, variable[c], moves);
        }
    }

    private static double[] Mix(double[][] loads, int freedoms)
    {
        double[] shares = Random(loads.Length, seed: 0);
        double[] sum = new double[freedoms];
        for (int k = 0; k < loads.Length; k++)
            sum = Plus(sum, MeanShare + shares[k], loads[k]);
        return Unit(sum);
    }

    private (double[]? Forces, int[] Slack) QuickPath(double[] load, bool[] lost)
    {
        (double[]? Forces, int[] Slack) found = (null, []);
        foreach (var quick in quickPaths)
        {
            found = quick.Carry(load, lost);
            if (found.Forces is not null)
                break;
        }

        return found;
    }

    /// <summary>
    /// The permanent load can keep a cable taut against a small variable load, so only a mechanism that it does not
    /// resist gives λ = 0. Adds ever more permanent load, as ballast, until such a mechanism is left or none is.
    /// </summary>
    private Mechanism? Unresisted(int loadCase, Func<double[], Mechanism?> mechanismUnder)
    {
        double ballast = 0;
        double[] load = variable[loadCase];
        while (true)
        {
            var mechanism = mechanismUnder(load);
            if (mechanism is null)
                return null;
            double resistance = -Dot(permanent[loadCase], mechanism.Mode);
            if (resistance <= Framework.Resisted)
                return mechanism;
            double drive = Dot(variable[loadCase], mechanism.Mode);
            ballast = Math.Max(BallastGrowth * ballast, BallastMargin * drive / resistance);
            load = Unit(Plus(variable[loadCase], ballast, permanent[loadCase]));
        }
    }
}
