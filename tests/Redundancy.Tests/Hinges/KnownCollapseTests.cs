using static Redundancy.Tests.Hinges.Spans;

namespace Redundancy.Tests.Hinges;

public sealed class KnownCollapseTests
{
    private const double Proved = 1e-7;

    private static readonly double ProppedFactor = 6 + 4 * Math.Sqrt(2);

    [Fact]
    public void A_portal_fails_by_the_combined_mechanism()
    {
        var result = Portal()
            .AddVariableLoad("load", "B", new(1, 0))
            .AddVariableLoad("load", "C", new(0, -1))
            .Build()
            .Analyze();

        // 6 Mp = λ(4 + 4), with hinges at both bases, at midspan and at the leeward corner.
        Near.Equal(0.75 * Mp, result.LoadFactor, Proved);
        var turned = result.Hinges.ToLookup(hinge => (hinge.Place == 0 ? hinge.Member.From : hinge.Member.To).Id);
        Assert.Equal(["A", "C", "D", "E"], turned.Select(node => node.Key).Order());
        Near.Equal(2 * Math.Abs(turned["A"].Single().RotationY), turned["C"].Sum(hinge => hinge.RotationY));
        Assert.All(result.Hinges, hinge => Near.Equal(Mp * Math.Sign(hinge.RotationY), hinge.Forces!.Value.My));
        Near.Equal(Mp, result.ReactionMoments!["A"].Z);
        Near.Equal(-0.75 * Mp, result.Reactions!["A"].X + result.Reactions["E"].X);
        Near.Equal(-0.25 / Math.Sqrt(2), result.CollapseRotations!["B"].Z);
    }

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void A_propped_cantilever_has_its_hinge_where_it_forms(SearchMethod method)
    {
        var model = Propped().AddVariableDistributedLoad("load", "AB", new(0, -1)).Build();
        var result = model.WorstCase(new() { Method = method }).Scenarios.Single();

        Near.Equal(ProppedFactor * Mp / 25, result.LoadFactor, Proved);
        Assert.Equal(2, result.Hinges.Count);
        var sagging = result.Hinges[1];
        Assert.Equal(2 - Math.Sqrt(2), sagging.Place, 1e-4);
        Near.Equal(Mp, sagging.Forces!.Value.My, Proved);
        var moved = result.CollapseShape!.At(sagging.Member, sagging.Place);
        Near.Equal(1, moved.Length);
        Near.Equal(moved.Y / (5 * sagging.Place), result.Hinges[0].RotationY);
    }

    [Theory]
    [InlineData(MemberEnds.Rigid, 16)]
    [InlineData(MemberEnds.Pinned, 8)]
    public void A_span_between_two_walls_carries_its_textbook_load(MemberEnds ends, double factor)
    {
        var model = Cantilever(5)
            .SetClamped("B")
            .SetEnds("AB", ends)
            .AddPermanentDistributedLoad("load", "AB", new(0, -10))
            .AddVariableDistributedLoad("load", "AB", new(0, -1))
            .Build();
        Near.Equal(factor * Mp / 25 - 10, model.Analyze().LoadFactor, Proved);
        Near.Equal(factor * Mp / 25 / 11, model.WithScale(LoadScale.Total).Analyze().LoadFactor, Proved);
    }

    [Theory]
    [InlineData(11.6)]
    [InlineData(11.7)]
    public void A_permanent_load_collapses_a_span_only_above_the_true_limit(double factor)
    {
        var result = Propped()
            .AddPermanentDistributedLoad("load", "AB", new(0, -factor * Mp / 25))
            .AddVariableDistributedLoad("load", "AB", new(0, -Mp / 25))
            .Build()
            .Analyze();
        Near.Equal(factor < ProppedFactor ? ProppedFactor - factor : null, result.LoadFactor);
        Near.Equal(factor < ProppedFactor ? null : ProppedFactor / factor, result.CarriedShare);
        Assert.Equal(2, result.Hinges.Count);
    }

    [Fact]
    public void A_pinned_chord_shares_its_section_between_its_force_and_its_purlins()
    {
        var model = Cantilever(4)
            .SetEnds("AB", MemberEnds.Pinned)
            .SetSupport("B", Axes.Y)
            .AddPermanentLoad("load", "B", new(-0.4 * Np, 0))
            .AddVariableDistributedLoad("load", "AB", new(0, -1))
            .Build();
        Near.Equal(0.6 * Mp / 2, model.Analyze().LoadFactor, Proved);
    }

    [Theory]
    [InlineData(2, 0.1)]
    [InlineData(2, 0.5)]
    [InlineData(2, 0.93)]
    [InlineData(3, 0.1)]
    [InlineData(3, 0.5)]
    [InlineData(3, 0.83)]
    public void A_rectangle_follows_its_parabola_however_much_the_permanent_load_takes(int dimension, double share)
    {
        // 200 by 50 has Np = 1000 kN and Mp = 50 kNm.
        var model = Cantilever(1, SectionInput.Flat(200, 50), dimension)
            .AddPermanentLoad("load", "B", dimension == 2 ? new(-share * Np, 0) : new(-share * Np, 0, 0))
            .AddVariableLoad("load", "B", dimension == 2 ? new(0, -1) : new(0, 0, -1))
            .Build();
        Assert.InRange(model.Analyze().LoadFactor!.Value / (50 * (1 - share * share)), 0.95, 1 + Proved);
    }

    [Fact]
    public void A_bent_arm_is_limited_by_the_torsion_of_its_first_leg()
    {
        var result = Cantilever(1, dimension: 3)
            .AddNode("C", new(1, 2, 0))
            .AddSection("strong", Given with { PlasticModulusY = 1e7 })
            .AddBeam("BC", "B", "C", "strong")
            .AddVariableLoad("load", "C", new(0, 0, -1))
            .Build()
            .Analyze();
        Near.Equal(Mp / 2, result.LoadFactor, Proved);
        var hinge = Assert.Single(result.Hinges);
        Near.Equal(-0.5, hinge.Twist);
        Near.Equal(-Mp, hinge.Forces!.Value.T);
    }

    [Fact]
    public void A_grillage_of_two_cantilevers_carries_by_bending_and_torsion()
    {
        // The corner drops without turning about either beam, or turns and twists them: 2 Mp each, or Mp + T.
        var model = Empty(Given with { TorsionModulus = 0.3e6 * Math.Sqrt(3) })
            .AddNode("A", new(4, 0, 0))
            .AddNode("B", new(0, 4, 0))
            .AddNode("C", new(0, 0, 0))
            .SetClamped("A")
            .SetClamped("B")
            .AddBeam("AC", "A", "C", "s")
            .AddBeam("BC", "B", "C", "s")
            .AddVariableLoad("load", "C", new(0, 0, -1))
            .Build();
        Near.Equal(2 * 1.3 * Mp / 4, model.Analyze().LoadFactor, Proved);
    }

    [Fact]
    public void A_connection_caps_the_greater_end_compression()
    {
        var model = Cantilever(4)
            .SetResistance("AB", compression: 200)
            .AddPermanentDistributedLoad("load", "AB", new(-10, 0))
            .AddVariableLoad("load", "B", new(-1, 0))
            .Build();
        Near.Equal(200 - 40, model.Analyze().LoadFactor, Proved);
    }

    [Fact]
    public void Another_area_keeps_the_depth()
    {
        var model = Cantilever(2).AddVariableLoad("load", "B", new(0, -1)).Build();
        Near.Equal(4 * Mp / 2, model.WithAreas([4e4]).Analyze().LoadFactor, Proved);
    }

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void The_loss_of_an_overloaded_beam_helps(SearchMethod method)
    {
        // With the beam gone, half of its load stays on the prop, which yields at λ·5/2 = 150.
        var options = new WorstCaseOptions { Method = method, Top = 3 };
        var light = OnProp().AddVariableDistributedLoad("load", "AB", new(0, -1)).Build().WorstCase(options);
        Assert.Equal(
            ["prop under load", "intact under load", "AB under load"],
            light.Top.Select(each => each.Scenario.ToString())
        );
        Assert.All(light.Top.Zip([2 * Mp / 25, ProppedFactor * Mp / 25, 60]), pair =>
            Near.Equal(pair.Second, pair.First.LoadFactor)
        );

        var heavy = OnProp()
            .AddPermanentDistributedLoad("load", "AB", new(0, -50))
            .AddVariableDistributedLoad("load", "AB", new(0, -1))
            .Build()
            .WorstCase(options);
        Assert.Equal(
            [null, null, 10],
            heavy.Top.Select(each => each.LoadFactor is { } factor ? Math.Round(factor, 6) : (double?)null)
        );
    }

    [Fact]
    public void A_beam_with_a_residual_still_carries_the_load_along_it()
    {
        var model = OnProp().AddVariableDistributedLoad("load", "AB", new(0, -1)).Build().WithDamage(residual: 0.4);
        Near.Equal(0.4 * ProppedFactor * Mp / 25, model.After("AB").LoadFactor, Proved);
    }

    [Fact]
    public void The_sudden_loss_of_a_prop_throws_its_force_on_the_tip()
    {
        var model = OnProp().AddVariableDistributedLoad("load", "AB", new(0, -1)).SetDynamicFactor(2).Build();

        // The tip of the cantilever and the prop move alike: wL⁴/8EI − RL³/3EI = Rh/EA.
        double reaction = 625 / (8 * 2e5) / (125 / (3 * 2e5) + 1 / 3e5);
        var result = model.After("prop");
        Assert.True(result.IsSudden);
        Near.Equal(Mp / (12.5 + 5 * reaction), result.LoadFactor, Proved);
    }

    [Theory]
    [InlineData(0.99)]
    [InlineData(1.01)]
    public void The_saved_program_fails_only_above_the_true_factor(double share)
    {
        // Only the beam can be lost, and its load must not count between its nodes then.
        var model = OnProp().SetProtected("prop").AddVariableDistributedLoad("load", "AB", new(0, -1)).Build();
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.mps");
        try
        {
            model.Milp().SaveMps(path, share * ProppedFactor * Mp / 25);
            using var highs = new Redundancy.Solver.Highs(Execution.Work.Start());
            highs.LoadFile(path);
            highs.Run();
            Assert.Equal(share > 1, highs.Objective < -1e-6);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void A_section_without_a_plastic_modulus_is_refused_by_name()
    {
        var model = Cantilever(2, Given with { PlasticModulusY = null })
            .AddVariableLoad("load", "B", new(0, -1))
            .Build();
        Assert.Contains("plasticModulusY", Assert.Throws<InvalidModelException>(() => model.Analyze()).Message);
    }

    private static TrussBuilder Propped() => Cantilever(5).SetSupport("B", Axes.Y);

    /// <summary>A cantilever of 5 m whose tip rests on a bar of 150 kN. Either may be lost.</summary>
    private static TrussBuilder OnProp() =>
        Cantilever(5).AddNode("C", new(5, -1), Axes.X | Axes.Y).AddMember("prop", "B", "C", 1500).SetDamage(1);
}
