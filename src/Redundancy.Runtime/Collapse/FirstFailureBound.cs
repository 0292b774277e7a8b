using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Redundancy.Elastic;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>
/// A λ up to which a scenario surely stays elastic, and so a lower bound on its collapse factor. It takes a few passes
/// over the columns. It is for one thread.
/// </summary>
/// <remarks>
/// The damaged columns D take the strains t that solve (G[D,D] + springs) t = s₀[D], and the forces are s₀ − G t. A
/// sudden loss multiplies t by K.
/// </remarks>
internal sealed class FirstFailureBound
{
    /// <summary>Resistances are lowered by this share, which is far more than the error of a safe update.</summary>
    private const double Margin = 1e-7;

    private readonly Flexibility intact;
    private readonly double dynamicFactor;
    private readonly PivotedLdl system = new(LowRankUpdate.MostColumns);
    private readonly List<(int Column, double Kept, double[] SelfStress)> damaged = [];
    private readonly double[] amounts = new double[LowRankUpdate.MostColumns];
    private readonly double[] tension;
    private readonly double[] compression;
    private readonly double[] permanent;
    private readonly double[] variable;
    private int[] changed = [];

    public FirstFailureBound(Flexibility intact)
    {
        this.intact = intact;
        dynamicFactor = intact.Problem.Model.DynamicFactor;
        tension = new double[intact.ColumnCount];
        compression = new double[intact.ColumnCount];
        permanent = new double[intact.ColumnCount];
        variable = new double[intact.ColumnCount];
        for (int column = 0; column < tension.Length; column++)
            SetResistances(column, intact.Tension[column], intact.Compression[column]);
    }

    /// <summary>Turns to a scenario. False where cables, a mechanism or rounding leave no such bound.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TryPrepare(ScenarioSections sections)
    {
        if (intact.Problem.Cables.Length > 0 || intact.Accuracy.NeedsRefinement)
            return false;
        foreach (int column in changed)
            SetResistances(column, intact.Tension[column], intact.Compression[column]);
        changed = sections.ChangedColumns;
        damaged.Clear();
        foreach (int column in changed)
        {
            SetResistances(column, intact.TensionOf(sections, column), intact.CompressionOf(sections, column));
            if (intact.KeptShare(sections, column) is < 1 and double kept)
                damaged.Add((column, kept, intact.SelfStress(column)));
        }

        if (damaged.Count > LowRankUpdate.MostColumns)
            return false;
        for (int a = 0; a < damaged.Count; a++)
        {
            for (int b = 0; b < damaged.Count; b++)
                system[a, b] = damaged[a].SelfStress[damaged[b].Column];
            system[a, a] += damaged[a].Kept / (1 - damaged[a].Kept);
        }

        system.Factorize(damaged.Count, intact.Accuracy.SafePivot);
        return system.Rank == damaged.Count;
    }

    /// <summary>The bound under a load case; negative if the permanent load alone may fail a member.</summary>
    [MethodImpl(Simd.Hot)]
    public double Under(int loadCase)
    {
        var loads = intact.LoadsOf(loadCase);
        if (loads.Permanent.Mode is not null || loads.Variable.Mode is not null)
            return -1;
        double bound = InState(loads, 1);
        return dynamicFactor > 1 ? Math.Min(bound, InState(loads, dynamicFactor)) : bound;
    }

    private static ReadOnlySpan<Vector256<double>> Lanes(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector256<double>>(values);

    /// <summary>A column that is absent or lost has no force to limit.</summary>
    private void SetResistances(int column, double inTension, double inCompression)
    {
        tension[column] = inTension > 0 ? inTension * (1 - Margin) : double.PositiveInfinity;
        compression[column] = inTension > 0 ? inCompression * (1 - Margin) : double.PositiveInfinity;
    }

    [MethodImpl(Simd.Hot)]
    private double InState(PathLoads loads, double amplification)
    {
        Update(loads.Permanent.Forces, amplification, permanent);
        Update(loads.Variable.Forces, amplification, variable);

        // 1/λ is the greatest rate of a force over the room that the permanent load leaves it.
        var tensions = Lanes(tension);
        var compressions = Lanes(compression);
        var forces = Lanes(permanent);
        var rates = Lanes(variable);
        var leastRooms = Vector256<double>.One;
        var greatestRates = Vector256<double>.Zero;
        for (int k = 0; k < rates.Length; k++)
        {
            var above = tensions[k] - forces[k];
            var below = compressions[k] + forces[k];
            var room = Vector256.ConditionalSelect(
                Vector256.GreaterThan(rates[k], Vector256<double>.Zero),
                above,
                below
            );
            leastRooms = Simd.Min(leastRooms, Simd.Min(above, below));
            greatestRates = Simd.Max(greatestRates, Vector256.Abs(rates[k]) / room);
        }

        double leastRoom = -Simd.Largest(-leastRooms);
        double greatestRate = Simd.Largest(greatestRates);
        for (int column = rates.Length * Vector256<double>.Count; column < tension.Length; column++)
        {
            double above = tension[column] - permanent[column];
            double below = compression[column] + permanent[column];
            leastRoom = Math.Min(leastRoom, Math.Min(above, below));
            greatestRate = Math.Max(greatestRate, Math.Abs(variable[column]) / (variable[column] > 0 ? above : below));
        }

        return leastRoom > 0 ? 1 / greatestRate : -1;
    }

    [MethodImpl(Simd.Hot)]
    private void Update(double[] intactForces, double amplification, double[] forces)
    {
        for (int a = 0; a < damaged.Count; a++)
            amounts[a] = intactForces[damaged[a].Column];
        system.Solve(amounts);
        intactForces.CopyTo(forces, 0);
        for (int a = 0; a < damaged.Count; a++)
            Dense.Add(forces, -amplification * amounts[a], damaged[a].SelfStress);

        // What a damaged column has lost was never its own force, so the swing does not take it away again.
        foreach (var (column, kept, _) in damaged)
            forces[column] += (amplification - 1) * (1 - kept) * intactForces[column];
    }
}
