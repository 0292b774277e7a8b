using Redundancy.Elastic;
using Redundancy.Statics;

namespace Redundancy.Plastic;

/// <summary>Carries forces between the columns of a frame and those of its fibre model.</summary>
internal static class FibreFields
{
    /// <summary>The elastic forces of a frame under a load case, for the columns of a model of it.</summary>
    public static IntactForces Of(TrussModel model, int loadCase, IntactForces intact)
    {
        if (model.FibreLayout is null)
            return intact;
        var spans = model.Structure.SpanLoadings[loadCase];
        return new(Spread(model, intact.Permanent, spans.Permanent), Spread(model, intact.Variable, spans.Variable));
    }

    /// <summary>The forces of the frame's columns, from those of its fibre model's.</summary>
    public static double[] OnFrame(TrussModel fibres, double[] forces)
    {
        var (own, frame) = (fibres.Structure.Assembly, fibres.Frame.Structure.Assembly);
        return
        [
            .. frame.MemberOf.Select((member, k) => forces[own.FirstColumn[member] + k - frame.FirstColumn[member]]),
        ];
    }

    /// <summary>
    /// Whether the loss of some beam may raise a load factor above a level. If each could carry the load along it as a
    /// simple span, the forces of a damaged frame would also serve the intact one.
    /// </summary>
    public static bool LossMayHelp(LimitProblem problem, int loadCase, double level)
    {
        var model = problem.Model;
        if (model.FibreLayout is null || problem.CaseEvents[loadCase] <= 0)
            return false;
        var spans = model.Structure.SpanLoadings[problem.ModelCases[loadCase]];
        double[] none = new double[model.Frame.Structure.Matrix.ColumnCount];
        double[] permanent = Spread(model, none, spans.Permanent);
        double[] variable = Spread(model, none, spans.Variable);
        bool IsOverloaded(int column, double factor)
        {
            double force = problem.PermanentShare * permanent[column] + factor * variable[column];
            return force > problem.Intact.Tension[column] || -force > problem.Intact.Compression[column];
        }

        var columns = model.Events.Where(damage => damage.Residual == 0).SelectMany(damage => damage.Columns);
        return columns.Any(column =>
            problem.Intact.Tension[column] > 0 && (IsOverloaded(column, 0) || IsOverloaded(column, level))
        );
    }

    private static double[] Spread(TrussModel fibres, double[] forces, Func<int, double, TrussVector> loadOn)
    {
        var frame = fibres.Frame.Structure.Assembly;
        IEnumerable<double> OfMember(Element element, int member) =>
            element is FibreBeam beam
                ? beam.Spread(
                    beam.Beam.ForcesOf(forces, frame.FirstColumn[member]),
                    loadOn(member, fibres.Areas[member])
                )
                : frame.ColumnsOf(member).Select(column => forces[column]);
        return [.. fibres.Structure.Assembly.Elements.SelectMany(OfMember)];
    }
}
