namespace Redundancy.Design.Catalogue.Choice;

/// <summary>The best choice of one search, and the least cost of all the choices that it has set aside.</summary>
/// <param name="ceiling">Only a choice that costs less than this is of use.</param>
/// <param name="gap">A choice must be cheaper than the best by this share to be worth seeking.</param>
/// <param name="accepts">A last test of a choice that meets the rows.</param>
internal sealed class ChoiceRecord(double ceiling, double gap, Func<int[], bool> accepts)
{
    public int[]? Best { get; private set; }

    /// <summary>The cost of the best choice, or else the ceiling.</summary>
    public double Ceiling { get; private set; } = ceiling;

    /// <summary>Choices that cannot cost less than this are set aside.</summary>
    public double Cutoff => Ceiling / (1 + gap);

    /// <summary>When the search has ended: no acceptable choice costs less.</summary>
    public double Bound { get; private set; } = ceiling;

    /// <summary>Whether the search has ruled out every choice below the cutoff.</summary>
    public bool IsClosed => Bound >= Cutoff;

    /// <summary>Takes a choice that meets the rows of a program.</summary>
    public void Offer(ChoiceProgram program, int[]? choice)
    {
        if (choice is null || !(program.CostOf(choice) < Ceiling))
            return;
        int[] original = Array.ConvertAll(choice, option => program.Source[option]);
        if (!accepts(original))
            return;
        Best = original;
        Ceiling = program.CostOf(choice);
        SetAside(Ceiling);
    }

    /// <summary>Notes that some choices, which cost at least so much, will not be searched.</summary>
    public void SetAside(double bound) => Bound = Math.Min(Bound, bound);

    /// <summary>Sets some choices aside if their bound reaches the cutoff.</summary>
    public bool Prunes(double bound)
    {
        if (!(bound >= Cutoff))
            return false;
        SetAside(bound);
        return true;
    }

    /// <summary>Forbids the options whose own bound reaches the cutoff.</summary>
    public void Prune(PriceBound bound, bool[] allowed)
    {
        for (int option = 0; option < allowed.Length; option++)
            allowed[option] = allowed[option] && !Prunes(bound.With(option));
    }
}
