using Redundancy.Statics;

namespace Redundancy.Struts;

/// <summary>
/// Which joints of a design's struts are held sideways, intact and after damage, and what that leaves of each strut's
/// buckling load. It is thread-safe.
/// </summary>
/// <remarks>
/// Each joint has a hold: the compression up to which its braces keep it in line. The hold is zero if some mechanism
/// moves the joint sideways and bends the line there. Otherwise it follows from the stiffness of the members that meet
/// at the node. <see cref="JoinedStruts"/> turns the holds into buckling loads.
/// A rigid joint has no mechanism, so only its braces count. The bending of the line itself is no brace: it is what the
/// buckling load of the joined length stands for.
/// </remarks>
internal sealed class Bracing
{
    /// <summary>
    /// A beam whose ends can turn holds with 3EI/L³, and its columns give the 12EI/L³ of clamped ends.
    /// </summary>
    private const double BendingShare = 0.25;

    private readonly Structure structure;
    private readonly double[] areas;
    private readonly bool[]? assumedBraces;

    /// <summary>Null where every joint is rigid.</summary>
    private readonly Kinematics<FreedJoints>? kinematics;

    /// <summary>For each line, the greatest compression resistance in it. A joint that holds less is weak.</summary>
    private readonly double[] lineResistance;

    private readonly HashSet<int> intactSwayed = [];
    private readonly HashSet<int> intactKinked = [];

    /// <summary>The hold of each joint that is weak in the intact truss.</summary>
    private readonly Dictionary<int, double> intactWeak = [];

    private readonly Dictionary<int, Lengthening[]> intactByLine = [];

    /// <param name="structure">The truss.</param>
    /// <param name="areas">The area of each member.</param>
    /// <param name="assumedBraces">
    /// For an optimizer, whose areas are not known yet: the members that are taken to be stiff enough for any strut.
    /// The others brace nothing. Null takes every member as stiff as its area makes it.
    /// </param>
    public Bracing(Structure structure, double[] areas, bool[]? assumedBraces = null)
    {
        this.structure = structure;
        this.areas = areas;
        this.assumedBraces = assumedBraces;
        lineResistance = Array.ConvertAll(Lines.Lines, line => line.Members.Max(ResistanceOf));

        // A compression N takes N/L from the sideways stiffness of its ends, so a softer brace cannot make up for it.
        if (assumedBraces is null)
            LeastStiffness = Lines
                .Lines.SelectMany(line => line.Members)
                .Max(member => ResistanceOf(member) / member.Length);
        bool[] present = [.. structure.Sections.Select((section, column) => Restrains(column, section))];
        kinematics = Array.TrueForAll(Lines.Joints, joint => joint.IsRigid) ? null : Lines.KinematicsOf(present);
        foreach (var freed in kinematics?.Intact ?? [])
        {
            intactSwayed.UnionWith(freed.Swayed);
            intactKinked.UnionWith(freed.Kinked);
        }

        var undamaged = new ScenarioSections(structure, []);
        for (int joint = 0; joint < Lines.Joints.Length; joint++)
            AddIfWeak(intactWeak, joint, intactSwayed.Contains(joint) && intactKinked.Contains(joint), undamaged);
        foreach (int line in intactWeak.Keys.Select(Lines.LineOfJoint).Distinct())
            intactByLine[line] = Join(line, intactWeak, undamaged);
    }

    /// <summary>A column that is no stiffer than this passes no restraint on from one node to the next.</summary>
    public double LeastStiffness { get; }

    public StrutLines Lines => structure.StrutLines;

    /// <summary>What the bracing does after some events.</summary>
    /// <param name="events">The events, in the model's order.</param>
    /// <param name="damaged">What they leave of their own columns.</param>
    public DamagedBracing After(IReadOnlyList<DamageEvent> events, ScenarioSections damaged)
    {
        // The joints whose hold may differ from the intact one: those that a new mechanism frees, and those at damage.
        var opened = kinematics?.OpenedBy(LostColumns(events)) ?? [];
        HashSet<int> swayed = [.. opened.SelectMany(freed => freed.Swayed)];
        HashSet<int> kinked = [.. opened.SelectMany(freed => freed.Kinked)];
        HashSet<int> touched = [.. swayed, .. kinked, .. damaged.ChangedColumns.SelectMany(JointsAtEndsOf)];
        var weak = new Dictionary<int, double>(intactWeak);
        foreach (int joint in touched)
        {
            bool sways = swayed.Contains(joint) || intactSwayed.Contains(joint);
            bool kinks = kinked.Contains(joint) || intactKinked.Contains(joint);
            weak.Remove(joint);
            AddIfWeak(weak, joint, sways && kinks, damaged);
        }

        int[] weakLines = [.. weak.Keys.Select(Lines.LineOfJoint).Distinct()];
        var touchedLines = touched.Select(Lines.LineOfJoint).ToHashSet();
        var struts = weakLines.SelectMany(line =>
            touchedLines.Contains(line) ? Join(line, weak, damaged) : intactByLine[line]
        );
        return new DamagedBracing([.. struts], weakLines, OpensMechanism: opened.Count > 0);
    }

    /// <summary>
    /// The columns that restrain in the intact truss and no longer do after some events, event by event.
    /// </summary>
    public List<int> LostColumns(IEnumerable<DamageEvent> events)
    {
        var lost = new List<int>();
        if (kinematics is null)
            return lost;
        foreach (var damage in events)
        {
            bool IsLost(int column) =>
                kinematics.Present[column] && !Restrains(column, structure.Sections[column].Damaged(damage.Residual));
            lost.AddRange([.. damage.Columns.Where(IsLost).Except(lost)]);
        }

        return lost;
    }

    /// <inheritdoc cref="Kinematics{T}.RowOf"/>
    public ReadOnlySpan<double> SelfStressRowOf(int column) => kinematics!.RowOf(column);

    /// <summary>The joints at the two nodes of a column.</summary>
    public IEnumerable<int> JointsAtEndsOf(int column)
    {
        var (from, to) = structure.EndsOf(column);
        return Lines.JointsAt[from].Concat(Lines.JointsAt[to]);
    }

    /// <summary>The same, for a caller that has not worked out the damage.</summary>
    public DamagedBracing After(IReadOnlyList<DamageEvent> events) =>
        After(events, new ScenarioSections(structure, [.. events]));

    private int AxialColumn(Member member) => structure.Assembly.FirstColumn[member.Index];

    private double ResistanceOf(Member member) =>
        structure.Sections[AxialColumn(member)].Compression(areas[member.Index]);

    /// <summary>A member without a modulus, or one that is assumed to work, is rigid.</summary>
    private double StiffnessOf(int column, Section section)
    {
        int member = structure.Assembly.MemberOf[column];
        if (section.IsLost || areas[member] == 0 || assumedBraces?[member] == false)
            return 0;
        bool isRigid = assumedBraces is not null || section.StiffnessPerArea == 0;
        return isRigid ? SidewaysSprings.Rigid : section.Stiffness(areas[member]);
    }

    /// <summary>
    /// However soft a beam is in bending, it is no mechanism: the stability factor measures that sway.
    /// </summary>
    private bool Restrains(int column, Section section) =>
        StiffnessOf(column, section) > (structure.Assembly.IsMoment(column) ? 0 : LeastStiffness);

    private void AddIfWeak(Dictionary<int, double> weak, int index, bool isFree, ScenarioSections damaged)
    {
        var joint = Lines.Joints[index];

        // A lost member still adds its length. A strut that it leaves with a free end is no stronger than that, and
        // more damage then never helps.
        if (areas[joint.First.Index] == 0 || areas[joint.Second.Index] == 0)
            return;
        double hold = isFree && !joint.IsRigid ? 0 : SpringsAt(index, damaged).LeastStiffness / joint.StiffnessPerForce;
        if (hold < lineResistance[Lines.LineOfJoint(index)])
            weak[index] = hold;
    }

    private SidewaysSprings SpringsAt(int index, ScenarioSections damaged)
    {
        var joint = Lines.Joints[index];
        var springs = new SidewaysSprings(joint.Sideways);
        foreach (var member in Lines.Braces[index])
        {
            var element = structure.Assembly.Elements[member.Index];
            for (int k = 0; k < element.ColumnCount; k++)
            {
                int column = AxialColumn(member) + k;
                var section = damaged[column];
                double stiffness = StiffnessOf(column, section);
                if (structure.Assembly.IsMoment(column))
                    stiffness *= member == joint.First || member == joint.Second ? 0 : BendingShare;
                var atNode = element.From == joint.Node ? element.Column(k).AtFrom : element.Column(k).AtTo;
                if (stiffness > 0)
                    springs.Add(atNode.Force, stiffness, section.IsCable);
            }
        }

        return springs;
    }

    private Lengthening[] Join(int line, Dictionary<int, double> weak, ScenarioSections damaged) =>
        new JoinedStruts(Lines, Lines.Lines[line], weak).Of(member => damaged[AxialColumn(member)], areas);
}

/// <summary>What some events leave of a truss's bracing.</summary>
/// <param name="Struts">The struts that buckle over more than their own length.</param>
/// <param name="WeakLines">The lines that have a weak joint.</param>
/// <param name="OpensMechanism">Whether the truss has a mechanism that it did not have intact.</param>
internal sealed record DamagedBracing(Lengthening[] Struts, int[] WeakLines, bool OpensMechanism);
