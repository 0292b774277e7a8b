using System.Numerics;

namespace Redundancy.Reports;

/// <summary>Lines that lie under the members and turn with them: a moved shape, a diagram or a dimension.</summary>
/// <param name="Kind">The class of its path, by which the page shows and hides it.</param>
/// <param name="Pen">How it is stroked and filled.</param>
/// <param name="Points">In the coordinates of <see cref="Space"/>.</param>
/// <param name="Lines">Each runs through some of the points, by index.</param>
internal sealed record Trace(string Kind, Pen Pen, Vector3[] Points, int[][] Lines)
{
    public static Trace Of(string kind, Pen pen, IEnumerable<Vector3[]> lines)
    {
        List<Vector3> points = [];
        int[] Add(Vector3[] line)
        {
            points.AddRange(line);
            return [.. Enumerable.Range(points.Count - line.Length, line.Length)];
        }

        int[][] indices = [.. lines.Select(Add)];
        return new(kind, pen, [.. points], indices);
    }
}
