using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>
/// A load-factor requirement, as cuts. In any collapse mode the members must dissipate at least the work of the load,
/// so each mode that is met gives a constraint which holds for every design that meets the requirement.
/// </summary>
internal sealed class PlasticGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    private const int IdleSteps = 25;

    private readonly List<Cut> cuts = [];
    private int step,
        found;

    public Requirement Requirement => requirement;

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        var model = space.Design(x).WithDamage(requirement.MaxEvents);
        var board = new LimitBoard(0, 20 + 2 * space.Count, 1.2 * requirement.Limit);
        WorstCaseSearch.Fill(new LimitProblem(model), board, work);
        var worst = board.Worst is { } hit ? hit.ToResult(model) : KnownMeasures.Of(requirement).Worst(model, work);

        step++;
        cuts.ForEach(cut => cut.LastUsed = active.ContainsKey(cut.Key) ? step : cut.LastUsed);
        cuts.RemoveAll(cut => cut.LastUsed < step - IdleSteps);
        foreach (var cut in board.Top.Where(top => top.State.Mode is not null).Select(top => CutOf(model, top, x)))
        {
            if (cuts.Find(cut.Repeats) is { } known)
                known.LastUsed = step;
            else
                cuts.Add(cut);
        }

        var rows = cuts.Select(cut => cut.At(x)).OrderByDescending(row => row.Value);
        return new Findings(
            worst,
            [.. rows.Where((row, k) => k < 100 + 6 * space.Count || active.ContainsKey(row.Key))]
        );
    }

    /// <summary>
    /// A capacity is the least of its branches, so a cut with the branch that governs here is valid everywhere.
    /// </summary>
    private Cut CutOf(TrussModel model, Hit hit, double[] x)
    {
        var (structure, scenario) = (model.Structure, model.Scenario(hit.LoadCase, hit.Events));
        var strength = structure.Strength;
        double[] mode = hit.State.Mode!,
            shares = scenario.Shares(),
            linear = new double[space.Count],
            square = new double[space.Count];

        // The permanent load must stand alone too, so a variable load that helps is left out.
        double demand =
            Simd.Dot(structure.Equilibrium.Permanent[hit.LoadCase], mode)
            + requirement.Limit * Math.Max(0, Simd.Dot(structure.Equilibrium.Variable[hit.LoadCase], mode));
        double size = Math.Abs(demand),
            noise = 1e-12 * Dense.Largest(mode);
        for (int i = 0; i < shares.Length; i++)
        {
            int j = space.VariableOf[i];
            double stretch = structure.Matrix.Dot(i, mode),
                weight = structure.SelfWeight[hit.LoadCase]?.Dot(i, mode) ?? 0;
            linear[j] -= weight;
            size += Math.Abs(weight) * x[j];
            if (Math.Abs(stretch) <= noise || shares[i] == 0)
                continue;
            double left = x[j] * shares[i],
                yields = (stretch > 0 ? strength.TensionPerArea[i] : strength.CompressionPerArea[i]) * shares[i];
            double amount = Math.Abs(stretch);
            if (stretch < 0 && strength.EulerLoad[i] * shares[i] < yields * x[j])
                demand -= amount * strength.EulerLoad[i] * shares[i];
            else if (stretch < 0 && strength.EulerLoadPerSquareArea[i] * left * left < yields * x[j])
                square[j] += amount * strength.EulerLoadPerSquareArea[i] * shares[i] * shares[i];
            else
                linear[j] += amount * yields;
        }

        size = size > 0 ? size : 1;
        (linear, square) = (Dense.Scaled(linear, 1 / size), Dense.Scaled(square, 1 / size));
        return new Cut($"{requirement} {found++}", scenario, demand / size, linear, square) { LastUsed = step };
    }

    /// <summary>Linear·x + Square·x² ≥ Demand, scaled by the work of the load.</summary>
    private sealed record Cut(string Key, Scenario Scenario, double Demand, double[] Linear, double[] Square)
    {
        public int LastUsed { get; set; }

        public bool Repeats(Cut other) =>
            Math.Abs(Demand - other.Demand) < 1e-10 && Same(Linear, other.Linear) && Same(Square, other.Square);

        public Row At(double[] x) =>
            new(
                Key,
                Scenario,
                1 + Demand - x.Select((area, j) => area * (Linear[j] + area * Square[j])).Sum(),
                [.. x.Select((area, j) => -Linear[j] - 2 * area * Square[j])]
            )
            {
                Intercept = Dense.Largest(Square) == 0 ? 1 + Demand : null,
            };

        private static bool Same(double[] a, double[] b)
        {
            for (int j = 0; j < a.Length; j++)
            {
                if (Math.Abs(a[j] - b[j]) > 1e-9 * Math.Abs(a[j]))
                    return false;
            }

            return true;
        }
    }
}
