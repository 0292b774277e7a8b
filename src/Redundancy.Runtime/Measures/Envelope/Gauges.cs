using Redundancy.Elastic;

namespace Redundancy.Measures.Envelope;

/// <summary>What an envelope seeks the greatest of in every member.</summary>
internal enum Extreme
{
    Tension,
    Compression,
    Utilization,
}

/// <summary>
/// The quantities that an envelope seeks the greatest of, as one list: each <see cref="Extreme"/> of each member, and
/// then the <see cref="FrameGauges"/> if there are beams. All but the utilizations are forces. It is thread-safe.
/// </summary>
internal sealed class Gauges
{
    private static readonly int Extremes = Enum.GetValues<Extreme>().Length;

    private readonly Structure structure;
    private readonly int members;

    public Gauges(ElasticProblem problem)
    {
        structure = problem.Structure;
        members = structure.Members.Count;
        Frame = structure.HasBeams ? new FrameGauges(problem.Model, first: Extremes * members) : null;
        Count = Frame?.End ?? Extremes * members;
    }

    public int Count { get; }

    public FrameGauges? Frame { get; }

    public int IndexOf(Extreme extreme, int member) => (int)extreme * members + member;

    /// <summary>The member of a gauge that is an <see cref="Extreme"/>; null for any other.</summary>
    public int? MemberOf(int gauge) => gauge < Extremes * members ? gauge % members : null;

    public bool IsUtilization(int gauge) => gauge / members == (int)Extreme.Utilization;

    /// <summary>The readings in a state that stands.</summary>
    public double[] Read(ElasticState state) =>
        Read(state.LoadCase, state.Forces(), state.Utilizations(), state.Spans, new double[Count]);

    /// <summary>Fills in the readings, from the forces and the utilizations of the columns.</summary>
    public double[] Read(int loadCase, double[] forces, double[] utilizations, SpanLoads? spans, double[] readings)
    {
        int[] firstColumn = structure.Assembly.FirstColumn;
        double[] lengths = structure.Equilibrium.Lengths;
        for (int member = 0; member < members; member++)
        {
            int axial = firstColumn[member];
            double toEnd = spans is null ? 0 : Math.Abs(spans.On(member).X) * lengths[member] / 2;
            readings[IndexOf(Extreme.Tension, member)] = forces[axial] + toEnd;
            readings[IndexOf(Extreme.Compression, member)] = toEnd - forces[axial];
            double utilization = utilizations[axial];
            for (int column = axial + 1; column < firstColumn[member + 1]; column++)
                utilization = Math.Max(utilization, utilizations[column]);
            readings[IndexOf(Extreme.Utilization, member)] = utilization;
        }

        Frame?.Read(loadCase, forces, spans!, readings);
        return readings;
    }

    /// <summary>The size of the largest force and of the largest utilization among some readings.</summary>
    public (double Force, double Utilization) Largest(double[] readings)
    {
        (double force, double utilization) = (0, 0);
        for (int gauge = 0; gauge < readings.Length; gauge++)
        {
            if (IsUtilization(gauge))
                utilization = Math.Max(utilization, readings[gauge]);
            else
                force = Math.Max(force, Math.Abs(readings[gauge]));
        }

        return (force, utilization);
    }
}
