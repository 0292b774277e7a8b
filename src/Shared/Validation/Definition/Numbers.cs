using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The ranges that numbers and vectors must lie in. Each test is written so that NaN fails it.</summary>
internal sealed class Numbers(TrussDefinition truss, ProblemList problems)
{
    /// <summary>That of most nodes, so that one odd node is blamed and not all the others.</summary>
    public int Dimension { get; } =
        (2 * truss.Nodes.Count(node => node.At.Dimension == 3) - truss.Nodes.Count) switch
        {
            > 0 => 3,
            < 0 => 2,
            _ => truss.Dimension,
        };

    /// <summary>"truss" or "frame", found once for all the findings.</summary>
    public string Noun { get; } = truss.Noun();

    public static bool IsPositive(double? value) => value is >= Limits.SmallestPositive and <= Limits.LargestNumber;

    public static bool IsNotNegative(double? value) =>
        value is 0 or (>= Limits.SmallestNonzero and <= Limits.LargestNumber);

    public static bool IsBounded(TrussVector vector) =>
        Math.Abs(vector.X) <= Limits.LargestNumber
        && Math.Abs(vector.Y) <= Limits.LargestNumber
        && Math.Abs(vector.Z) <= Limits.LargestNumber;

    public static bool IsZero(TrussVector vector) => vector is { X: 0, Y: 0, Z: 0 };

    public void Positive(double? value, Place place, string key, string quantity)
    {
        if (value is not { } number || IsPositive(number))
            return;
        string range = number <= 0 ? "greater than 0" : Size(number, Limits.SmallestPositive);
        Report(place, key, quantity, number, range);
    }

    public void NotNegative(double? value, Place place, string key, string quantity)
    {
        if (value is { } number && !IsNotNegative(number))
            Report(place, key, quantity, number, number < 0 ? "at least 0" : Size(number, Limits.SmallestNonzero));
    }

    public void Residual(double? value, Place place)
    {
        if (value is { } number && !(number is >= 0 and < 1))
            Report(place, "residual", "residual", number, "at least 0 and below 1");
        else
            NotNegative(value, place, "residual", "residual");
    }

    public void Share(double? value, Place place, string key, string quantity)
    {
        if (value is { } number && !(number is >= 0 and <= 1))
            Report(place, key, quantity, number, "from 0 to 1");
    }

    public void AtLeastOne(double? value, Place place, string key, string quantity)
    {
        if (value is { } number && number < 1)
            Report(place, key, quantity, number, "at least 1");
        else
            Positive(value, place, key, quantity);
    }

    public void MaxEvents(int? value, Place place)
    {
        if (value < 0)
            Report(place, "maxEvents", "number of events", value.Value, "at least 0");
    }

    public void Position(TrussVector at, Place place)
    {
        CheckDimension(at, place, "at", "position");
        CheckBounds(at, place, "at", "position");
    }

    /// <summary>A force or a direction, whose size divides other numbers.</summary>
    public void Action(TrussVector vector, Place place, string key, string quantity)
    {
        CheckDimension(vector, place, key, quantity);
        CheckSize(vector, place, key, quantity);
    }

    public void Load(LoadDefinition load, Place place)
    {
        if (load.StatesForce)
            Action(load.Force, place, "force", "force");
        if (load.Distributed is { } distributed)
            Action(distributed, place, "distributed", "distributed force");
        if (load.Moment is { } moment)
            Moment(moment, place);
    }

    private static string Size(double number, double smallest)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
            return "a finite number";
        if (Math.Abs(number) > Limits.LargestNumber)
            return FormattableString.Invariant($"at most {Limits.LargestNumber}");
        string orZero = smallest < Limits.SmallestPositive ? "0 or " : "";
        return FormattableString.Invariant($"{orZero}at least {smallest}");
    }

    private void Moment(TrussVector moment, Place place)
    {
        if (moment.Dimension != 3)
            problems.Add(
                Rules.MixedDimensions,
                place.Key("moment"),
                $"The moment of {place} has 2 components; a moment has 3, and in a plane is (0, 0, moment)"
            );
        else if (Dimension == 2 && IsBounded(moment) && (moment.X != 0 || moment.Y != 0))
            problems.Add(
                Rules.MixedDimensions,
                place.Key("moment"),
                $"The moment of {place} is {moment}, but the model is 2D, where a moment is about z alone"
            );
        CheckSize(moment, place, "moment", "moment");
    }

    private void CheckSize(TrussVector vector, Place place, string key, string quantity)
    {
        if (CheckBounds(vector, place, key, quantity) && !IsZero(vector) && vector.Length < Limits.SmallestNonzero)
            problems.Add(
                Rules.OutOfRange,
                place.Key(key),
                $"The {quantity} of {place} is {vector}; its size must be {Size(0, Limits.SmallestNonzero)}"
            );
    }

    private void CheckDimension(TrussVector vector, Place place, string key, string quantity)
    {
        if (vector.Dimension != Dimension && truss.Nodes.Count > 0)
            problems.Add(
                Rules.MixedDimensions,
                place.Key(key),
                $"The {quantity} of {place} has {vector.Dimension} components, but the {Noun} is {Dimension}D"
            );
    }

    private bool CheckBounds(TrussVector vector, Place place, string key, string quantity)
    {
        if (IsBounded(vector))
            return true;
        problems.Add(
            Rules.OutOfRange,
            place.Key(key),
            $"The {quantity} of {place} is {vector}; "
                + $"its components must be finite and at most {Limits.LargestNumber} in size"
        );
        return false;
    }

    private void Report(Place place, string key, string quantity, double number, string range) =>
        problems.Add(Rules.OutOfRange, place.Key(key), $"The {quantity} of {place} is {number:G6}; it must be {range}");
}
