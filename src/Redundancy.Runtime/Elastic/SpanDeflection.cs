using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Elastic;

/// <summary>
/// The displacement measure, taken over every point of the beams as well as the nodes. Where nodes have limits, a beam
/// has the stricter of those at its ends.
/// </summary>
internal sealed class SpanDeflection(ElasticProblem problem) : IElasticMeasure
{
    /// <summary>A deflection is a quartic, which its values at the ends of so many equal parts fix.</summary>
    private const int Parts = 4;

    public Measure Id => Measure.Displacement;

    public bool NeedsComponents => true;

    public double ValueOf(ElasticState state) => state.IsCollapsed ? double.PositiveInfinity : Of(state).Value;

    /// <summary>The value in a state that stands, and the beam that has it; no beam where a node has it.</summary>
    public (double Value, Member? Beam) Of(ElasticState state) =>
        Greatest(state.Components(), state.Forces(), state.Spans!);

    public Estimator EstimatorFor(Influence influence)
    {
        var rates = new StrainRates(influence);
        double largestWeight = Dense.Largest(problem.Components.Weights);
        return update =>
        {
            double[] forces = rates.Forces(update, new double[problem.ColumnCount]);
            double[] components = update.Components(out double error);

            // The bow of a beam comes from the same solution as the movement of its ends, and is about as accurate.
            return new Estimate(Greatest(components, forces, update.Spans!).Value, largestWeight * error);
        };
    }

    private (double Value, Member? Beam) Greatest(double[] components, double[] forces, SpanLoads spans)
    {
        (double Value, Member? Beam) greatest = (problem.Components.Largest(components), null);
        double[] weights = problem.Components.Weights;
        int dimension = problem.Model.Dimension;
        Span<double> values = stackalloc double[Parts + 1];
        foreach (var member in problem.Beams)
        {
            var element = problem.Structure.Assembly.Elements[member.Index];
            var span = spans.Along(member.Index, forces);
            var rigidity = spans.RigidityOf(member.Index);
            double bow = span.DeflectionBound(rigidity);
            for (int axis = 0; axis < dimension && rigidity != default(BeamRigidity); axis++)
            {
                int from = element.From * dimension + axis;
                int to = element.To * dimension + axis;
                double weight = Math.Max(weights[from], weights[to]);
                if (weight * (Math.Max(Math.Abs(components[from]), Math.Abs(components[to])) + bow) <= greatest.Value)
                    continue;
                for (int part = 0; part <= Parts; part++)
                {
                    double place = (double)part / Parts;
                    double chord = (1 - place) * components[from] + place * components[to];
                    values[part] = chord + element.Axes.ToGlobal(span.Deflection(place, rigidity))[axis];
                }

                double value = weight * Quartic.GreatestSize(values);
                if (value > greatest.Value)
                    greatest = (value, member);
            }
        }

        return greatest;
    }
}
