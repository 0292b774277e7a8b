using Redundancy.Scenarios;

namespace Redundancy.Tests.Struts;

public class BracingPropertyTests
{
    [Fact]
    public void Buckling_lengths_are_those_of_a_dense_null_space()
    {
        int lengthened = 0;
        int checkedScenarios = 0;
        Seeds.ForEach(0.2, seed =>
        {
            var random = new Random(seed);
            var model = LatticeTruss.Create(seed);
            for (int trial = 0; trial < 8; trial++)
            {
                // The last trial loses more columns than the sketch of the self-stresses can judge.
                int count = trial == 7 ? 26 : random.Next(4);
                var scenario = new Scenario(model.LoadCases[0], model.Events.OrderBy(_ => random.Next()).Take(count));
                double[] expected = DenseJoinedLengths.Of(model, scenario);
                var sections = model.SectionsIn(scenario);
                foreach (var member in model.Members.Where(member => scenario.ResidualOf(member) > 0))
                {
                    double euler =
                        Math.PI
                        * Math.PI
                        * 210
                        * LatticeTruss.SecondMoment
                        / Math.Pow(1000 * expected[member.Index], 2);
                    Near.Equal(euler, sections[member.Index].Compression(model.Areas[member]), 1e-12);
                }

                checkedScenarios++;
                lengthened += sections.Struts.Length > 0 ? 1 : 0;
            }
        });
        Assert.InRange(lengthened, checkedScenarios / 5, checkedScenarios * 9 / 10);
    }

    [Fact]
    public void The_searches_agree_with_enumeration() => Seeds.ForEach(0.2, seed =>
        {
            var model = LatticeTruss.Create(seed);
            var options = new WorstCaseOptions { Top = 30, MaxTies = 5 };
            var expected = model.WorstCase(options with { Method = SearchMethod.Enumerate });
            var actual = model.WorstCase(options);
            Assert.Equal(expected.Top.Count, actual.Top.Count);
            Assert.All(expected.Top.Zip(actual.Top), pair => Near.Equal(pair.First.LoadFactor, pair.Second.LoadFactor));
            Near.Equal(expected.LoadFactor, model.WorstCase().LoadFactor);
            if (ScenarioScan.Count(model) < 150)
                Near.Equal(
                    expected.LoadFactor,
                    model.WorstCase(new() { Method = SearchMethod.Milp, MaxTies = 1 }).LoadFactor
                );
            Near.Equal(
                model.ElasticWorstCase(Measure.Stress, new() { Method = SearchMethod.Enumerate }).Value,
                model.ElasticWorstCase(Measure.Stress).Value
            );
        });

    [Fact]
    public void The_quick_test_never_passes_over_a_strut_that_lengthens()
    {
        int passedOver = 0;
        Seeds.ForEach(0.2, seed =>
        {
            var model = LatticeTruss.Create(seed).WithDamage(residual: seed % 3 == 0 ? 1e-3 : 0);
            var test = new Redundancy.Struts.LengtheningTest(model.Bracing, model.Events);
            foreach (var strip in Strip.UpTo(model.Events.Count, 2, int.MaxValue / 2).Skip(1))
            {
                test.StartFrom(model.EventsInOrder(strip.Prefix));
                var before = model.SectionsAfter(strip.Prefix).Struts.ToHashSet();
                foreach (int last in Enumerable.Range(strip.From, strip.Count).Where(last => !test.MayLengthen(last)))
                {
                    Assert.True(before.SetEquals(model.SectionsAfter([.. strip.Prefix, last]).Struts));
                    passedOver++;
                }
            }
        });
        Assert.InRange(passedOver, 100, int.MaxValue);
    }

    [Fact]
    public void Rotation_and_renumbering_change_no_buckling_length() => Seeds.ForEach(0.2, seed =>
        {
            var model = LatticeTruss.Create(seed);
            double? expected = model.WorstCase().LoadFactor;
            Near.Equal(expected, Disguises.Rotated(model, seed).WorstCase().LoadFactor);
            Near.Equal(expected, Disguises.Renumbered(model, seed).WorstCase().LoadFactor);
        });
}
