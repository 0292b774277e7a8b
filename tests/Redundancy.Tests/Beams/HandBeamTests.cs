using static Redundancy.Tests.Beams.HandBeams;

namespace Redundancy.Tests.Beams;

/// <summary>The elastic values of the textbooks.</summary>
public class HandBeamTests
{
    private const double W = 6;
    private const double L = Length;

    [Theory]
    [InlineData(MemberEnds.Pinned, 0, 1 / 8.0, 5 / 384.0, 1 / 120.0)]
    [InlineData(MemberEnds.RigidPinned, -1 / 8.0, 1 / 16.0, 1 / 184.634, 1 / 320.0)]
    [InlineData(MemberEnds.Rigid, -1 / 12.0, 1 / 24.0, 1 / 384.0, 1 / 720.0)]
    public void A_span_under_a_uniform_load(MemberEnds ends, double atFrom, double atMiddle, double sag, double work)
    {
        var model = Start().Span(ends).SetClamped("A").SetClamped("B").Loaded(W).Build();

        var result = model.AnalyzeElastic();

        Assert.Equal(atFrom * W * L * L, result.MemberForces["AB"].AtFrom.My, 1e-9);
        Assert.Equal(-atFrom * W * L * L, result.ReactionMoments["A"].Z, 1e-9);
        Near.Equal(atMiddle * W * L * L, result.MemberForces["AB"].At(0.5).My);
        Near.Equal(sag * W * Math.Pow(L, 4) / EIy, result.SpanDisplacement, 1e-5);
        Near.Equal(work * W * W * Math.Pow(L, 5) / EIy, result.Compliance);
        Near.Equal(Math.Max(-atFrom, atMiddle) * W * L * L / Mp, result.Stress);
        Assert.Equal(0, result.Displacement);
        Assert.Contains(result.Warnings, warning =>
            warning.StartsWith("Between its nodes, 'AB' moves", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_propped_cantilever_turns_at_its_prop_which_is_no_displacement()
    {
        var result = Start().Span().SetClamped("A").Loaded(W).Build().AnalyzeElastic();

        Near.Equal(W * L * L * L / (48 * EIy), result.Rotations["B"].Z);
        Near.Equal(3 * W * L / 8, result.Reactions["B"].Y);
        Near.Equal(5 * W * L / 8, result.MemberForces["AB"].AtFrom.Vz);
        Near.Equal(9 * W * L * L / 128, result.MemberForces["AB"].At(5 / 8.0).My);
        Assert.Equal(0, result.MemberForces["AB"].PlaceOfGreatestMy);
        Assert.Equal(0, result.Displacement);
    }

    [Fact]
    public void A_cantilever_in_space_has_the_documented_axes_and_signs()
    {
        var model = Start()
            .AddNode("A", (0, 0, 0))
            .AddNode("B", (L, 0, 0))
            .SetClamped("A")
            .AddBeam("AB", "A", "B", "s")
            .AddVariableLoad("load", "B", (50, 2, 3))
            .AddVariableMoment("load", "B", (5, 0, 0))
            .Build();

        var result = model.AnalyzeElastic();

        Near.Equal(50 * L / EA, result.Displacements["B"].X);
        Near.Equal(2 * L * L * L / (3 * EIz), result.Displacements["B"].Y);
        Near.Equal(3 * L * L * L / (3 * EIy), result.Displacements["B"].Z);
        Near.Equal(5 * L / GJ, result.Rotations["B"].X);
        var (n, vy, vz, t, my, mz) = result.MemberForces["AB"].AtFrom;
        Assert.Equal([50, -2, -3, 5, 3 * L, 2 * L], [n, vy, vz, t, my, mz], (double a, double b) =>
            Math.Abs(a - b) < 1e-9
        );
        Near.Equal(3 * L / Mp + 2 * L / (Mp / 2), result.Stress);
    }

    [Theory]
    [InlineData(0, EIy)]
    [InlineData(1, EIz)]
    public void The_depth_of_a_column_lies_along_x_unless_it_is_turned(double upY, double rigidity)
    {
        var model = Start()
            .AddNode("A", (0, 0, 0))
            .AddNode("B", (0, 0, L))
            .SetClamped("A")
            .AddBeam("AB", "A", "B", "s", up: upY == 0 ? null : new TrussVector(0, upY, 0))
            .AddVariableLoad("load", "B", (1, 0, 0))
            .Build();

        Near.Equal(L * L * L / (3 * rigidity), model.AnalyzeElastic().Displacement);
    }

    [Theory]
    [InlineData(MemberEnds.Rigid, 1)]
    [InlineData(MemberEnds.Pinned, 0)]
    public void Only_a_member_with_a_rigid_end_is_bent_by_its_weight(MemberEnds ends, double weight)
    {
        var result = Start(gravity: (0, -1)).Span(ends).Loaded(W).Build().AnalyzeElastic();

        Near.Equal((W + weight) * L * L / 8, result.MemberForces["AB"].At(0.5).My);
        Near.Equal((W + 1) * L / 2, result.Reactions["A"].Y);
    }

    [Theory]
    [InlineData(BucklingCurve.None, 200 / Np + W * L * L / 8 / Mp)]
    [InlineData(BucklingCurve.Euler, 200 / (Math.PI * Math.PI * 200 / (L * L)))]
    public void A_chord_under_purlins_is_checked_for_both_forces_and_for_buckling(BucklingCurve curve, double expected)
    {
        var model = Start(Section with { SecondMomentZ = 1e6 }, curve)
            .Span(MemberEnds.Pinned)
            .SetSupport("B", Axes.Y)
            .Loaded(W)
            .AddVariableLoad("load", "B", (-200, 0))
            .Build();

        Near.Equal(expected, model.AnalyzeElastic().Stress);
    }

    [Theory]
    [InlineData(0.5, 1, 1)]
    [InlineData(0.5, 2, 1.5)]
    [InlineData(0, 2, 0)]
    public void A_damaged_beam_carries_its_load_and_a_lost_one_leaves_it_at_its_nodes(
        double residual,
        double dynamicFactor,
        double bending
    )
    {
        var builder = Start().Span().SetClamped("A").SetClamped("B").Loaded(W);
        var model = builder.SetDamage(1, residual).SetDynamicFactor(dynamicFactor).Build();

        var result = model.AnalyzeElastic(new Scenario(model.LoadCases[0], model.Events[0]));

        double moment = bending * W * L * L / 12;
        Near.Equal(moment, result.ReactionMoments["A"].Z);
        Near.Equal(W * L / 2, result.Reactions["A"].Y);
        Near.Equal(residual == 0 ? 0 : moment / (residual * Mp), result.Stress);
    }

    [Fact]
    public void Another_area_keeps_the_depth()
    {
        var model = Start().Span().Loaded(W).Build();

        var (first, fourfold) = (model.AnalyzeElastic(), model.WithAreas([4e4]).AnalyzeElastic());

        Near.Equal(first.SpanDisplacement / 4, fourfold.SpanDisplacement);
        Near.Equal(first.Stress / 4, fourfold.Stress);
    }

    [Fact]
    public void A_requirement_that_the_nodes_meet_warns_of_a_span_in_another_load_case()
    {
        var model = Start()
            .Span()
            .SetSupport("B", Axes.Y)
            .AddVariableLoad("load", "B", (100, 0))
            .AddLoadCase("floor")
            .AddVariableDistributedLoad("floor", "AB", (0, -W))
            .Build();

        var worst = model.ElasticWorstCase(Measure.Displacement);
        RequirementsResult Check(double limit) => model.CheckRequirements([new(Measure.Displacement, limit)]);

        Near.Equal(100 * L / EA, worst.Value);
        Near.Equal(5 * W * Math.Pow(L, 4) / (384 * EIy), worst.SpanDisplacement);
        Assert.Contains(worst.Warnings, warning => warning.Contains("0.001 m in the scenario 'intact under floor'"));
        Assert.Contains(Check(0.0005).Warnings, warning => warning.Contains("more than 0.0005"));
        Assert.Empty(Check(0.002).Warnings);
    }

    [Fact]
    public void Without_plastic_moduli_there_are_displacements_but_no_stress()
    {
        var model = Start(new() { Area = 1e4, SecondMomentY = 1e8 }).Span().Loaded(W).Build();

        var result = model.AnalyzeElastic();

        Near.Equal(5 * W * Math.Pow(L, 4) / (384 * EIy), result.SpanDisplacement);
        Assert.Null(result.Stress);
        Assert.Throws<InvalidModelException>(() => model.ElasticWorstCase(Measure.Stress));
        Assert.Throws<InvalidModelException>(() => model.Envelope());
    }

    [Fact]
    public void The_collapse_factor_is_refused_on_every_way_to_it()
    {
        var model = Start().Span().Loaded(W).Build();
        Action[] ways =
        [
            () => model.AnalyzeCollapse(),
            () => model.CollapseWorstCase(),
            () => model.Criticality(new() { Measure = Measure.CollapseFactor }),
            () => model.CheckRequirements([new(Measure.CollapseFactor, 1)]),
        ];
        Assert.All(ways, way =>
            Assert.StartsWith("The collapse factor is not offered", Assert.Throws<NotSupportedException>(way).Message)
        );
    }

    /// <summary>Loads along the members that cancel make them beams, and change nothing else.</summary>
    [Theory]
    [InlineData("tube-tower")]
    [InlineData("roof-truss-sudden")]
    public void Beams_with_all_ends_pinned_give_the_answers_of_the_truss(string name)
    {
        var truss = Cases.Load(name).WithDamage(1);
        var along = Definition.Geometry.OfDimension(truss.Dimension, 1, 1, 1);
        var cancelling = truss.Members.SelectMany(member =>
            new[] { 1, -1 }.Select(sign =>
                Definition.LoadDefinition.Along(member.Id, Definition.Geometry.Times(along, sign))
            )
        );
        var cases = truss.Definition.LoadCases.Select(each =>
            each with
            {
                Permanent = each.Permanent.Concat(cancelling).ToArray(),
            }
        );
        var frame = TrussModel.Create(truss.Definition with { LoadCases = cases.ToArray() });

        Assert.True(frame.Structure.HasBeams);
        foreach (var measure in new[] { Measure.Compliance, Measure.Displacement, Measure.Stress })
            Near.Equal(truss.ElasticWorstCase(measure).Value, frame.ElasticWorstCase(measure).Value, 1e-9);
        Near.Equal(truss.StabilityWorstCase().CriticalFactor, frame.StabilityWorstCase().CriticalFactor);
    }
}
