using Redundancy.Definition;

namespace Redundancy.Tests.Beams;

/// <summary>One scenario of a random frame, against the stiffness method and against the same frame restated.</summary>
public class FrameAnalysisPropertyTests
{
    /// <summary>
    /// At such a factor the ties are strained many times over, and are tauter than the beams' shapes can follow, which
    /// the manual states. Factors above it count as equal.
    /// </summary>
    private const double Taut = 1e5;

    private static readonly double[] Places = [0, 0.3, 1];

    [Fact]
    public void It_agrees_with_the_stiffness_method() => Seeds.ForEach(0.2, seed =>
        {
            var frame = RandomFrames.Define(seed);
            var model = TrussModel.Create(frame);
            var scenario = RandomFrames.ScenarioOf(model, seed);
            var dense = new DenseFrame(frame, scenario);

            var result = model.AnalyzeElastic(scenario);

            Assert.Equal(dense.IsCollapsed, result.Status == ResultStatus.Collapsed);
            if (dense.IsCollapsed)
                return;
            Same(
                model
                    .Members.SelectMany(_ => Places, (member, place) => dense.ForcesOf(member.Index, place))
                    .SelectMany(All),
                ForcesOf(result)
            );
            Same(model.Members.Select(member => dense.UtilizationOf(member.Index)), result.Utilizations, 1e-4);
            Same(
                model.Nodes.SelectMany(node => dense.ReactionOf(node.Index)),
                Both(result.Reactions, result.ReactionMoments)
            );
            if (!dense.HasMechanism)
                Same(
                    model.Nodes.SelectMany(node => dense.MovementOf(node.Index)),
                    Both(result.Displacements, result.Rotations)
                );
        });

    [Fact]
    public void Rotation_reversal_and_units_change_nothing() => Seeds.ForEach(0.15, seed =>
        {
            var frame = RandomFrames.Define(seed, cables: seed % 2 == 0);
            frame = frame with { Damage = frame.Damage with { DynamicFactor = 1 + seed % 3 / 2 } };
            var scenario = RandomFrames.ScenarioOf(TrussModel.Create(frame), seed);
            var (elastic, factor) = Analyze(frame, scenario);
            (TrussDefinition Frame, double Work)[] others =
            [
                (FrameChanges.Rotated(frame), 1),
                (FrameChanges.Reversed(frame), 1),
                (FrameChanges.InSmallUnits(frame), 1e6),
            ];
            foreach (var (other, work) in others)
            {
                var same = Analyze(other, scenario);
                Near.Equal(elastic.Compliance * work, same.Elastic.Compliance);
                Near.Equal(elastic.Stress, same.Elastic.Stress);
                Near.Equal(factor, same.Factor);
            }
        });

    [Fact]
    public void A_node_within_a_beam_changes_nothing_and_lies_on_its_shape() =>
        Seeds.ForEach(0.25, AssertNodeChangesNothing);

    [Theory]
    [InlineData(1765695842)]
    [InlineData(1448283094)]
    public void A_frame_of_taut_ties_has_a_vast_critical_factor_however_it_is_divided(int seed) =>
        AssertNodeChangesNothing(seed);

    [Fact]
    public void A_sudden_loss_goes_K_times_as_far_as_a_slow_one() => Seeds.ForEach(0.3, seed =>
        {
            const double K = 1.7;
            var model = RandomFrames.Create(seed).WithDynamicFactor(K);
            var scenario = RandomFrames.ScenarioOf(model, seed);
            var intact = model.AnalyzeElastic(new Scenario(scenario.LoadCase));
            if (model.AnalyzeElastic(scenario).States is not [var slow, var sudden])
                return;
            void Swings(Func<ElasticResult, IEnumerable<double>> values) =>
                Same(
                    values(intact).Zip(values(slow), (before, after) => before + K * (after - before)),
                    values(sudden)
                );

            var whole = model.Members.Where(member => scenario.ResidualOf(member) == 1).ToList();
            Swings(result => whole.SelectMany(member => All(result.MemberForces[member].At(0.3))));
            if (slow.Warnings.Concat(intact.Warnings).Any(warning => warning.Contains("not drive")))
                return;
            var left = model.Members.Where(member => scenario.ResidualOf(member) > 0).ToList();
            Swings(result => left.SelectMany(member => All(result.Shape.At(member, 0.3))));
        });

    [Fact]
    public void The_span_displacement_is_the_greatest_along_the_shape() => Seeds.ForEach(0.2, seed =>
        {
            var model = RandomFrames.Create(seed);
            var result = model.AnalyzeElastic(RandomFrames.ScenarioOf(model, seed));
            if (result.Status != ResultStatus.Solved)
                return;
            var points = model.Members.SelectMany(
                _ => Enumerable.Range(0, 401),
                (member, k) => result.Shape.At(member, k / 400.0)
            );
            double sampled = points.SelectMany(All).Max(Math.Abs);
            Assert.InRange(result.SpanDisplacement.Value, sampled * (1 - 1e-9), sampled * (1 + 1e-4));
        });

    private static void AssertNodeChangesNothing(int seed)
    {
        var frame = RandomFrames.Define(seed, cables: seed % 2 == 0);
        var model = TrussModel.Create(frame);
        var scenario = RandomFrames.ScenarioOf(model, seed);
        var whole = model
            .Members.Where(each => each.Ends != MemberEnds.Pinned && scenario.ResidualOf(each) == 1)
            .ToList();
        if (whole.Count == 0)
            return;
        var member = whole[seed % whole.Count];
        var (elastic, factor) = Analyze(frame, scenario);

        var split = Analyze(FrameChanges.Split(frame, member.Id, 0.3), scenario);

        Near.Equal(elastic.Compliance, split.Elastic.Compliance);
        Near.Equal(elastic.Stress, split.Elastic.Stress);
        Near.Equal(factor, split.Factor, 1e-3);
        if (elastic.Status != ResultStatus.Solved || elastic.Warnings.Any(warning => warning.Contains("not drive")))
            return;
        Near.Equal(elastic.SpanDisplacement, split.Elastic.SpanDisplacement);
        Same(
            All(elastic.Shape.At(elastic.Model.Members[member.Id], 0.3)),
            All(split.Elastic.Displacements["split"])
        );
    }

    private static (ElasticResult Elastic, double? Factor) Analyze(TrussDefinition frame, Scenario like)
    {
        var model = TrussModel.Create(frame);
        var scenario = new Scenario(
            model.LoadCases[like.LoadCase.Id],
            like.Events.Select(each => model.Events[each.Id])
        );
        var stability = model.AnalyzeStability(scenario);
        double? factor = stability.Status == ResultStatus.Unbounded ? Taut : stability.CriticalFactor;
        return (model.AnalyzeElastic(scenario), factor > Taut ? Taut : factor);
    }

    private static double[] All(SectionForces forces) =>
        [forces.N, forces.Vy, forces.Vz, forces.T, forces.My, forces.Mz];

    private static double[] All(TrussVector vector) => [vector.X, vector.Y, vector.Z];

    private static IEnumerable<double> ForcesOf(ElasticResult result) =>
        result.MemberForces.SelectMany(_ => Places, (member, place) => member.At(place)).SelectMany(All);

    private static IEnumerable<double> Both(NodeVectors along, NodeVectors about) =>
        along.Zip(about).SelectMany(pair => All(pair.First).Concat(All(pair.Second)));

    /// <summary>Equal to a share of the largest value, or of a force and a movement that are next to nothing.</summary>
    private static void Same(IEnumerable<double> expected, IEnumerable<double> actual, double relative = 1e-6)
    {
        double[] values = [.. expected];
        double error = relative * values.Select(Math.Abs).Append(1e-6).Max();
        Assert.Equal(values, actual, (a, b) => Math.Abs(a - b) <= error);
    }
}
