using MathNet.Numerics.LinearAlgebra;
using Redundancy.Design.Exact;
using Redundancy.Execution;
using Redundancy.Statics;

namespace Redundancy.Tests.Design;

public class DualCertificateTests
{
    // In the hanger, a unit drop of the hook stretches the 4 m upright by 1 and the 5 m stay by 0.8. At 0.2 kN/mm² they
    // dissipate 0.2 and 0.16 per mm², or 0.05 and 0.032 per unit of volume.
    private static readonly double[] Drop = [-1];

    [Fact]
    public void The_volume_goes_to_the_member_that_dissipates_most()
    {
        var certificate = Certify(ExactOptimizer.Strongest(Hanger()), new Condition([], 0, null), Drop);

        Assert.Equal([0.2, 0.16], certificate.Gain.Select(gain => Math.Round(gain, 12)));
        Near.Equal((9000 * 0.05 - 50) / 100, certificate.Bound, 1e-12);
        var (bound, price) = certificate.Over(variable => variable == 1);
        Near.Equal((9000 * 0.032 - 50) / 100, bound, 1e-12);
        Near.Equal(0.032, price, 1e-12);
    }

    [Theory]
    [InlineData(null, 150 / 0.05)]
    [InlineData(500.0, 4 * 500 + (150 - 100) / 0.032)]
    [InlineData(400.0, double.PositiveInfinity)]
    public void The_least_volume_dissipates_the_work_of_the_load(double? maxArea, double volume)
    {
        var problem = ExactOptimizer.Lightest(Hanger(maxArea), [new(Measure.LoadFactor, 1)]);

        Near.Equal(volume, Certify(problem, new Condition([], 0, 1), Drop).Bound, 1e-12);
    }

    [Fact]
    public void A_lost_member_dissipates_nothing()
    {
        var problem = ExactOptimizer.Strongest(Hanger());

        Near.Equal((9000 * 0.032 - 50) / 100, Certify(problem, new Condition([0], 0, null), Drop).Bound, 1e-12);
        Assert.Equal(double.NegativeInfinity, Certify(problem, new Condition([0, 1], 0, null), Drop).Bound);
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.0)]
    [InlineData(double.NaN)]
    public void A_movement_that_the_load_does_not_drive_proves_nothing(double movement)
    {
        var certificate = Certify(ExactOptimizer.Strongest(Hanger()), new Condition([], 0, null), [movement]);

        Assert.Equal(double.PositiveInfinity, certificate.Bound);
    }

    [Theory]
    [InlineData(1, Axes.XY, false)]
    [InlineData(2, Axes.X, false)]
    [InlineData(3, Axes.None, false)]
    [InlineData(4, Axes.XY, true)]
    [InlineData(5, Axes.X, true)]
    [InlineData(6, Axes.None, true)]
    public void Any_modes_give_the_bound_of_a_dense_calculation(int freedoms, Axes held, bool rigid)
    {
        var random = new Random(freedoms);
        var model = Tripods(held, rigid, random);
        var structure = model.Structure;
        Assert.Equal(2 * freedoms, structure.Freedoms.Count);
        var equilibrium = Matrix<double>.Build.Dense(2 * freedoms, structure.Matrix.ColumnCount, (row, column) =>
            structure.Matrix.Dot(column, [.. Enumerable.Range(0, 2 * freedoms).Select(k => k == row ? 1.0 : 0)])
        );
        var permanent = Vector<double>.Build.Dense(structure.Loadings[0].Nodal);
        var variable = Vector<double>.Build.Dense(structure.Loadings[0].VariableNodal);

        // There are more modes than partial sums, and each has one member at 40% of its area.
        var modes = new List<ConditionMode>();
        double[] gain = new double[model.Members.Count];
        double demand = 0;
        double work = 0;
        for (int k = 0; k < 11; k++)
        {
            int damaged = k % model.Members.Count;
            var movement = Vector<double>.Build.Dense(2 * freedoms, _ => random.NextDouble() - 0.5);
            movement *= Math.Sign(variable * movement);
            var elongations = equilibrium.TransposeThisAndMultiply(movement);
            double[] buckling = new double[elongations.Count];
            for (int column = 0; column < elongations.Count; column++)
            {
                int member = structure.Assembly.MemberOf[column];
                double share = member == damaged ? 0.4 : 1;
                bool axial = column == structure.Assembly.FirstColumn[member];
                double tension = axial ? 0.2 : 0.2 * TwoColumnElement.Positive;
                double compression = axial ? 0.12 : 0.2 * TwoColumnElement.Negative;

                // Half of a strut's shortening is charged to its Euler load, π² · 200 kN/mm² · 1e4 mm⁴ / L².
                buckling[column] = axial ? Math.Max(0, -0.5 * elongations[column]) : 0;
                double euler = Math.PI * Math.PI * 200 * 1e4 / Math.Pow(1000 * model.Members[member].Length, 2);
                demand -= share * euler * buckling[column];
                double yielding = elongations[column] + buckling[column];
                gain[member] += share * Math.Max(tension * yielding, -compression * yielding);
            }

            foreach (var member in model.Members)
            {
                // Half of the weight, 77e-6 kN per mm² and metre, acts at each end.
                var moved = structure.AtNodes(movement.AsArray());
                gain[member.Index] += 0.5 * 77e-6 * member.Length * (moved[member.From].Z + moved[member.To].Z);
            }

            demand += permanent * movement;
            work += variable * movement;
            var charges =
                from column in Enumerable.Range(0, buckling.Length)
                from limit in ForceLimit.Of(ExactOptimizer.Strongest(model), column)
                where limit.IsBuckling
                select new Charge(column, limit, buckling[column]);
            modes.Add(new ConditionMode(new Condition([damaged], 0, null), movement.AsArray(), [.. charges]));
        }

        var certificate = new DualCertificate(ExactOptimizer.Strongest(model), modes, Work.Start());

        Assert.All(gain.Zip(certificate.Gain), pair => Near.Equal(pair.First, pair.Second, 1e-11));
        double bestPerVolume = model.Members.Max(member => gain[member.Index] / member.Length);
        Near.Equal((bestPerVolume * model.MaxVolume - demand) / work, certificate.Bound, 1e-11);
    }

    private static DualCertificate Certify(DesignProblem problem, Condition condition, double[] movement) =>
        new(problem, [new ConditionMode(condition, movement)], Work.Start());

    /// <summary>
    /// A hook that slides up and down, with 50 kN that stay and 100 kN that grow. The volume is 9000.
    /// </summary>
    private static TrussModel Hanger(double? maxArea = null) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddNode("top", (0, 4), Axes.XY)
            .AddNode("side", (3, 4), Axes.XY)
            .AddNode("hook", (0, 0), Axes.X)
            .AddMember("upright", "top", "hook", maxArea ?? 1000, maxArea: maxArea)
            .AddMember("stay", "side", "hook", maxArea ?? 1000, maxArea: maxArea)
            .AddLoadCase("load")
            .AddPermanentLoad("load", "hook", (0, -50))
            .AddVariableLoad("load", "hook", (0, -100))
            .Build();

    /// <summary>Two joined nodes in space, each on three legs. With rigid ends, those two nodes also turn.</summary>
    private static TrussModel Tripods(Axes held, bool rigid, Random random)
    {
        TrussVector Any(double size) =>
            new(size * random.NextDouble(), size * random.NextDouble(), size * random.NextDouble());
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, 120, 200_000, 77, buckling: new() { SecondMoment = 1e4 })
            .AddLoadCase("load", new(0, 0, -1))
            .SetDamage(1, 0.4);
        foreach (string node in new[] { "a", "b" })
        {
            builder.AddNode(node, Any(5), held);
            builder.AddPermanentLoad("load", node, Any(5)).AddVariableLoad("load", node, Any(10));
            for (int leg = 0; leg < 3; leg++)
            {
                builder.AddNode($"{node}{leg}", Any(5), Axes.XYZ);
                builder.AddMember($"leg {node}{leg}", node, $"{node}{leg}", 1000);
            }
        }

        var model = builder.AddMember("link", "a", "b", 1000).Build();
        Element Replace(Bar bar) => rigid ? new TwoColumnElement(bar, rigidAtFrom: true) : bar;
        return TwoColumnElement.With(model, Replace);
    }
}
