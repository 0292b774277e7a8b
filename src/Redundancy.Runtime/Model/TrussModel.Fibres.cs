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
    /// <see cref="WithAreas"/> leaves its fibres where they are, so its capacities and weights are linear in the areas.
    /// </summary>
    /// <param name="cuts">By member, the cuts that are not <see cref="SpanCuts.Halves"/>.</param>
    /// <exception cref="InvalidModelException">The section of a beam lacks a plastic property.</exception>
    internal TrussModel OnFibres(IReadOnlyDictionary<int, SpanCuts>? cuts = null)
    {
        var own = Frame.Structure;
        if (FibreLayout is null && Validator.RequireStrength(Definition, "the load factor") is [_, ..] missing)
            throw new InvalidModelException([.. missing.Select(Locate)]);
        var layout = new FibreLayout(own.Assembly, Areas.Values, cuts ?? new Dictionary<int, SpanCuts>());
        var source = own.Source.ForChanges() with
        {
            Family = own.Family,
            Fibres = (own, layout),
            WorstCaseConstraints = cuts is null ? own.Source.WorstCaseConstraints : null,
        };
        var fibres = On(new Structure(stated, source));
        fibres.frame = Frame;
        return fibres;
    }

    private TrussModel On(Structure structure) =>
        new(stated, structure, Areas.Values, events: null, Warnings, locate, Assumptions);
}
