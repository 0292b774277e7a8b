using System.Numerics;

namespace Redundancy.Reports;

/// <summary>Takes tags as long as they hide neither each other nor a symbol, as the scene's camera sees them.</summary>
internal sealed class TagLayout(Camera camera)
{
    /// <summary>A tag counts as a row of discs, each about as high as its letters. In pixels.</summary>
    public const float Radius = 5.5f;

    private readonly List<(Vector2 Centre, float Radius)> taken = [];

    public List<Tag> Tags { get; } = [];

    /// <summary>Points along the middle of every tag, and of all else that is kept clear.</summary>
    public IEnumerable<Vector2> Points => taken.Select(disc => disc.Centre);

    public void KeepClear(Vector2 centre, float radius) => taken.Add((centre, radius));

    /// <summary>Keeps clear a line of text.</summary>
    public void KeepClear(Vector2 start, Vector2 end) => taken.AddRange(Discs(start, end).Select(at => (at, Radius)));

    /// <summary>Adds the first of some alternatives that has room, and returns whether one had.</summary>
    public bool TryAdd(IEnumerable<Tag> alternatives)
    {
        bool IsFree(Vector2 at) =>
            camera.Shows(at) && taken.TrueForAll(disc => Vector2.Distance(at, disc.Centre) > Radius + disc.Radius);
        if (alternatives.FirstOrDefault(each => DiscsOf(each).All(IsFree)) is not { } tag)
            return false;
        Add(tag);
        return true;
    }

    public void Add(Tag tag)
    {
        Tags.Add(tag);
        taken.AddRange(DiscsOf(tag).Select(at => (at, Radius)));
    }

    private static IEnumerable<Vector2> Discs(Vector2 start, Vector2 end)
    {
        int steps = 1 + (int)(Vector2.Distance(start, end) / Radius);
        return Enumerable.Range(0, steps + 1).Select(step => Vector2.Lerp(start, end, (float)step / steps));
    }

    private IEnumerable<Vector2> DiscsOf(Tag tag)
    {
        var along = tag.ReadingDirection(camera);
        var centre = camera.Project(tag.At) + tag.Lift * new Vector2(along.Y, -along.X);
        var half = along * Math.Max(0, tag.Width / 2 - Radius / 2);
        return Discs(centre - half, centre + half);
    }
}
