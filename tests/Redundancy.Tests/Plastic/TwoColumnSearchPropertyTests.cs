using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Statics;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

/// <summary>The search on an element that it has never seen, with two columns and a node that turns.</summary>
public class TwoColumnSearchPropertyTests
{
    private static readonly double Root2 = Math.Sqrt(2);

    /// <summary>
    /// The bracket's level arm also carries shear: 30 kN downwards and 40 kN upwards. Each diagonal adds 100√2 kN. With
    /// a rigid end at the wall, which is free to turn, the shear has nothing to take its moment.
    /// </summary>
    [Theory]
    [InlineData(-10, false, 30)]
    [InlineData(10, false, 40)]
    [InlineData(-10, true, 0)]
    public void An_arm_that_carries_shear_adds_what_the_hand_calculation_gives(double load, bool rigid, double shear)
    {
        var bracket = Brackets.Loaded(load);
        int wall = bracket.Nodes["mid"].Index;
        var model = TwoColumnElement.With(bracket, bar => bar.From == wall ? new TwoColumnElement(bar, rigid) : bar);
        LimitResult Without(params string[] members) =>
            model.Analyze(new Scenario(model.LoadCases[0], members.Select(member => model.Events[member])));

        Near.Equal((200 * Root2 + shear) / 10, Without().LoadFactor, 1e-9);
        Near.Equal(20 * Root2, Without("arm").LoadFactor, 1e-9);
        Near.Equal(shear / 10, Without("strut", "tie").LoadFactor, 1e-9);
        Assert.Equal(0, Without("arm", "strut").LoadFactor);

        var withoutStrut = Without("strut");
        Near.Equal(Math.Sign(load) * 100 * Root2, withoutStrut.Forces["arm"], 1e-9);
        Assert.Equal(-Math.Sign(load) * shear, withoutStrut.Reactions["mid"].Y, 1e-6);
        Assert.Equal(shear > 0 ? ["arm", "tie"] : ["tie"], withoutStrut.YieldingMembers.Select(member => member.Id));

        foreach (var method in new[] { SearchMethod.Auto, SearchMethod.Enumerate, SearchMethod.Milp })
        {
            var worst = model.WorstCase(new() { Method = method });
            Near.Equal((100 * Root2 + shear) / 10, worst.LoadFactor, 1e-9);
            Assert.Equal(["strut under load", "tie under load"], Names(worst));
        }
    }

    [Fact]
    public void The_default_search_agrees_with_enumeration() =>
        ForEachSeed(share: 0.5, leastTelling: 0.25, seed =>
            AgreeWithEnumeration(Mixed(seed), new() { Top = seed % 2 == 0 ? 4 : 0 })
        );

    [Fact]
    public void The_MILP_agrees_with_enumeration() =>
        ForEachSeed(share: 0.1, leastTelling: 0.25, seed =>
            AgreeWithEnumeration(Mixed(seed), new() { Method = SearchMethod.Milp, MaxTies = 6 })
        );

    /// <summary>Here most scenarios are cleared by the screen, some of one column and some of two.</summary>
    [Fact]
    public void They_agree_on_a_grid_with_two_events()
    {
        var model = TwoColumnElement.Mixed(Cases.Load("grid-4x2"), seed: 1);

        Assert.True(AgreeWithEnumeration(model, new() { MaxEvents = 2, Top = 10 }));
    }

    [Fact]
    public void The_forces_of_all_columns_balance_every_node_within_the_capacities() =>
        ForEachSeed(share: 0.5, leastTelling: 0.25, seed =>
        {
            var model = Mixed(seed);
            var problem = new LimitProblem(model);
            var board = new LimitBoard(maxTies: 0);
            WorstCaseSearch.Fill(problem, board, Work.Start());
            if (board.Worst is not { State.Status: ResultStatus.Solved } worst)
                return false;

            AssertAdmissible(model, worst.State.ToResult(problem, worst.In(model)), worst.State.Forces);
            return worst.Value > 0;
        });

    private static TrussModel Mixed(int seed) => TwoColumnElement.Mixed(RandomTruss.Create(seed), seed);

    /// <summary>Sums what the elements themselves say, in global axes, without B.</summary>
    private static void AssertAdmissible(TrussModel model, LimitResult result, double[] forces)
    {
        var loadCase = result.Scenario.LoadCase;
        var force = new TrussVector[model.Nodes.Count];
        var moment = new TrussVector[model.Nodes.Count];
        void Add(int node, NodalLoad load, double factor)
        {
            force[node] = Geometry.Difference(force[node], Geometry.Scale(load.Force, -factor));
            moment[node] = Geometry.Difference(moment[node], Geometry.Scale(load.Moment, -factor));
        }

        foreach (var node in model.Nodes)
        {
            Add(node.Index, new(loadCase.Permanent[node]), 1);
            Add(node.Index, new(loadCase.Variable[node]), result.LoadFactor.Value);
            Add(node.Index, new(result.Reactions[node]), 1);
        }

        var assembly = model.Structure.Assembly;
        foreach (var member in model.Members)
        {
            var element = assembly.Elements[member.Index];
            var weight = element.Weight(loadCase.SelfWeight ?? default);
            Add(element.From, weight.AtFrom, model.Areas[member]);
            Add(element.To, weight.AtTo, model.Areas[member]);

            double areaLeft = model.Areas[member] * result.Scenario.ResidualOf(member) * (1 + 1e-12);
            for (int column = 0; column < element.ColumnCount; column++)
            {
                double q = forces[assembly.FirstColumn[member.Index] + column];
                var section = element.SectionOf(column);
                Assert.InRange(q, -section.CompressionPerArea * areaLeft, section.TensionPerArea * areaLeft);
                Add(element.From, element.Column(column).AtFrom, -q);
                Add(element.To, element.Column(column).AtTo, -q);
            }

            Assert.Equal(forces[assembly.FirstColumn[member.Index]], result.Forces[member]);
        }

        Assert.All(force.Concat(moment), sum => Assert.InRange(sum.Length, 0, 1e-4));
    }
}
