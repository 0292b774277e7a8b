using Framework;

// Runs the samples that are named, or all of them.
Dictionary<string, Action> samples = new()
{
    ["elastic"] = ElasticSample.Run,
    ["buckling"] = BucklingSample.Run,
    ["collapse"] = CollapseSample.Run,
    ["stability"] = StabilitySample.Run,
    ["rating"] = RatingSample.Run,
    ["criticality"] = CriticalitySample.Run,
    ["requirements"] = RequirementsSample.Run,
    ["results"] = ResultsSample.Run,
    ["damage"] = DamageSample.Run,
    ["rollers"] = RollerSample.Run,
    ["snap"] = SnapSample.Run,
    ["sqp"] = SqpSample.Run,
};
if (args.Except(samples.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no sample '{unknown}'. Choose from: {string.Join(", ", samples.Keys)}.");
    return 2;
}

foreach (string name in args.Length > 0 ? args : [.. samples.Keys])
{
    Console.WriteLine($"== {name}");
    samples[name]();
}

return 0;
