using Redundancy.Design.Catalogue.Choice;
using Redundancy.Execution;

namespace Redundancy.Tests.Catalogues;

public class ChoiceSolverTests
{
    [Fact]
    public void The_solver_finds_the_cheapest_acceptable_choice_and_a_short_search_a_valid_bound() =>
        Seeds.ForEach(1, seed =>
        {
            var random = new Random(seed);
            int groups = random.Next(2, 7);
            int size = random.Next(2, 6);
            int[] start = [.. Enumerable.Range(0, groups + 1).Select(group => group * size)];
            double[] cost =
            [
                .. start[1..].SelectMany(_ => Enumerable.Range(0, size).Select(_ => 1.0 + random.Next(60)).Order()),
            ];
            Inequality Row()
            {
                // Whole terms make ties and degenerate vertices. Some groups hinder, as their weight does.
                double[] factors = [.. start[1..].Select(_ => random.Next(-1, 4))];
                double[] terms = [.. cost.Select((each, k) => factors[k / size] * (each + random.Next(20)))];
                return new Inequality(
                    terms,
                    start[1..].Sum(end => terms[end - 1 - random.Next(size)]) - random.Next(80) - 0.5
                );
            }

            Inequality[] rows = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => Row())];
            bool Accepts(int[] choice) => seed % 2 == 0 || choice.Sum() % 3 != 0;
            IEnumerable<int[]> all =
            [
                [],
            ];
            foreach (int first in start[..^1])
                all = all.SelectMany(_ => Enumerable.Range(first, size), int[] (choice, option) => [.. choice, option]);
            var feasible = all.Where(choice => Accepts(choice) && rows.All(row => row.Slack(choice) >= 0));
            double least = feasible.Select(choice => choice.Sum(k => cost[k])).Append(double.PositiveInfinity).Min();

            ChoiceRecord Solve(int steps)
            {
                var program = new ChoiceProgram(start, cost);
                Array.ForEach(rows, program.Require);
                var record = new ChoiceRecord(double.PositiveInfinity, gap: 1e-9, Accepts);
                new ChoiceSolver(record, new Effort(Work.Start()), () => steps-- <= 0).Solve(program);
                return record;
            }

            var solved = Solve(int.MaxValue);
            Assert.True(solved.IsClosed);
            Assert.Equal(least, solved.Ceiling);
            Assert.True(Solve(seed % 6).Bound <= least);
        });
}
