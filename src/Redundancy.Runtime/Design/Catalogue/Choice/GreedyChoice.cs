using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>Finds a choice that meets the rows near a given one, by changing one group at a time.</summary>
internal sealed class GreedyChoice(ChoiceMatrix matrix)
{
    /// <summary>A change that costs nothing is taken to cost this share of the dearest option.</summary>
    private const double LeastCost = 1e-9;

    /// <summary>A repair that has changed each group this many times is going nowhere.</summary>
    private const int ChangesPerGroup = 20;

    private readonly ChoiceProgram program = matrix.Program;
    private readonly double[] activity = new double[matrix.Rows.Length];
    private readonly double[] need = new double[matrix.Rows.Length];

    /// <summary>For each group, the option of a point that has the greatest share.</summary>
    public static int[] Nearest(ChoiceProgram program, double[] point) =>
        [.. program.Groups.Select(group => Options(program, group).MaxBy(option => point[option]))];

    /// <summary>
    /// Makes the changes that buy the most per cost until the rows are met, and then saves what it can.
    /// </summary>
    /// <returns>Null if it finds no way.</returns>
    public int[]? From(int[] start)
    {
        int[] choice = [.. start];
        matrix.Activity(choice, activity);
        for (int changes = 0; activity.Any(value => value < 1 - ChoiceProgram.Tolerance); changes++)
        {
            int option = BestRepair(choice);
            if (option < 0 || changes > ChangesPerGroup * choice.Length)
                return null;
            Take(choice, option);
        }

        while (BestSaving(choice) is >= 0 and int option)
            Take(choice, option);
        return choice;
    }

    private static IEnumerable<int> Options(ChoiceProgram program, int group) =>
        Enumerable.Range(program.Start[group], program.Start[group + 1] - program.Start[group]);

    private void Take(int[] choice, int option)
    {
        int group = program.GroupOf[option];
        Simd.AddScaled(activity, -1, matrix.Column(choice[group]));
        Simd.AddScaled(activity, 1, matrix.Column(option));
        choice[group] = option;
    }

    /// <summary>What the rows need, if an option that is chosen is counted as if it were not.</summary>
    private void Release(int option)
    {
        Array.Fill(need, 1 - ChoiceProgram.Tolerance / 2);
        Simd.AddScaled(need, 1, matrix.Column(option));
    }

    private double ShortfallWith(int option) => ChoiceMatrix.Shortfall(need, activity, matrix.Column(option));

    [MethodImpl(Simd.Hot)]
    private int BestRepair(int[] choice)
    {
        matrix.Effort.Spend(2.0 * program.OptionCount * (activity.Length + Effort.Scattered));
        double leastCost = LeastCost * Dense.Largest(program.Cost);
        double bestRate = 0;
        int best = -1;
        for (int group = 0; group < choice.Length; group++)
        {
            Release(choice[group]);
            double before = ShortfallWith(choice[group]);
            for (int option = program.Start[group]; option < program.Start[group + 1]; option++)
            {
                double gain = before - ShortfallWith(option);
                double rate = gain / Math.Max(leastCost, program.Cost[option] - program.Cost[choice[group]]);
                if (rate > bestRate)
                    (bestRate, best) = (rate, option);
            }
        }

        return best;
    }

    [MethodImpl(Simd.Hot)]
    private int BestSaving(int[] choice)
    {
        matrix.Effort.Spend(program.OptionCount * (activity.Length + Effort.Scattered));
        double bestSaving = 0;
        int best = -1;
        for (int group = 0; group < choice.Length; group++)
        {
            Release(choice[group]);
            for (int option = program.Start[group]; option < choice[group]; option++)
            {
                double saving = program.Cost[choice[group]] - program.Cost[option];
                if (saving > bestSaving && ShortfallWith(option) == 0)
                    (bestSaving, best) = (saving, option);
            }
        }

        return best;
    }
}
