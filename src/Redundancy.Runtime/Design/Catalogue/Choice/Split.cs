namespace Redundancy.Design.Catalogue.Choice;

/// <summary>A question that divides the choices: does a group take an option before this one, or not?</summary>
/// <param name="Option">The first option of the dearer side.</param>
/// <param name="Share">The share of the group that a fractional point has on that side.</param>
internal readonly record struct Split(int Option, double Share)
{
    /// <summary>A share that is within this of 0 or 1 is that, but for rounding.</summary>
    private const double Whole = 1e-6;

    /// <summary>One split between each two options of a group that a point mixes.</summary>
    public static List<Split> Of(ChoiceProgram program, double[] point)
    {
        var splits = new List<Split>();
        for (int group = 0; group < program.GroupCount; group++)
        {
            double share = 0;
            int above = -1;
            for (int option = program.Start[group + 1] - 1; option >= program.Start[group]; option--)
            {
                if (point[option] <= Whole)
                    continue;
                if (share is > Whole and < 1 - Whole)
                    splits.Add(new Split((option + above + 1) / 2, share));
                share += point[option];
                above = option;
            }
        }

        return splits;
    }

    /// <summary>The allowed options, with the group held to one side.</summary>
    public bool[] Side(ChoiceProgram program, bool[] allowed, bool dearer)
    {
        int group = program.GroupOf[Option];
        bool[] side = [.. allowed];
        var other = dearer ? program.Start[group]..Option : Option..program.Start[group + 1];
        side.AsSpan(other).Clear();
        return side;
    }
}
