using MathNet.Numerics.LinearAlgebra;

namespace Redundancy.Tests.Elastic;

/// <summary>
/// Elastic analysis by dense singular values, from a model's public data alone. Metric units, no inclined rollers.
/// </summary>
internal static class DenseElastic
{
    public static IEnumerable<Scenario> Scenarios(TrussModel model)
    {
        IEnumerable<DamageEvent[]> From(int first, int left) =>
            left == 0
                ?
                [
                    [],
                ]
                : model
                    .Events.Skip(first)
                    .SelectMany(e => From(e.Index + 1, left - 1).Select(rest => rest.Prepend(e).ToArray()))
                    .Prepend([]);
        return From(0, model.MaxEvents)
            .SelectMany(events => model.LoadCases.Select(loadCase => new Scenario(loadCase, events)));
    }

    /// <summary>The three measures; null where rounding leaves the dense answer itself in doubt.</summary>
    public static Dictionary<Measure, double> Measures(TrussModel model, Scenario scenario)
    {
        var free = model
            .Nodes.SelectMany(node => Enumerable.Range(0, model.Dimension).Select(axis => (node, axis)))
            .Where(f => ((int)f.node.Fixed & (1 << f.axis)) == 0)
            .ToArray();
        double Area(Member member) => model.Areas[member] * scenario.ResidualOf(member);
        double Weight(Node node) =>
            model
                .Members.Where(m => m.From == node || m.To == node)
                .Sum(m => 0.5e-6 * model.Areas[m] * m.Length * (m.Material.UnitWeight ?? 0));
        var loadCase = scenario.LoadCase;
        var load = Vector<double>.Build.DenseOfEnumerable(
            free.Select(f =>
                loadCase.Permanent[f.node][f.axis]
                + loadCase.Variable[f.node][f.axis]
                + Weight(f.node) * (loadCase.SelfWeight?[f.axis] ?? 0)
            )
        );

        double[] roots =
        [
            .. model.Members.Select(m => Math.Sqrt(1e-3 * m.Material.YoungsModulus.Value * Area(m) / m.Length)),
        ];
        var stretch = Matrix<double>.Build.Dense(Math.Max(2, roots.Length), free.Length, (i, k) =>
        {
            if (i >= roots.Length || roots[i] == 0)
                return 0;
            var (m, (node, axis)) = (model.Members[i], free[k]);
            return (m.To.At[axis] - m.From.At[axis])
                / m.Length
                * (
                    node == m.To ? 1
                    : node == m.From ? -1
                    : 0
                );
        });
        var geometry = stretch.Svd();
        int rank = geometry.S.Count(value => value > 1e-13);
        var stiff = geometry.VT.Transpose().SubMatrix(0, free.Length, 0, Math.Max(1, rank)) * Math.Min(1, rank);
        double driving = (load - stiff * stiff.TransposeThisAndMultiply(load)).L2Norm();
        if (geometry.S.Any(value => value is > 1e-13 and < 1e-8))
            return null;
        if (driving > 1e-7 * load.L2Norm())
            return All(double.PositiveInfinity);
        if (load.L2Norm() == 0)
            return All(0);

        var weighted = stretch
            .MapIndexed((i, _, value) => i < roots.Length ? value * roots[i] : 0)
            .Multiply(stiff)
            .Svd();
        if (driving > 1e-13 * load.L2Norm() || weighted.ConditionNumber > 1e7)
            return null;
        var amounts = (weighted.VT * stiff.TransposeThisAndMultiply(load)).PointwiseDivide(weighted.S);
        var movement = stiff * weighted.VT.TransposeThisAndMultiply(amounts.PointwiseDivide(weighted.S));
        var strain = weighted.U.SubMatrix(0, stretch.RowCount, 0, rank) * amounts;
        var stresses = model
            .Members.Where(m => roots[m.Index] > 0)
            .Select(m => (m.Material, Stress: 1e3 * roots[m.Index] * strain[m.Index] / Area(m)))
            .ToList();
        double largest = stresses.Max(s =>
            Math.Abs(s.Stress)
            / (
                s.Stress < 0 && s.Material.CompressionYieldStress > 0
                    ? s.Material.CompressionYieldStress
                    : s.Material.YieldStress
            )
        );
        double pushed =
            stresses.Max(s => s.Material.CompressionYieldStress == 0 ? -s.Stress / s.Material.YieldStress : 0)
            / largest;

        // The dense solution's own rounding, as it shows in the stress of the thinnest member and in the softest
        // movement.
        double noise = 1e-15 * weighted.ConditionNumber * strain.L2Norm();
        double stressNoise =
            noise * model.Members.Where(m => roots[m.Index] > 0).Max(m => 10 * roots[m.Index] / Area(m)) / largest;
        if (
            stressNoise > 1e-6
            || noise / weighted.S.Minimum() > 1e-6 * movement.InfinityNorm()
            || (pushed > 1e-10 && pushed < 1e-8 + stressNoise)
        )
            return null;
        return new()
        {
            [Measure.Compliance] = amounts.DotProduct(amounts),
            [Measure.Displacement] = movement.InfinityNorm(),
            [Measure.Stress] = pushed > 1e-8 ? double.PositiveInfinity : largest,
        };

        static Dictionary<Measure, double> All(double value) =>
            ElasticPropertyTests.Measures.ToDictionary(measure => measure, _ => value);
    }
}
