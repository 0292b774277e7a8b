using Redundancy.Definition;

namespace Redundancy.Tests.Validation;

/// <summary>
/// The statics checks of frames against every set of events, judged by the dense rank of a frame of rigid links or,
/// with cables, by limit analysis.
/// </summary>
public class FramePathPropertyTests
{
    [Fact]
    public void Cuts_agree_with_the_rank_of_every_damaged_frame()
    {
        var sizesSeen = new HashSet<int>();
        static bool Fails(TrussModel model, HashSet<int> lost) => new FrameKinematics(model, lost).HasDrivenMechanism();
        Seeds.ForEach(0.3, seed => sizesSeen.Add(BruteForceCuts.AssertAgreement(Frame(seed), Fails)));
        Assert.Superset(new HashSet<int> { -1, 0, 1, 2 }, sizesSeen);
    }

    [Fact]
    public void Cuts_among_cables_agree_with_limit_analysis_of_every_damaged_frame()
    {
        var sizesSeen = new HashSet<int>();
        Seeds.ForEach(0.1, seed => sizesSeen.Add(BruteForceCuts.AssertAgreement(Stayed(seed), CarriesNothing)));
        Assert.Superset(new HashSet<int> { -1, 0, 1 }, sizesSeen);
    }

    [Fact]
    public void An_idle_mechanism_is_reported_exactly_when_a_node_can_leave_its_place()
    {
        var seen = new HashSet<bool>();
        Seeds.ForEach(1, seed =>
        {
            var model = Frame(seed).WithDamage(0);
            var ids = model.Check().Select(finding => finding.Id).ToList();
            // A driven mechanism hides an idle one, and a loose node or part has a finding of its own.
            if (ids.Intersect(["RED044", "RED045", "RED051"]).Any())
                return;
            bool moves = new FrameKinematics(model, []).LetsANodeMove();
            Assert.Equal(moves, ids.Contains("RED052"));
            seen.Add(moves);
        });
        Assert.Equal(2, seen.Count);
    }

    private static bool CarriesNothing(TrussModel model, HashSet<int> lost)
    {
        EventDefinition[] loss = [new("loss", lost.Select(member => model.Members[member].Id).ToArray())];
        var damaged = TrussModel.Create(model.Definition with { Damage = new() { Events = loss } });
        var result = damaged.Analyze(new Scenario(damaged.LoadCases[0], damaged.Events[0]));
        return result.Status == ResultStatus.Collapsed || result.LoadFactor < 1e-7;
    }

    /// <summary>A frame with some cables, so strong that only the want of a path can stop its loads.</summary>
    private static TrussModel Stayed(int seed)
    {
        var frame = Frame(seed).Definition;
        var random = new Random(seed);
        var steel = new MaterialDefinition("steel", 1e5) { Buckling = new() { Curve = BucklingCurve.None } };
        var rope = steel with { Id = "rope", CompressionYieldStress = 0 };
        var loaded = frame.LoadCases[0].Permanent.Select(load => load.Member).ToHashSet();
        MemberDefinition Changed(MemberDefinition member) =>
            member.Ends != MemberEnds.PinnedRigid && !loaded.Contains(member.Id) && random.Next(3) == 0
                ? member with
                {
                    Material = rope.Id,
                    Ends = MemberEnds.Pinned,
                }
                : member with
                {
                    Material = steel.Id,
                };
        return TrussModel.Create(
            frame with
            {
                Materials = new[] { steel, rope },
                Members = frame.Members.Select(Changed).ToArray(),
                Interaction = Interaction.None,
            }
        );
    }

    /// <summary>A few nodes of a small grid, so that many members are in line, with all kinds of end.</summary>
    private static TrussModel Frame(int seed)
    {
        var random = new Random(seed);
        int dimension = random.Next(2, 4);
        TrussVector Vector() => Geometry.OfDimension(dimension, random.Next(3), 1.5 * random.Next(3), random.Next(2));
        TrussVector[] at = [.. Enumerable.Range(0, 100).Select(_ => Vector()).Distinct().Take(random.Next(4, 7))];
        var builder = new TrussBuilder(Units.Metric, $"frame {seed}")
            .AddMaterial("steel", 355, youngsModulus: 210_000)
            .AddLoadCase("load")
            .SetDamage(random.Next(1, 3), eachMember: true);
        for (int node = 0; node < at.Length; node++)
            builder.AddNode($"n{node}", at[node]);
        for (int node = 0; node < 2; node++)
        {
            var rotations = Geometry.Rotations(dimension) & (Axes)(random.Next(3) == 0 ? random.Next(8) : 7);
            builder.SetSupport($"n{node}", Geometry.Translations(dimension), rotations);
        }

        var pairs = Enumerable.Range(1, at.Length - 1).SelectMany(b => Enumerable.Range(0, b).Select(a => (a, b)));
        var members = pairs.OrderBy(_ => random.Next()).Take(random.Next(at.Length - 1, 10)).ToList();
        int rigidShare = random.Next(10);
        foreach (var (a, b) in members)
        {
            var ends = random.Next(8) < rigidShare ? MemberEnds.Rigid : (MemberEnds)random.Next(4);
            builder.AddBeam($"{a}-{b}", $"n{a}", $"n{b}", "CHS 114.3x5", ends, isProtected: random.Next(6) == 0);
            if (random.Next(8) == 0)
                builder.AddPermanentDistributedLoad("load", $"{a}-{b}", Vector());
            if (ends == MemberEnds.PinnedRigid && random.Next(2) == 0)
                builder.AddVariableMoment("load", $"n{b}", (dimension == 3 ? random.Next(2) : 0, 0, 1));
        }

        if (random.Next(4) == 0)
            builder.SetJoints(["n1", "n2"]);
        return builder.AddVariableLoad("load", $"n{at.Length - 1}", Vector()).Build();
    }
}
