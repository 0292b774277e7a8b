namespace Redundancy.Files;

/// <summary>Nastran's components: 1 to 3 are translations, and 4 to 6 rotations about the same axes.</summary>
internal readonly record struct Components(Axes Translations, Axes Rotations)
{
    public static Components operator |(Components a, Components b) =>
        new(a.Translations | b.Translations, a.Rotations | b.Rotations);

    public static Components Of(string digits)
    {
        Axes From(char first) =>
            (Axes)Enumerable.Range(0, 3).Where(axis => digits.Contains((char)(first + axis))).Sum(axis => 1 << axis);
        return new Components(From('1'), From('4'));
    }
}
