namespace Redundancy.Tests.Elastic;

/// <summary>Counts the cases that put a property to the test, so that it cannot pass by skipping them.</summary>
internal sealed class Share(string what)
{
    private int reached;
    private int all;

    /// <summary>Counts a case, and returns whether it is of the kind.</summary>
    public bool Count(bool isOfKind)
    {
        all++;
        if (isOfKind)
            reached++;
        return isOfKind;
    }

    public void AssertAbove(double share) => Assert.True(reached > share * all, $"Only {reached} of {all} {what}.");
}
