using System.Collections.Concurrent;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The derivatives of the pieces of an elastic measure of a frame, at one design. It is thread-safe.</summary>
internal sealed class FrameSlopes(AreaSpace space, double[] x, ElasticMeasure measure, Work work)
{
    private readonly Neighbours<ElasticProblem> problems = new(x, values => new(space.Design(values), work.Inner(1)));
    private readonly ConcurrentDictionary<(string Name, bool IsSudden), Neighbours<Values>> states = [];

    /// <param name="name">Names the scenario.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="isSudden">Which of its states.</param>
    /// <param name="piece">One of the pieces of that state.</param>
    /// <param name="scale">Divides the piece.</param>
    public Derivatives Of(string name, Scored scenario, bool isSudden, Piece piece, double scale)
    {
        var near = states.GetOrAdd((name, isSudden), _ => problems.Select(each => ValuesOf(each, scenario, isSudden)));
        double Response(Values values) => values.GetValueOrDefault((piece.Kind, piece.Index), piece.Value) / scale;
        double[] gradient = near.Gradient(piece.Value / scale, Response);
        return new Derivatives(gradient, Sensitivities.ReciprocalCurvature(gradient, x), Intercept: null);
    }

    private Values ValuesOf(ElasticProblem problem, Scored scenario, bool isSudden)
    {
        var both = ElasticSearch.Analyze(problem, scenario, work);
        Values values = [];
        if ((isSudden ? both.Sudden : both.Static) is not { IsCollapsed: false } state)
            return values;
        foreach (var piece in measure.Pieces(state, space))
            values[(piece.Kind, piece.Index)] = piece.Value;
        return values;
    }

    private sealed class Values : Dictionary<(string Kind, int Index), double>;
}
