using static Redundancy.Tests.Beams.HandBeams;

namespace Redundancy.Tests.Beams;

/// <summary>The critical loads of Timoshenko and Gere's Theory of Elastic Stability.</summary>
public class BeamStabilityTests
{
    private const double Euler = Math.PI * Math.PI;

    /// <summary>The square of the least positive root of tan u = u.</summary>
    private const double Propped = 20.1907286;

    [Theory]
    [InlineData(Axes.None, Axes.None, MemberEnds.Rigid, Euler / 4)]
    [InlineData(Axes.None, Axes.None, MemberEnds.RigidPinned, Euler / 4)]
    [InlineData(Axes.None, Axes.Z, MemberEnds.Rigid, Euler)]
    [InlineData(Axes.Y, Axes.None, MemberEnds.Rigid, Propped)]
    [InlineData(Axes.Y, Axes.None, MemberEnds.RigidPinned, Propped)]
    [InlineData(Axes.Y, Axes.Z, MemberEnds.PinnedRigid, Propped)]
    [InlineData(Axes.Y, Axes.Z, MemberEnds.Rigid, 4 * Euler)]
    public void A_column_buckles_as_its_ends_allow(Axes held, Axes heldRotation, MemberEnds ends, double coefficient)
    {
        var result = Column(ends).SetSupport("B", held, heldRotation).Build().AnalyzeStability();

        Near.Equal(coefficient * EIy / (Length * Length), result.CriticalFactor);
        Assert.Equal(held == Axes.Y, result.BucklingMembers.Count == 1);
    }

    [Fact]
    public void The_mode_of_a_fixed_column_is_a_cosine_between_nodes_that_stay()
    {
        var model = Column().SetSupport("B", Axes.Y, Axes.Z).Build();

        var result = model.AnalyzeStability();

        Assert.Equal(0, result.Mode["B"].Length, 1e-9);
        Near.Equal(1, result.Shape.At(model.Members[0], 0.5).Y);
        Near.Equal(0.5, result.Shape.At(model.Members[0], 0.25).Y, 1e-4);
        Assert.Contains("'AB' buckles between its ends", Report.Of(result).Summary);
    }

    [Fact]
    public void A_plane_frame_says_when_the_weaker_axis_would_buckle_first()
    {
        var result = Column(curve: BucklingCurve.Euler).SetSupport("B", Axes.Y, Axes.Z).Build().AnalyzeStability();

        Near.Equal(4 * Euler * EIy / (Length * Length), result.CriticalFactor);
        Assert.Contains(result.Warnings, warning => warning.Contains("about its weaker axis, at 4935 times"));
    }

    [Theory]
    [InlineData(-1, 7.8373474 * EIz / (Length * Length * Length))]
    [InlineData(1, null)]
    public void A_column_buckles_under_its_own_weight_as_Greenhill_found_unless_it_hangs(double gravity, double? factor)
    {
        var builder = Start(gravity: (0, 0, gravity)).AddNode("A", (0, 0, 0)).AddNode("B", (0, 0, Length));

        var result = builder.SetClamped("A").AddBeam("AB", "A", "B", "s").Build().AnalyzeStability();

        Near.Equal(factor, result.CriticalFactor);
    }

    /// <summary>If no member stretches, tan u = −u/6 for fixed feet, and u·tan u = 6 for pinned ones.</summary>
    [Theory]
    [InlineData(Axes.Z, 2.7164597)]
    [InlineData(Axes.None, 1.3495528)]
    public void A_square_portal_sways(Axes heldRotation, double u)
    {
        var builder = Start(Section with { Area = 1e9 });
        foreach (var (side, x) in new[] { ("L", 0), ("R", Length) })
        {
            builder
                .AddNode($"{side}0", (x, 0))
                .AddNode($"{side}1", (x, Length))
                .SetSupport($"{side}0", Axes.XY, heldRotation);
            builder.AddBeam(side, $"{side}0", $"{side}1", "s").AddVariableLoad("load", $"{side}1", (0, -1));
        }

        var result = builder.AddBeam("top", "L1", "R1", "s").Build().AnalyzeStability();

        Near.Equal(u * u * EIy / (Length * Length), result.CriticalFactor);
        Assert.InRange(result.Mode["R1"].X, 0.99, 1);
        Assert.Empty(result.BucklingMembers);
    }

    /// <summary>
    /// A strut and a tie in line, rigidly joined over a support. By the stability functions, their stiffnesses against
    /// the turning of that joint add up to zero. The tie bends only very near the joint.
    /// </summary>
    [Theory]
    [InlineData(1, 400, false)]
    [InlineData(1e-3, 3, false)]
    [InlineData(1e-4, 30, true)]
    public void A_taut_tie_restrains_the_end_of_a_strut(double rigidity, double tension, bool isTooTaut)
    {
        var model = Start()
            .AddSection("tie", Section with { SecondMomentY = rigidity * 1e8 })
            .Span()
            .SetSupport("B", Axes.Y)
            .AddNode("C", (2 * Length, 0), Axes.Y)
            .AddBeam("BC", "B", "C", "tie")
            .AddVariableLoad("load", "B", (-1 - tension, 0))
            .AddVariableLoad("load", "C", (tension, 0))
            .Build();
        double Stiffness(double u)
        {
            double v = u * Math.Sqrt(tension / rigidity);
            return u * u / (1 - u / Math.Tan(u)) + rigidity * v * v / (v / Math.Tanh(v) - 1);
        }

        double root = MathNet.Numerics.RootFinding.Bisection.FindRoot(
            Stiffness,
            Math.PI,
            Math.Sqrt(Propped) - 1e-6,
            1e-9
        );

        var result = model.AnalyzeStability();

        Assert.Equal(isTooTaut, result.Warnings.Any(warning => warning.Contains("too sharp to follow")));
        if (!isTooTaut)
            Near.Equal(root * root * EIy / (Length * Length), result.CriticalFactor, 1e-3);
    }

    [Fact]
    public void Damage_leaves_its_share_of_the_critical_load()
    {
        var worst = Column().SetSupport("B", Axes.Y).SetDamage(1, residual: 0.3).Build().StabilityWorstCase();

        Near.Equal(0.3 * Propped * EIy / (Length * Length), worst.CriticalFactor);
    }

    private static TrussBuilder Column(MemberEnds ends = MemberEnds.Rigid, BucklingCurve curve = BucklingCurve.None) =>
        Start(curve: curve).Span(ends).SetClamped("A").AddVariableLoad("load", "B", (-1, 0));
}
