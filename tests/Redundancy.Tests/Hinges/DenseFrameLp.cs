using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Solver;
using Redundancy.Sparse;
using static Redundancy.Definition.Geometry;

namespace Redundancy.Tests.Hinges;

/// <summary>
/// Limit analysis of a frame as a textbook states it, with none of the product's elements or fibres. The unknowns are
/// the load factor, and the force and the moment that each member takes from its first node. The inequalities of the
/// quadrants hold at many sections of each member. It is for kN, m, mm² and MPa, and for sections without a shape.
/// </summary>
internal sealed class DenseFrameLp
{
    /// <summary>Between them, a moment may be over its limit by 16/(8·60²) of it.</summary>
    private const int Intervals = 60;

    private static readonly TrussVector[] Global = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private readonly TrussDefinition truss;
    private readonly LoadCaseDefinition loads;
    private readonly List<(double[] Terms, double Lower, double Upper)> rows = [];

    /// <summary>
    /// The force and the moment on each node, as coefficients: of the unknowns, of λ, and last a constant.
    /// </summary>
    private readonly Dictionary<string, (TrussVector[] Force, TrussVector[] Moment)> onNodes;

    private DenseFrameLp(TrussDefinition truss, Scenario scenario)
    {
        this.truss = truss;
        loads = truss.LoadCases[scenario.LoadCase.Index];
        onNodes = truss.Nodes.ToDictionary(node => node.Id, _ => (new TrussVector[Width], new TrussVector[Width]));
        foreach (var (list, term) in new[] { (loads.Variable, Width - 2), (loads.Permanent, Width - 1) })
        {
            foreach (var load in list.Where(load => load.Node is not null))
            {
                var (force, moment) = onNodes[load.Node!];
                force[term] = Sum(force[term], load.Force);
                moment[term] = Sum(moment[term], load.Moment ?? default);
            }
        }

        double[] shares = scenario.Shares();
        for (int member = 0; member < shares.Length; member++)
            AddMember(member, shares[member]);
        foreach (var node in truss.Nodes)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                if (((int)node.Fixed >> axis & 1) == 0)
                    Limit(Along(onNodes[node.Id].Force, Global[axis]), 0, 0);
                if (((int)node.FixedRotation >> axis & 1) == 0)
                    Limit(Along(onNodes[node.Id].Moment, Global[axis]), 0, 0);
            }
        }
    }

    private int Width => 6 * truss.Members.Count + 2;

    /// <summary>The load factor, a little too high; null in a collapse.</summary>
    public static double? LoadFactor(TrussDefinition truss, Scenario scenario)
    {
        var program = new DenseFrameLp(truss, scenario);
        return program.Greatest(upTo: 0) is null ? null : program.Greatest(double.PositiveInfinity);
    }

    private static double[] Along(TrussVector[] vector, TrussVector axis) =>
        [.. vector.Select(term => Dot(term, axis))];

    private static void Add(TrussVector[] sum, double factor, TrussVector[] terms)
    {
        for (int k = 0; k < sum.Length; k++)
            sum[k] = Sum(sum[k], Scale(terms[k], factor));
    }

    private void Limit(double[] terms, double lower, double upper) =>
        rows.Add((terms, lower - terms[^1], upper - terms[^1]));

    private void AddMember(int index, double share)
    {
        var member = truss.Members[index];
        var material = truss.Materials.First(each => each.Id == member.Material);
        var section = truss.Sections.FirstOrDefault(each => each.Id == member.Section);
        double area = section?.Area ?? member.Area;
        var span = Difference(
            truss.Nodes.First(n => n.Id == member.To).At,
            truss.Nodes.First(n => n.Id == member.From).At
        );
        double length = span.Length;
        var x = Scale(span, 1 / length);

        // What the member does not carry along its length goes half to each node.
        var carried = new TrussVector[Width];
        var lumped = new TrussVector[Width];
        var weight = Scale(loads.SelfWeight ?? default, (material.UnitWeight ?? 0) * area * 1e-6);
        (share > 0 && member.HasRigidEnd ? carried : lumped)[^1] = weight;
        foreach (var (list, term) in new[] { (loads.Variable, Width - 2), (loads.Permanent, Width - 1) })
        {
            var target = share > 0 ? carried : lumped;
            foreach (var load in list.Where(load => load.Member == member.Id))
                target[term] = Sum(target[term], load.Distributed!.Value);
        }

        Add(onNodes[member.From].Force, length / 2, lumped);
        Add(onNodes[member.To].Force, length / 2, lumped);
        if (share == 0)
            return;

        // The resultants, about a cut, of all that acts on the member before it.
        (TrussVector[] Force, TrussVector[] Moment) Before(double distance)
        {
            var (force, moment) = (new TrussVector[Width], new TrussVector[Width]);
            Global.CopyTo(force, 6 * index);
            Global.CopyTo(moment, 6 * index + 3);
            Add(moment, -distance, [.. force.Select(term => Cross(x, term))]);
            Add(moment, -distance * distance / 2, [.. carried.Select(term => Cross(x, term))]);
            Add(force, distance, carried);
            return (force, moment);
        }

        foreach (
            var (node, sign, end, isRigid) in new[]
            {
                (member.From, -1, Before(0), member.IsRigidAtFrom),
                (member.To, 1, Before(length), member.IsRigidAtTo),
            }
        )
        {
            Add(onNodes[node].Force, sign, end.Force);
            Add(onNodes[node].Moment, sign, end.Moment);
            foreach (var axis in isRigid ? [] : Global)
                Limit(Along(end.Moment, axis), 0, 0);
            double squash = 1e-3 * area * (material.CompressionYieldStress ?? material.YieldStress);
            double tension = Math.Min(1e-3 * area * material.YieldStress, member.TensionResistance ?? double.MaxValue);
            Limit(
                Along(end.Force, x),
                -share * tension,
                share * Math.Min(squash, member.CompressionResistance ?? squash)
            );
        }

        if (section is null)
            return;
        var across = truss.Dimension == 2 ? Global[2] : Cross(member.Up!.Value, x);
        var y = Scale(across, 1 / across.Length);
        double stress = share * material.YieldStress;
        for (int cut = 0; cut <= Intervals; cut++)
        {
            var (force, moment) = Before(length * cut / Intervals);
            double[][] used =
            [
                Along(force, Scale(x, 1e3 / (stress * area))),
                Along(moment, Scale(y, 1e6 / (stress * section.PlasticModulusY!.Value))),
                Along(moment, Scale(Cross(x, y), 1e6 / (stress * section.PlasticModulusZ!.Value))),
            ];
            Limit(Along(moment, Scale(x, 1e6 * Math.Sqrt(3) / (stress * section.TorsionModulus!.Value))), -1, 1);
            for (int k = 0; k < 3; k++)
            {
                foreach (int sign in truss.Interaction == Interaction.None ? [0] : new[] { -1, 1 })
                    Limit([.. used[k].Zip(used[(k + 1) % 3], (a, b) => a + sign * b)], -1, 1);
            }
        }
    }

    private double? Greatest(double upTo)
    {
        var matrix = new SparseColumnsBuilder();
        for (int unknown = 0; unknown < Width - 1; unknown++)
        {
            for (int row = 0; row < rows.Count; row++)
                matrix.Add(row, Math.Abs(rows[row].Terms[unknown]) > 1e-13 ? rows[row].Terms[unknown] : 0);
            matrix.EndColumn();
        }

        using var highs = new Highs(Work.Start());
        highs.Load(
            new LinearProgram(
                matrix.Build(rows.Count),
                [.. new double[Width - 2], -1],
                [.. Enumerable.Repeat(double.NegativeInfinity, Width - 2), 0],
                [.. Enumerable.Repeat(double.PositiveInfinity, Width - 2), upTo],
                [.. rows.Select(row => row.Lower)],
                [.. rows.Select(row => row.Upper)]
            )
        );
        return highs.Run() == SolverStatus.Optimal ? -highs.Objective : null;
    }
}
