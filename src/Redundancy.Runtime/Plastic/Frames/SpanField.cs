using Redundancy.Definition;
using Redundancy.Elastic;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Plastic.Frames;

/// <summary>
/// The check of one beam's forces along its whole span. It takes the end forces and the load as a user would see them,
/// and holds them against the facets of the yield surface, so it shares no arithmetic with a solver.
/// </summary>
/// <param name="Span">The forces.</param>
/// <param name="Surface">The yield surface that the scenario leaves.</param>
/// <param name="Imbalance">The largest force that the solver left unbalanced in any row.</param>
internal sealed record SpanField(SpanForces Span, YieldSurface Surface, double Imbalance)
{
    /// <summary>
    /// The share by which forces may exceed the surface between two sections: a fifth of the gap that is allowed
    /// between the two proofs of a load factor.
    /// </summary>
    private const double Overshoot = 2e-9;

    /// <summary>Each halving of an interval quarters the margin of its section, so this many leave none.</summary>
    private const int MostHalvings = 16;

    /// <summary>The greatest utilization along the span, and its place.</summary>
    public (double Utilization, double Place) Peak { get; } = PeakOf(Span, Surface, 0, 1);

    public bool IsCarried => Peak.Utilization <= Allowed;

    /// <summary>Where the moment that the load takes the greater share of has its vertex.</summary>
    public double Vertex =>
        Math.Abs(Span.Load.Z) * Surface.Resistances.Mz >= Math.Abs(Span.Load.Y) * Surface.Resistances.My
            ? Span.VertexOfMy
            : Span.VertexOfMz;

    private double Allowed
    {
        get
        {
            double moment = Imbalance * Span.Length;
            double aboutZ = Surface.Resistances.Mz > 0 ? Surface.Utilization(new(0, 0, moment)) : 0;
            double axial = Math.Max(
                Surface.Utilization(new(Imbalance, 0, 0)),
                Surface.Utilization(new(-Imbalance, 0, 0))
            );
            return 1 + Overshoot + axial + Surface.Utilization(new(0, moment, 0)) + aboutZ;
        }
    }

    /// <summary>The load that each member carries between its nodes in a state, in its local axes.</summary>
    /// <param name="model">The frame.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="isSudden">Whether the state is the sudden one.</param>
    /// <param name="permanent">The factor on the permanent load.</param>
    /// <param name="variable">The factor on the variable load.</param>
    public static TrussVector[] LoadsIn(
        TrussModel model,
        Scenario scenario,
        bool isSudden,
        double permanent,
        double variable
    )
    {
        var spans = model.Structure.SpanLoadings[scenario.LoadCase.Index];
        TrussVector On(double share, int member)
        {
            double area = model.Areas[member];
            double factor =
                share == 0 ? 0
                : isSudden ? SuddenLoss.SpanFactor(model, 1 - share)
                : 1;
            return Geometry.Sum(
                Geometry.Scale(spans.Permanent(member, area), factor * permanent),
                Geometry.Scale(spans.Variable(member, area), factor * variable)
            );
        }

        return [.. scenario.Shares().Select(On)];
    }

    /// <summary>The places at which to add to some safe cuts, so that they prove these forces.</summary>
    public IEnumerable<double> CutsToProve(FibreBeam beam, SpanCuts cuts)
    {
        double allowed = Allowed;
        IEnumerable<double> Within((double From, double To) interval, int halvings)
        {
            var (from, to) = interval;
            var forces = beam.ForcesAt(SpanCuts.SectionOf(interval), Span.Forces, Span.Load);
            if (halvings == MostHalvings || Surface.Utilization(forces) <= allowed)
                return [];
            double peak = PeakOf(Span, Surface, from, to).Place;
            double cut = from + (to - from) * (peak is > 0 and < 1 ? peak : 0.5);
            return [.. Within((from, cut), halvings + 1), cut, .. Within((cut, to), halvings + 1)];
        }

        return cuts.Intervals.SelectMany(interval => Within(interval, halvings: 0));
    }

    private static (double Utilization, double Place) PeakOf(
        SpanForces span,
        YieldSurface surface,
        double from,
        double to
    )
    {
        Resultants At(double place)
        {
            var forces = span.At(place);
            return new Resultants(forces.N, forces.My, forces.Mz);
        }

        return surface.Peak(At(from), At((from + to) / 2), At(to));
    }
}
