using System.Numerics;

namespace Redundancy.Reports;

/// <summary>The bending moments, drawn on the side that they put in tension, with the values of their peaks.</summary>
internal static class MomentDiagram
{
    public const string Kind = "moments";

    // The greatest moment is drawn as a share of the mean member, within what shows and fits the margin, in pixels.
    private const double DepthPerLength = 0.25;
    private const double LeastDepth = 16;
    private const double GreatestDepth = 44;

    /// <summary>A member with less than this share of the greatest moment has a diagram under a pixel deep.</summary>
    private const double VisibleShare = 0.02;

    /// <summary>A peak below this share of the greatest is not worth its room.</summary>
    private const double LabelledShare = 0.1;

    /// <summary>A hinge within this share of the length of a peak is at that peak.</summary>
    private const double SamePlace = 0.01;

    /// <summary>The value of an end moment moves inwards by these shares of the length until it has room.</summary>
    private static readonly double[] Insets = [0.06, 0.14, 0.22];

    public static void AddTo(Scene scene, FrameForces forces)
    {
        var model = scene.View.Model;
        Bending[] aboutY = [.. forces.Select(each => new Bending(each, IsAboutY: true))];
        Bending[] aboutZ = [.. forces.Select(each => new Bending(each, IsAboutY: false))];
        double greatest = aboutY.Concat(aboutZ).Max(each => each.Greatest);
        if (greatest <= Words.Noise * forces.Max(each => Math.Abs(each.AtFrom.N) * each.Member.Length))
            return;

        double scale = scene.Reach(DepthPerLength, LeastDepth, GreatestDepth) / greatest;
        Vector3 Offset(Bending bending, double place) => scene.Space.Turn(bending.Side, -scale * bending.At(place));
        Vector3[] Outline(Bending bending)
        {
            var member = bending.Forces.Member;
            var places = bending.IsCurved ? Detail.PlacesAlong(model.Members.Count).Append(bending.Vertex) : [0, 1];
            var curve = places.Order().Select(place => scene.Space.At(member, place) + Offset(bending, place));
            return [scene.Space.At(member, 0), .. curve, scene.Space.At(member, 1)];
        }

        foreach (var all in new[] { aboutY, aboutZ })
        {
            Bending[] shown = Array.FindAll(all, each => each.Greatest > VisibleShare * greatest);
            if (shown.Length == 0)
                continue;
            var pen = new Pen(0, shown[0].Colour, Detail.DiagramWidth(model.Members.Count)) { IsFilled = true };
            scene.Traces.Add(Trace.Of(Kind, pen, shown.Select(Outline)));
            string name = model.Dimension == 2 ? "Moment" : shown[0].Name;
            string most = $"{Words.Number(shown.Max(each => each.Greatest), Words.ShortDigits)} {model.Units.Moment()}";
            scene.Legend.Add((pen.Swatch, $"{name} on the tension side, up to {most}"));
        }

        var peaks = aboutY
            .Concat(aboutZ)
            .SelectMany(bending => new[] { 0, 1, bending.Vertex }.Distinct().Select(place => (bending, place)))
            .Where(peak => Math.Abs(peak.bending.At(peak.place)) >= LabelledShare * greatest)
            .OrderByDescending(peak => Math.Abs(peak.bending.At(peak.place)));
        Label(scene, peaks.Take(Detail.MostPeaks(model.Dimension)), Offset);
    }

    private static void Label(
        Scene scene,
        IEnumerable<(Bending Bending, double Place)> peaks,
        Func<Bending, double, Vector3> offsetAt
    )
    {
        var written = new HashSet<(Vector3 At, string Text)>();
        foreach (var (bending, place) in peaks)
        {
            // Two members that meet at a corner have one moment.
            var member = bending.Forces.Member;
            string text = Words.Number(Math.Abs(bending.At(place)), Words.ShortDigits);
            bool isAtHinge = scene.View.Hinges.Any(hinge =>
                hinge.Member.Index == member.Index && Math.Abs(hinge.Place - place) < SamePlace
            );
            if (scene.Results.IsNotUnique[member.Index] && !isAtHinge)
                text = $"({text})";
            if (!written.Add((scene.Space.At(member, place), text)))
                continue;
            var offset = offsetAt(bending, place);
            var beyond = offset + Vector3.Normalize(offset) * (TagLayout.Radius + 2) / scene.Camera.Scale;
            var places = place is > 0 and < 1 ? [place] : Insets.Select(inset => Math.Abs(place - inset));
            var along = scene.Space.Along(member);
            scene.Layout.TryAdd(
                places.Select(at => new Tag(Kind, scene.Space.At(member, at) + beyond, along, text, bending.Colour))
            );
        }
    }

    /// <summary>The moment of one member about one of its axes.</summary>
    private sealed record Bending(MemberForces Forces, bool IsAboutY)
    {
        public string Name => IsAboutY ? "Strong-axis moment" : "Weak-axis moment";

        public string Colour => IsAboutY ? Ink.StrongMoment : Ink.WeakMoment;

        /// <summary>The side that a positive moment compresses.</summary>
        public TrussVector Side => IsAboutY ? Forces.AxisZ : Forces.AxisY;

        public bool IsCurved => (IsAboutY ? Forces.Span.Load.Z : Forces.Span.Load.Y) != 0;

        public double Vertex => IsAboutY ? Forces.Span.VertexOfMy : Forces.Span.VertexOfMz;

        public double Greatest => Math.Abs(At(IsAboutY ? Forces.PlaceOfGreatestMy : Forces.PlaceOfGreatestMz));

        public double At(double place) => IsAboutY ? Forces.At(place).My : Forces.At(place).Mz;
    }
}
