using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact;

/// <summary>
/// In any virtual movement, the members of a design that stands can dissipate at least the work of the loads. Summed
/// over some modes, and with the areas x left open, that is Gain·x ≥ Demand + λ·VariableWork.
/// </summary>
internal sealed class WorkEquation(DesignProblem problem)
{
    /// <summary>A load drives a mode if it does this share of the work that it would on the largest movement.</summary>
    private const double Driving = 1e-3;

    /// <summary>On a mechanism, work that is this many times its rounding is certain, however small it is.</summary>
    private const double ClearOfRounding = 1e3;

    /// <summary>
    /// As in limit analysis, a column is rigid if it stretches by less than this share of the load's path.
    /// </summary>
    private const double Rigid = 1e-10;

    /// <summary>
    /// A load's work counts as at least this share of that greatest work, since its terms may cancel.
    /// </summary>
    private const double LeastWorkTerm = 1e-5;

    /// <summary>Dissipation less the work of self-weight, per unit of each variable.</summary>
    public double[] Gain { get; } = new double[problem.Variables.Count];

    /// <summary>
    /// The rounding in the work of self-weight, which must not pass for a gain that a vast area exploits.
    /// </summary>
    public double[] GainRounding { get; } = new double[problem.Variables.Count];

    /// <summary>The work of the fixed loads, less the dissipation that does not grow with the areas.</summary>
    public double Demand { get; private set; }

    /// <summary>The size of the terms of <see cref="Demand"/>, by which its rounding is judged.</summary>
    public double DemandTerms { get; private set; }

    /// <summary>The work of the loads that the unknown load factor multiplies.</summary>
    public double VariableWork { get; private set; }

    public void Add(WorkEquation other)
    {
        Simd.AddScaled(Gain, 1, other.Gain);
        Simd.AddScaled(GainRounding, 1, other.GainRounding);
        Demand += other.Demand;
        DemandTerms += other.DemandTerms;
        VariableWork += other.VariableWork;
    }

    public void Add(ConditionMode mode)
    {
        var scenario = problem.Scenario(mode.Condition);
        var loading = problem.LoadingOf(mode.Condition);
        double[] movement = mode.Movement;
        double[] fixedLoad = problem.FixedLoad(mode.Condition);
        double largest = Dense.Largest(movement);
        double fixedWork = Simd.Dot(fixedLoad, movement);
        double variableWork = mode.Condition.Level is null ? Simd.Dot(loading.VariableNodal, movement) : 0;

        // Rounding may be cleared from a mode only if its size is that of the loaded nodes, not of an idle mechanism.
        bool Drives(double done, double[] load) => done > Driving * largest * Dense.Largest(load);
        bool driven = Drives(fixedWork, fixedLoad) || Drives(variableWork, loading.VariableNodal);
        if (!driven && loading.SelfWeight is { } weights)
            driven = Drives(Dense.Largest(weights.MultiplyTransposed(movement)), weights.Value);
        var sections = problem.Model.SectionsIn(scenario);
        double loadPath = Math.Max(PathOf(fixedWork, fixedLoad), PathOf(variableWork, loading.VariableNodal));
        driven = driven || IsLoadedMechanism(movement, loadPath, sections);
        double noise = driven ? LimitCheck.Noise(problem.Structure) * largest : 0;

        AddDissipation(mode, sections, noise);
        if (loading.SelfWeight is not null)
            AddSelfWeight(loading.SelfWeight, movement, noise);
        double Cleared(double done, double[] load) => Math.Abs(done) > noise * Dense.Largest(load) ? done : 0;
        Demand += Cleared(fixedWork, fixedLoad);
        VariableWork += Cleared(variableWork, loading.VariableNodal);
        DemandTerms += Math.Abs(fixedWork) + LeastWorkTerm * Dense.Largest(fixedLoad) * largest;
    }

    /// <summary>How far a load moves, if it does some work.</summary>
    private static double PathOf(double done, double[] load) => done > 0 ? done / Dense.Largest(load) : 0;

    /// <summary>
    /// Whether the load moves while no column resists. The load's path may be tiny beside the largest movement: a
    /// nearly flat joint follows a mechanism by moving far out of its plane.
    /// </summary>
    private bool IsLoadedMechanism(double[] movement, double loadPath, ScenarioSections sections)
    {
        double rounding = LimitCheck.Noise(problem.Structure);
        if (!(loadPath > ClearOfRounding * rounding * Dense.Largest(movement)))
            return false;
        var matrix = problem.Structure.Matrix;
        for (int column = 0; column < sections.Count; column++)
        {
            double elongation = matrix.Dot(column, movement);
            double resistance = elongation > 0 ? sections[column].TensionPerArea : sections[column].CompressionPerArea;
            double endMovement = 0;
            for (int k = matrix.Start[column]; k < matrix.Start[column + 1]; k++)
                endMovement = Math.Max(endMovement, Math.Abs(movement[matrix.Row[k]]));
            if (resistance > 0 && Math.Abs(elongation) > Math.Max(Rigid * loadPath, rounding * endMovement))
                return false;
        }

        return true;
    }

    private void AddDissipation(ConditionMode mode, ScenarioSections sections, double noise)
    {
        // A charged part of an elongation works against its own limit, and the rest against yield.
        double[] elongations = problem.Structure.Matrix.MultiplyTransposed(mode.Movement);
        foreach (var (column, limit, amount) in mode.Charges ?? [])
        {
            if (!(amount > 0))
                continue;
            var line = limit.Resistance(problem, column, sections[column]);
            elongations[column] -= limit.Sign * amount;
            Gain[problem.Variables.VariableOfColumn[column]] += line.Slope * amount;
            Demand -= line.Offset * amount;
            DemandTerms += Math.Abs(line.Offset * amount);
        }

        for (int column = 0; column < sections.Count; column++)
        {
            var section = sections[column];
            double elongation = elongations[column];

            // Written so that an elongation that is not a number spoils the gain, which then proves nothing.
            if (Math.Abs(elongation) <= noise)
                continue;
            double perArea = elongation > 0 ? section.TensionPerArea : -section.CompressionPerArea;
            Gain[problem.Variables.VariableOfColumn[column]] += perArea * elongation;
        }
    }

    private void AddSelfWeight(SparseColumns weights, double[] movement, double noise)
    {
        for (int member = 0; member < weights.ColumnCount; member++)
        {
            int variable = problem.Variables.VariableOf[member];
            var loads = weights.Value.AsSpan(weights.Start[member]..weights.Start[member + 1]);
            Gain[variable] -= weights.Dot(member, movement);
            GainRounding[variable] += noise * Dense.Largest(loads);
        }
    }
}
