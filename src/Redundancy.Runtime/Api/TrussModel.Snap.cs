using Redundancy.Execution;
using Redundancy.Snapping;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Undoes the rounding of coordinates: moves nodes as little as it can, so that nearly straight lines of members
    /// and nearly flat joints become exact, intact and after a loss of up to α events. A support moves only if nothing
    /// else will do.
    /// </summary>
    /// <param name="distance">
    /// The furthest that a node may move, in the model's unit of length. Twice the step of the rounding serves well.
    /// </param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>The new model, on which the handles of this one work, and what moved.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The distance is not a positive, finite number.</exception>
    public SnapResult Snap(double distance, CancellationToken cancellationToken = default)
    {
        if (!double.IsFinite(distance) || distance <= 0)
            throw new ArgumentOutOfRangeException(
                nameof(distance),
                distance,
                "The distance must be a positive number."
            );
        var work = Work.Start(cancellationToken: cancellationToken);
        var (truss, inexact) = new Snapper(Definition, Structure.Topology, distance, work).Run();

        var structure = new Structure(truss, Structure.SourceOfEdits);
        var model = new TrussModel(truss, structure, Areas.Values, events: null, Warnings, locate);
        var moves = model
            .Nodes.Select(node => new NodeMove(node, Nodes[node.Index].At))
            .Where(move => move.Distance > 0)
            .OrderByDescending(move => move.Distance);
        return new SnapResult(this, model, distance, [.. moves], [.. inexact.Select(node => model.Nodes[node])]);
    }
}
