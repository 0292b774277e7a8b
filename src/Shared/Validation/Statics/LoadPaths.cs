using Redundancy.Definition;
using Redundancy.Sparse;
using Redundancy.Statics;
using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>A load of a load case that has no path, with the mechanism that it drives.</summary>
internal sealed record Failure(int LoadCase, double[] Load, Mechanism Mechanism);

/// <summary>
/// Answers whether the loads of a valid definition can reach the supports after some members are lost, whatever the
/// areas.
/// </summary>
internal sealed class LoadPaths
{
    private readonly double[][] permanent;
    private readonly double[][] variable;
    private readonly CableNet net;

    public LoadPaths(TrussDefinition truss, Budget budget)
    {
        (Truss, Budget, Topology, Freedoms) = (truss, budget, new Topology(truss), new Freedoms(truss));
        var equilibrium = Equilibrium.Assemble(truss, Topology, Freedoms);
        double[] areas = [.. truss.Members.Select(member => member.Area)];
        double[] Permanent(int c)
        {
            budget.Spend(0);
            return truss.LoadCases[c].SelfWeight is null
                ? equilibrium.Permanent[c]
                : Plus(
                    equilibrium.Permanent[c],
                    1,
                    equilibrium.SelfWeight(truss, Topology, Freedoms, c).Multiply(areas)
                );
        }

        permanent = [.. truss.LoadCases.Select((_, c) => Unit(Permanent(c)))];
        variable = [.. equilibrium.Variable.Select(Unit)];
        double[] shares = Random(2 * variable.Length, seed: 0);
        Blend = Unit(
            permanent
                .Concat(variable)
                .Select((load, k) => (Load: load, Share: 2 + shares[k]))
                .Aggregate(new double[Freedoms.Count], (sum, next) => Plus(sum, next.Share, next.Load))
        );

        double Reach(int i) => Math.Max(truss.Nodes[Topology.From[i]].At.Length, truss.Nodes[Topology.To[i]].At.Length);
        double noise = 2.3e-16 * equilibrium.Lengths.Select((length, i) => Reach(i) / length).Max();
        var links = Topology.From.Zip(Topology.To, (from, to) => (from, to));
        var pattern = new EliminationPattern(Freedoms.Start, links, onPivot: clique =>
            budget.Spend(12L * clique * clique)
        );
        Framework = new Framework(equilibrium.Matrix, pattern, noise, budget);
        Cable = [.. Topology.Material.Select(material => truss.Materials[material].CompressionYieldStress == 0)];
        net = new CableNet(Framework, Cable, budget);
    }

    public TrussDefinition Truss { get; }

    public Budget Budget { get; }

    public Topology Topology { get; }

    public Freedoms Freedoms { get; }

    public Framework Framework { get; }

    public bool[] Cable { get; }

    /// <summary>A random mix of all the loads. Among bars, it has a path exactly when each of them has one.</summary>
    public double[] Blend { get; }

    /// <summary>The load cases that fail even if cables could push.</summary>
    public IEnumerable<Failure> FailuresAsBars(bool[] lost)
    {
        Framework.Keep(i => !lost[i]);
        if (Framework.Carry(Blend) is Carried)
            yield break;
        for (int c = 0; c < variable.Length; c++)
        {
            if (Framework.Carry(permanent[c]) is Mechanism falls)
                yield return new Failure(c, permanent[c], falls);
            else if (Framework.Carry(variable[c]) is Mechanism moves)
                yield return new Failure(c, variable[c], moves);
        }
    }

    /// <summary>
    /// The load cases that fail when cables only pull. Marks the members that carry the other cases in
    /// <paramref name="used"/>.
    /// </summary>
    public IEnumerable<Failure> FailuresWithCables(bool[] lost, bool[] used)
    {
        Mechanism? Try(double[] load)
        {
            var outcome = Norm(load) > 0 ? net.Carry(load, lost) : null;
            if (outcome is Carried carried)
            {
                for (int i = 0; i < used.Length; i++)
                    used[i] |= Math.Abs(carried.Forces[i]) > 1e-13;
            }

            return outcome as Mechanism;
        }

        for (int c = 0; c < variable.Length; c++)
        {
            if (Try(permanent[c]) is { } falls)
            {
                yield return new Failure(c, permanent[c], falls);
                continue;
            }

            // The permanent load can keep a cable taut against a small variable load. Only a mechanism that it does not
            // resist gives λ = 0.
            for (double ballast = 0; Try(Unit(Plus(variable[c], ballast, permanent[c]))) is { } moves;)
            {
                double resistance = -Dot(permanent[c], moves.Mode);
                if (resistance <= 100 * Framework.Rigid)
                {
                    yield return new Failure(c, variable[c], moves);
                    break;
                }

                ballast = Math.Max(2 * ballast, 4 * Dot(variable[c], moves.Mode) / resistance);
            }
        }
    }
}
