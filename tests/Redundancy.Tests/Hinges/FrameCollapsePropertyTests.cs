using Redundancy.Definition;
using Redundancy.Tests.Plastic;
using static Redundancy.Definition.Geometry;

namespace Redundancy.Tests.Hinges;

public sealed class FrameCollapsePropertyTests
{
    [Fact]
    public void The_load_factor_is_that_of_a_dense_program_with_many_sections() =>
        Searches.ForEachSeed(0.05, 0.5, seed =>
        {
            var truss = UnevenFrame.Create(seed, isPlain: true);
            var model = TrussModel.Create(truss);
            var scenario = new Scenario(model.LoadCases[0], model.Events.Skip(seed % (model.Events.Count + 4)).Take(1));
            double? found = model.Analyze(scenario).LoadFactor;
            double? dense = DenseFrameLp.LoadFactor(truss, scenario);

            // The dense program is too high by a share of the whole load, whose permanent part is worth up to λ = 15.
            Assert.Equal(dense is null, found is null);
            Assert.InRange((dense ?? 0) - (found ?? 0), -1e-6 * (dense + 1) ?? 0, 6e-4 * (dense + 15) ?? 0);
            return found > 0;
        });

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Milp)]
    public void Every_method_agrees_with_enumeration(SearchMethod method) => Searches.ForEachSeed(0.02, 0.25, seed =>
        {
            var model = TrussModel.Create(UnevenFrame.Create(seed)).WithDamage(seed % 5 == 0 ? 2 : 1);
            return Searches.AgreeWithEnumeration(model, new() { Method = method, Top = seed % 3 * 2 });
        });

    [Fact]
    public void The_MILP_ranks_the_loss_of_a_beam_that_governs_as_a_simple_span() =>
        Assert.True(
            Searches.AgreeWithEnumeration(
                TrussModel.Create(UnevenFrame.Create(189296219)).WithDamage(1),
                new() { Method = SearchMethod.Milp, Top = 4 }
            )
        );

    [Fact]
    public void The_ranking_and_the_criticality_are_those_of_each_scenario_alone() =>
        Searches.ForEachSeed(0.01, 0.25, seed =>
        {
            var model = TrussModel.Create(UnevenFrame.Create(seed));
            LimitResult[] each =
            [
                .. from loadCase in model.LoadCases
                from events in model.Events.Select(damage => new[] { damage }).Prepend([])
                where loadCase.Allows(events.Length)
                select model.Analyze(new Scenario(loadCase, events)),
            ];
            var ranked = each.Where(result => result.Status != ResultStatus.Unbounded)
                .OrderBy(result => result.LoadFactor ?? -1);
            var top = model.WorstCase(new() { Top = each.Length }).Top;
            Assert.Equal(ranked.Count(), top.Count);
            Assert.All(ranked.Zip(top), pair => Near.Equal(pair.First.LoadFactor, pair.Second.LoadFactor));
            Assert.All(model.Criticality().Members, entry =>
            {
                var own = ranked.First(result =>
                    result.Scenario.Events.Any(damage => damage.Members.Contains(entry.Member))
                );
                Near.Equal(own.LoadFactor, entry.Worst.Value);
            });
            return top[^1].LoadFactor > 0;
        });

    [Fact]
    public void Rotation_changes_nothing() => AssertUnchanged(Turned);

    [Fact]
    public void Reversal_of_members_changes_nothing() =>
        AssertUnchanged(truss => truss with { Members = truss.Members.Select(Reversed).ToArray() });

    [Fact]
    public void Units_change_nothing() => AssertUnchanged(InNewtonsAndMillimetres);

    [Fact]
    public void Subdivision_changes_nothing() =>
        AssertUnchanged(
            truss =>
                truss
                    .Members.Where(each => each is { Protected: true, Ends: MemberEnds.Rigid })
                    .Aggregate(truss, Divided),
            member => member.Id is "b0.1" or "c1.1"
        );

    [Fact]
    public void A_frame_with_every_end_pinned_is_the_truss() => Searches.ForEachSeed(0.01, 0.2, seed =>
        {
            // A negligible load along each member makes it a beam with fibres.
            var truss = RealisticTruss.Create(TrussFamily.Tower, seed).Definition;
            var members = truss.Members.Select(member =>
                member with
                {
                    Area = double.NaN,
                    Section = "s",
                    Buckling = null,
                }
            );
            truss = truss with { Sections = new[] { Spans.Given.Named("s") }, Members = members.ToArray() };
            var idle = truss.Members.Select(member => LoadDefinition.Along(member.Id, new(1e-9, 0, -1e-9)));
            var loadCases = truss.LoadCases.Select(each =>
                each with
                {
                    Variable = each.Variable.Concat(idle).ToArray(),
                }
            );
            var frame = TrussModel.Create(truss with { LoadCases = loadCases.ToArray() });
            Assert.True(frame.Structure.HasBeams);

            var options = new WorstCaseOptions { MaxEvents = 1, Top = 2 };
            var expected = TrussModel.Create(truss).WorstCase(options);
            Searches.AssertSame(expected, frame.WorstCase(options));
            return expected.LoadFactor > 0;
        });

    private static void AssertUnchanged(
        Func<TrussDefinition, TrussDefinition> change,
        Func<MemberDefinition, bool>? isProtected = null
    ) => Searches.ForEachSeed(0.02, 0.25, seed =>
        {
            var truss = UnevenFrame.Create(seed);
            var members = truss.Members.Select(member =>
                member with
                {
                    Protected = member.Protected || isProtected?.Invoke(member) == true,
                }
            );
            truss = truss with { Members = members.ToArray() };
            var options = new WorstCaseOptions { Top = 2 };
            var expected = TrussModel.Create(truss).WorstCase(options);
            Searches.AssertSame(expected, TrussModel.Create(change(truss)).WorstCase(options));
            return expected.LoadFactor > 0;
        });

    private static TrussDefinition WithLoads(
        TrussDefinition truss,
        Func<LoadDefinition, IEnumerable<LoadDefinition>> map
    ) =>
        truss with
        {
            LoadCases = truss
                .LoadCases.Select(each =>
                    each with
                    {
                        Permanent = each.Permanent.SelectMany(map).ToArray(),
                        Variable = each.Variable.SelectMany(map).ToArray(),
                    }
                )
                .ToArray(),
        };

    private static TrussDefinition Turned(TrussDefinition truss)
    {
        // About z by an angle with the cosine 0.6, and in space also about x by one with 0.8.
        TrussVector Turn(TrussVector v)
        {
            var (x, y) = (0.6 * v.X - 0.8 * v.Y, 0.8 * v.X + 0.6 * v.Y);
            return truss.Dimension == 2
                ? OfDimension(v.Dimension, x, y, v.Z)
                : new(x, 0.8 * y - 0.6 * v.Z, 0.6 * y + 0.8 * v.Z);
        }

        TrussVector? Maybe(TrussVector? v) => v is { } known ? Turn(known) : (TrussVector?)null;
        var turned = truss with
        {
            Nodes = truss.Nodes.Select(node => node with { At = Turn(node.At) }).ToArray(),
            Members = truss.Members.Select(member => member with { Up = Maybe(member.Up) }).ToArray(),
            LoadCases = truss.LoadCases.Select(each => each with { SelfWeight = Maybe(each.SelfWeight) }).ToArray(),
        };
        return WithLoads(turned, load =>
            [
                load with
                {
                    Force = load.StatesForce ? Turn(load.Force) : default,
                    Moment = Maybe(load.Moment),
                    Distributed = Maybe(load.Distributed),
                },
            ]
        );
    }

    private static MemberDefinition Reversed(MemberDefinition member) =>
        member with
        {
            From = member.To,
            To = member.From,
            Ends = member.Ends switch
            {
                MemberEnds.RigidPinned => MemberEnds.PinnedRigid,
                MemberEnds.PinnedRigid => MemberEnds.RigidPinned,
                var same => same,
            },
        };

    private static TrussDefinition InNewtonsAndMillimetres(TrussDefinition truss)
    {
        var changed = truss with
        {
            Units = truss.Units with { Length = LengthUnit.Millimetre, Force = ForceUnit.Newton },
            Nodes = truss.Nodes.Select(node => node with { At = Times(node.At, 1e3) }).ToArray(),
            Materials = truss.Materials.Select(each => each with { UnitWeight = each.UnitWeight * 1e-6 }).ToArray(),
            Members = truss
                .Members.Select(each =>
                    each with
                    {
                        TensionResistance = each.TensionResistance * 1e3,
                        CompressionResistance = each.CompressionResistance * 1e3,
                    }
                )
                .ToArray(),
        };
        return WithLoads(changed, load => [
                load.Times(
                    load.IsAlongMember ? 1
                    : load.Moment is null ? 1e3
                    : 1e6
                ),
            ]);
    }

    private static TrussDefinition Divided(TrussDefinition truss, MemberDefinition member)
    {
        TrussVector At(string node) => truss.Nodes.First(each => each.Id == node).At;
        var at = Sum(Scale(At(member.From), 0.7), Scale(At(member.To), 0.3));
        var node = new NodeDefinition($"in {member.Id}", OfDimension(truss.Dimension, at.X, at.Y, at.Z));
        var rest = member with { Id = $"rest of {member.Id}", From = node.Id };
        var divided = truss with
        {
            Nodes = truss.Nodes.Append(node).ToArray(),
            Members = truss
                .Members.Select(each => each == member ? each with { To = node.Id } : each)
                .Append(rest)
                .ToArray(),
        };
        return WithLoads(divided, load => load.Member == member.Id ? [load, load with { Member = rest.Id }] : [load]);
    }
}
