using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Validation;

namespace Redundancy;

// Limit analysis sees a frame as a fibre model: the same parts, with a FibreBeam for each beam. Its first rows of B,
// and the first columns of each member, are those of the frame.
public sealed partial class TrussModel
{
    private TrussModel? frame;

    /// <summary>How this fibre model was made; null for any other model.</summary>
    internal FibreLayout? FibreLayout => Structure.Source.Fibres?.Layout;

    /// <summary>The frame that a fibre model stands for, with its areas and its damage; else this model.</summary>
    internal TrussModel Frame =>
        Structure.Source.Fibres is { } fibres
            ? LazyInitializer.EnsureInitialized(ref frame, () => On(fibres.Frame))
            : this;

    /// <summary>
    /// The fibre model of a frame at its present areas. With safe cuts, whatever it carries the frame carries too.
    /// <see cref="WithAreas(IEnumerable{double})"/> leaves its fibres where they are, so its capacities and weights
    /// are linear in the areas.
    /// </summary>
    /// <param name="cuts">By member, the cuts that are not <see cref="SpanCuts.Halves"/>.</param>
    /// <exception cref="InvalidModelException">The section of a beam lacks a plastic property.</exception>
    internal TrussModel OnFibres(IReadOnlyDictionary<int, SpanCuts>? cuts = null)
    {
        if (FibreLayout is null && Validator.RequireStrength(Definition, "the load factor") is [_, ..] missing)
            throw new InvalidModelException([.. missing.Select(Locate)]);
        var layout = new FibreLayout(Frame.Structure.Assembly, Areas.Values, cuts ?? new Dictionary<int, SpanCuts>());
        return OnFibres(layout, cuts is null ? Frame.Structure.Source.WorstCaseConstraints : null);
    }

    /// <summary>The fibre model of the same frame with any layout.</summary>
    internal TrussModel WithLayout(FibreLayout layout) => OnFibres(layout, worstCaseConstraints: null);

    private TrussModel OnFibres(FibreLayout layout, Func<SparseColumns>? worstCaseConstraints)
    {
        var own = Frame.Structure;
        var source = own.Source.ForChanges() with
        {
            Family = own.Family,
            Fibres = (own, layout),
            WorstCaseConstraints = worstCaseConstraints,
        };
        var fibres = On(new Structure(stated, source));
        fibres.frame = Frame;
        return fibres;
    }

    private TrussModel On(Structure structure) =>
        new(stated, structure, Areas.Values, events: null, Warnings, locate, Assumptions);
}
