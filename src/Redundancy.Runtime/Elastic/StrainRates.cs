using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Elastic;

/// <summary>
/// Turns the scaled strains of a <see cref="LowRankUpdate"/> into forces and utilizations. It is thread-safe.
/// </summary>
internal sealed class StrainRates
{
    private readonly Influence influence;
    private readonly Rates[] intact;

    // The utilizations of the intact columns, as arrays for SIMD.
    private readonly double[] tension;
    private readonly double[] compression;

    /// <summary>The most that an error of 1 in every strain changes a utilization.</summary>
    private readonly double largestRate;

    /// <summary>The largest error in a utilization, for a response of magnitude 1.</summary>
    private readonly double largestError;

    public StrainRates(Influence influence)
    {
        this.influence = influence;
        intact = [.. Problem.Structure.Sections.Select(RatesOf)];
        tension = Array.ConvertAll(intact, rates => rates.PullUse);
        compression = Array.ConvertAll(intact, rates => rates.PushUse);

        double[] greater = Array.ConvertAll(intact, rates => rates.GreaterUse);
        foreach (var strength in Problem.Strengths)
            SetRatesOfBeam(strength, greater);
        largestRate = Dense.Largest(greater);
        largestError = Dense.LargestWeighted(influence.Accuracy.StrainErrors, greater, greater);
    }

    private ElasticProblem Problem => influence.Problem;

    /// <summary>The largest utilization.</summary>
    public Estimate LargestUtilization(LowRankUpdate update)
    {
        double[] strains = update.Strains();
        double[] forces = update.Spans is null ? [] : Forces(update, strains, new double[strains.Length]);
        double largest = 0;
        double error = update.Magnitude * largestError + update.AmountError * largestRate;

        // The changed columns go one by one, with the scenario's own sections, and are then out of the way.
        foreach (int column in update.Sections.ChangedColumns)
        {
            var rates = RatesOf(update.Sections[column], column);
            double strainError = update.Magnitude * influence.Accuracy.StrainErrors[column] + update.AmountError;
            largest = Math.Max(largest, rates.UtilizationAt(strains[column]));
            error = Math.Max(error, strainError * rates.GreaterUse);
            strains[column] = 0;
        }

        largest = Math.Max(largest, Dense.LargestWeighted(strains, tension, compression));
        foreach (var beam in Problem.Strengths)
        {
            var span = update.Spans!.Along(beam.Member, forces);
            largest = Math.Max(largest, beam.Utilization(span, update.Sections, floor: largest));
        }

        return new Estimate(largest, error);
    }

    /// <summary>Fills in the force of each column, as <see cref="ElasticState.Forces"/> has it.</summary>
    public double[] Forces(LowRankUpdate update, double[] forces) => Forces(update, update.Strains(), forces);

    /// <summary>Fills in the forces, and the utilization that each column has on its own.</summary>
    public void Read(LowRankUpdate update, double[] forces, double[] utilizations)
    {
        double[] strains = update.Strains();
        Forces(update, strains, forces);
        for (int column = 0; column < strains.Length; column++)
            utilizations[column] = intact[column].UtilizationAt(strains[column]);
        foreach (int column in update.Sections.ChangedColumns)
            utilizations[column] = RatesOf(update.Sections[column], column).UtilizationAt(strains[column]);
    }

    private double[] Forces(LowRankUpdate update, double[] strains, double[] forces)
    {
        for (int column = 0; column < strains.Length; column++)
            forces[column] = intact[column].ForceAt(strains[column]);
        foreach (int column in update.Sections.ChangedColumns)
            forces[column] = RatesOf(update.Sections[column], column).ForceAt(strains[column]);
        update.Spans?.AddFixedEndForces(forces);
        return forces;
    }

    /// <summary>The errors of a beam's columns add up in its one utilization. Damage changes no rate.</summary>
    private void SetRatesOfBeam(BeamStrength strength, double[] rates)
    {
        var beam = (Beam)Problem.Structure.Assembly.Elements[strength.Member];
        for (int mode = 0; mode < beam.ColumnCount; mode++)
        {
            int column = strength.AxialColumn + mode;
            double ofUnitForce = strength.UpperBound(new SpanForces(beam.UnitForces(mode), default, beam.Length));
            rates[column] = beam.ColumnCount * Math.Max(rates[column], intact[column].Pull * ofUnitForce);
        }
    }

    private Rates RatesOf(Section section, int column)
    {
        // The force is k × elongation, and the elongation is the scaled strain over the intact √k.
        double area = Problem.ColumnAreas[column];
        double force = section.Stiffness(area) * influence.InverseRoot[column];
        if (force == 0 || Problem.Structure.Assembly.IsMoment(column))
            return new Rates(force, force, PullUse: 0, PushUse: 0);
        double pullUse = force / section.Tension(area);
        return section.IsCable
            ? new Rates(force, Push: 0, pullUse, PushUse: 0)
            : new Rates(force, force, pullUse, force / section.Compression(area));
    }

    /// <summary>
    /// A column's force and utilization per unit of scaled strain, when it is pulled and when it is pushed. A cable
    /// that shortens is slack, and has neither.
    /// </summary>
    private readonly record struct Rates(double Pull, double Push, double PullUse, double PushUse)
    {
        public double GreaterUse => Math.Max(PullUse, PushUse);

        public double ForceAt(double strain) => strain * (strain > 0 ? Pull : Push);

        public double UtilizationAt(double strain) => strain * (strain > 0 ? PullUse : -PushUse);
    }
}
