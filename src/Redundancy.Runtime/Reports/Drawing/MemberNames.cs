using System.Numerics;

namespace Redundancy.Reports;

/// <summary>Writes ids along the members: first those that are damaged or govern, then others that have room.</summary>
internal static class MemberNames
{
    public const string Kind = "names";

    /// <summary>A longer id is cut, as it would lie across the whole drawing.</summary>
    private const int MostLetters = 24;

    /// <summary>The ids of more governing members than this would hide their colours.</summary>
    private const int MostPickedOut = 16;

    /// <summary>Two members whose middles are nearer than this, in pixels, cross there.</summary>
    private const float CrossingDistance = 8;

    /// <summary>An id that matters may stand this much further off, in pixels, to clear a cross or a ripple.</summary>
    private const float SymbolRoom = 7;

    /// <summary>The places that are tried along a member. The later ones clear a crossing in the middle.</summary>
    private static readonly float[] Places = [0.5f, 0.27f, 0.73f];

    /// <param name="scene">The drawing, with its pens.</param>
    /// <param name="namesAll">Whether the members that neither govern nor are damaged are named too.</param>
    public static void AddTo(Scene scene, bool namesAll)
    {
        var view = scene.View;
        Member[] drawn = [.. view.Model.Members.Where(member => scene.PenOf[member.Index] is not null)];
        if (namesAll)
            KeepCrossingsClear(scene, drawn);

        Pen PenOf(Member member) => scene.PenOf[member.Index]!;
        Member[] pickedOut =
        [
            .. drawn
                .Where(member => MemberPens.PicksOut(PenOf(member), view))
                .OrderByDescending(member => PenOf(member).Layer)
                .ThenByDescending(member => Severity(scene, member.Index))
                .Take(MostPickedOut),
        ];
        foreach (var member in pickedOut)
            scene.Layout.TryAdd([
                .. Alternatives(scene, member, Ink.Text),
                .. Alternatives(scene, member, Ink.Text, SymbolRoom),
            ]);
        if (!namesAll)
            return;
        foreach (var member in drawn.Except(pickedOut))
        {
            float length = Vector2.Distance(scene.OnStage(member, 0), scene.OnStage(member, 1));
            scene.Layout.TryAdd(Alternatives(scene, member, Ink.Muted).Where(tag => tag.Width < length));
        }
    }

    private static double Severity(Scene scene, int member) =>
        scene.View.Ranking is { } ranking
            ? (ranking.LowIsWorse ? -1 : 1) * ranking.Values[member]
            : scene.Results.Utilizations?[member] ?? 0;

    private static IEnumerable<Tag> Alternatives(Scene scene, Member member, string colour, float further = 0)
    {
        float lift = (float)scene.PenOf[member.Index]!.Width / 2 + TagLayout.Radius + 2 + further;
        string text = Words.Shorten(member.Id, MostLetters);
        return from place in Places
               from side in new[] { lift, -lift }
               select new Tag(Kind, scene.Space.At(member, place), scene.Space.Along(member), text, colour, side);
    }

    private static void KeepCrossingsClear(Scene scene, Member[] drawn)
    {
        Vector2[] middles = Array.ConvertAll(drawn, member => scene.OnStage(member, 0.5));
        foreach (var middle in middles)
        {
            if (middles.Count(other => Vector2.Distance(middle, other) < CrossingDistance) > 1)
                scene.Layout.KeepClear(middle, TagLayout.Radius);
        }
    }
}
