using Redundancy.Definition;

namespace Redundancy.Tests.Validation;

/// <summary>
/// Whatever is done to a definition, it is refused with findings or it makes a model that can be checked, saved and
/// analysed.
/// </summary>
public class SpoiltModelTests
{
    private static readonly double[] Numbers =
    [
        0,
        -0.0,
        -1,
        0.5,
        3,
        double.NaN,
        double.NegativeInfinity,
        1e300,
        1e30,
        1e-30,
        1e-60,
        double.Epsilon,
    ];
    private static readonly string[] Ids = [null, "", " ", "n0", "n2", "steel", "m0_1", "joint n0", "\ud800", "other"];

    private enum End
    {
        Refused,
        SolverFailed,
        NoNumber,
        Analysed,
    }

    [Fact]
    public void A_spoilt_definition_is_refused_or_is_safe()
    {
        var ends = new List<End>();
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            var truss = RandomTruss.Create(seed % 100, designRules: true).Definition;
            for (int k = random.Next(1, 4); k > 0; k--)
                truss = Spoil(truss, random);
            var failure = Record.Exception(() => ends.Add(Use(truss)));
            Assert.True(failure is null, $"Seed {seed}: {failure}");
        }

        int built = ends.Count(end => end != End.Refused);
        Assert.InRange(built, 150, 1350);

        // A solver that always gave up would be safe, and useless. Many spoilt trusses do collapse, or have no limit.
        Assert.InRange(ends.Count(end => end == End.SolverFailed), 0, built / 10);
        Assert.InRange(ends.Count(end => end == End.Analysed), built / 4, built);
    }

    private static End Use(TrussDefinition truss)
    {
        if (truss.Problems().Any(problem => problem.Rule.Severity == Severity.Error && problem.Rule.Id != "RED051"))
            return End.Refused;
        var model = TrussModel.Parse(TrussModel.Create(truss).ToJson());
        Assert.DoesNotContain(model.Check(), finding => finding.Message.Contains("NaN", StringComparison.Ordinal));
        try
        {
            if (model.WithDamage(Math.Min(1, model.MaxEvents)).WorstCase().LoadFactor is not { } loadFactor)
                return End.NoNumber;
            Assert.InRange(loadFactor, 0, double.PositiveInfinity);
            return End.Analysed;
        }
        catch (SolverException)
        {
            // Numbers that are 60 orders of magnitude apart may be beyond the solver, which must then say so.
            return End.SolverFailed;
        }
    }

    private static TrussDefinition Spoil(TrussDefinition truss, Random random)
    {
        double Number() => Numbers[random.Next(Numbers.Length)];
        string Id() => Ids[random.Next(Ids.Length)];
        TrussVector Vector() =>
            (truss.Dimension == 2) == (random.Next(8) > 0)
                ? new(Number(), Number())
                : new(Number(), Number(), Number());
        Buckling Buckling() =>
            new()
            {
                SecondMoment = random.Next(2) > 0 ? Number() : null,
                ShapeFactor = random.Next(2) > 0 ? Number() : null,
            };
        int node = random.Next(truss.Nodes.Count);
        int member = random.Next(truss.Members.Count);
        Func<TrussDefinition>[] changes =
        [
            () => truss.Material(m => m with { YieldStress = Number(), CompressionYieldStress = Number() }),
            () => truss.Material(m => m with { Id = Id() }),
            () =>
                truss.Material(m =>
                    m with
                    {
                        YoungsModulus = random.Next(3) > 0 ? Number() : null,
                        Buckling = Buckling(),
                    }
                ),
            () => truss.Material(m => m with { UnitWeight = Number() }),
            () => truss.Node(node, n => n with { Id = Id() }),
            () => truss.Node(node, n => n with { At = Vector() }),
            () => truss.Node(node, n => n with { Fixed = (Axes)random.Next(-1, 9) }),
            () => truss.Node(node, n => n with { RollerNormal = Vector() }),
            () => truss.Node(node, n => n with { MaxDisplacement = new(Number()) }),
            () => truss.Member(member, m => m with { Id = Id(), Group = Id() }),
            () => truss.Member(member, m => m with { From = Id() }),
            () => truss.Member(member, m => m with { Material = Id() }),
            () =>
                truss.Member(member, m =>
                    m with
                    {
                        Area = Number(),
                        Buckling = random.Next(2) > 0 ? Buckling() : null,
                    }
                ),
            () => truss.Member(member, m => m with { MinArea = Number(), MaxArea = Number() }),
            () => truss.Case(c => c with { Id = Id(), SelfWeight = Vector() }),
            () => truss.Case(c => c with { Variable = new([new(Id(), Vector())]) }),
            () => truss.Case(c => c with { Variable = default }),
            () => truss with { Members = truss.Members.Select(m => m with { Area = 0 }).ToArray() },
            () =>
                truss with
                {
                    Nodes = truss
                        .Nodes.Select(n => n with { Fixed = truss.Dimension == 2 ? Axes.XY : Axes.XYZ })
                        .ToArray(),
                },
            () =>
                truss with
                {
                    Damage = truss.Damage with
                    {
                        MaxEvents = random.Next(2) > 0 ? int.MaxValue : -1,
                        Residual = Number(),
                    },
                },
            () =>
                truss with
                {
                    Damage = truss.Damage with
                    {
                        Zones = new([new(Id(), Vector(), Number())]),
                        EachMember = random.Next(2) > 0,
                    },
                },
            () =>
                truss with
                {
                    Damage = truss.Damage with
                    {
                        Events = new([new(Id(), new([.. Enumerable.Repeat(Id(), random.Next(3))]))]),
                    },
                },
            () => truss with { Damage = truss.Damage with { Joints = new(new([Id()]), Number()) } },
            () =>
                truss with
                {
                    Units = random.Next(2) > 0 ? null : Units.Metric with { Length = (LengthUnit)random.Next(-1, 6) },
                },
            () =>
                truss with
                {
                    MaxVolume = Number(),
                    Requirements = new([random.Next(4) > 0 ? new((Measure)random.Next(5), Number()) : null]),
                },
        ];
        return changes[random.Next(changes.Length)]();
    }
}
