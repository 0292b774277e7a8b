using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>The rows that a program has at one moment, stored both ways, with what follows from them alone.</summary>
internal sealed class ChoiceMatrix
{
    private readonly double[] byOption;
    private readonly double[] greatest;
    private readonly double[] spare;

    public ChoiceMatrix(ChoiceProgram program, Effort effort)
    {
        Program = program;
        Effort = effort;
        Rows = [.. program.Rows];
        byOption = new double[Rows.Length * program.OptionCount];
        greatest = new double[Rows.Length * program.GroupCount];
        spare = new double[Rows.Length];
        effort.Spend(Effort.Scattered * (double)byOption.Length);
        for (int row = 0; row < Rows.Length; row++)
        {
            double[] entries = Rows[row];
            for (int option = 0; option < entries.Length; option++)
                byOption[option * Rows.Length + row] = entries[option];
        }
    }

    public ChoiceProgram Program { get; }

    public Effort Effort { get; }

    public double[][] Rows { get; }

    /// <summary>An option's entry in every row.</summary>
    public ReadOnlySpan<double> Column(int option) => byOption.AsSpan(option * Rows.Length, Rows.Length);

    /// <summary>The left side of every row for a choice.</summary>
    public void Activity(int[] choice, double[] activity)
    {
        Array.Clear(activity);
        foreach (int option in choice)
            Simd.AddScaled(activity, 1, Column(option));
    }

    /// <summary>
    /// Forbids each option that leaves a row short even with the best allowed option of every other group. False if
    /// that leaves a group with none.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public bool Propagate(bool[] allowed)
    {
        int[] start = Program.Start;
        Effort.Spend(2.0 * byOption.Length + Effort.Scattered * allowed.Length);
        Array.Clear(greatest);
        Array.Fill(spare, ChoiceProgram.Tolerance - 1);
        for (int group = 0; group < Program.GroupCount; group++)
        {
            var best = greatest.AsSpan(group * Rows.Length, Rows.Length);
            for (int option = start[group]; option < start[group + 1]; option++)
            {
                if (allowed[option])
                    Raise(best, Column(option));
            }

            Simd.AddScaled(spare, 1, best);
        }

        for (int group = 0; group < Program.GroupCount; group++)
        {
            var best = greatest.AsSpan(group * Rows.Length, Rows.Length);
            bool hasOption = false;
            for (int option = start[group]; option < start[group + 1]; option++)
            {
                allowed[option] = allowed[option] && Shortfall(best, spare, Column(option)) == 0;
                hasOption |= allowed[option];
            }

            if (!hasOption)
                return false;
        }

        return true;
    }

    /// <summary>Σ max(0, need − have − more) over the rows.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Shortfall(ReadOnlySpan<double> need, ReadOnlySpan<double> have, ReadOnlySpan<double> more)
    {
        // Four lanes on every machine, so that the sum is rounded alike.
        var sums = Vector256<double>.Zero;
        int row = 0;
        for (; row + Vector256<double>.Count <= need.Length; row += Vector256<double>.Count)
        {
            var lack = Vector256.Create(need[row..]) - Vector256.Create(have[row..]) - Vector256.Create(more[row..]);
            sums += Simd.Max(lack, Vector256<double>.Zero);
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (; row < need.Length; row++)
            sum += Math.Max(0, need[row] - have[row] - more[row]);
        return sum;
    }

    [MethodImpl(Simd.Hot)]
    private static void Raise(Span<double> target, ReadOnlySpan<double> source)
    {
        int row = 0;
        for (; row + Vector256<double>.Count <= target.Length; row += Vector256<double>.Count)
            Simd.Max(Vector256.Create<double>(target[row..]), Vector256.Create(source[row..])).CopyTo(target[row..]);
        for (; row < target.Length; row++)
            target[row] = Math.Max(target[row], source[row]);
    }
}
