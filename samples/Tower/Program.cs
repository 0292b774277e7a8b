using Tower;

var tower = WaterTower.Model;
Console.WriteLine($"{tower.Name}: {tower.Members.Count} members. The load factor multiplies the wind.");
Console.WriteLine($"  intact           {tower.Analyze().LoadFactor:F3}");

var worst = tower.WorstCase();
var governing = worst.Scenarios[0];
Console.WriteLine($"  any member lost  {worst.LoadFactor:F3}, as on losing {governing.Scenario}");
Console.WriteLine($"  then yielding    {string.Join(", ", governing.YieldingMembers)}");

var best = tower.Optimize();
Console.WriteLine($"The same steel, shared best among the groups, gives {best.LoadFactor:F3}.");
Console.WriteLine($"No design passes {best.Bound:F3}.");
foreach (var member in tower.Members.DistinctBy(member => member.Group))
{
    double before = tower.Areas[member];
    double after = best.Areas[member];
    Console.WriteLine($"  {member.Group,-12} {before,6:F0} -> {after,6:F0} {tower.Units.AreaSymbol}");
}
