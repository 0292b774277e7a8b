using Redundancy;

namespace WebService;

/// <summary>A request whose body is a model file.</summary>
/// <param name="Http">The request.</param>
/// <param name="Limits">The server's limits.</param>
/// <param name="LoadFactor">From the query: the load factor that is required, if any.</param>
/// <param name="Page">From the query: whether to answer with the HTML page, in place of JSON.</param>
public sealed record Question(HttpContext Http, Limits Limits, double? LoadFactor, bool? Page)
{
    public async Task<IResult> Answer(Func<TrussModel, CancellationToken, Report> calculate)
    {
        if (LoadFactor is { } required && !(double.IsFinite(required) && required >= 0))
            return Refuse("The load factor must be finite and not negative.");
        try
        {
            // snippet: web-answer
            // Parse opens no files, so a model that names tables is refused.
            using var body = new StreamReader(Http.Request.Body);
            var model = TrussModel.Parse(await body.ReadToEndAsync(Http.RequestAborted));
            if (model.Members.Count > Limits.Members)
                return TooLarge($"A model may have at most {Limits.Members} members.");

            // The calculation ends when the time is up, or when the client goes away.
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(Http.RequestAborted);
            stop.CancelAfter(TimeSpan.FromSeconds(Limits.Seconds));
            var report = await OnOwnThread(() => calculate(model, stop.Token).WithCheck(stop.Token));
            Http.RequestAborted.ThrowIfCancellationRequested();
            return Page == true ? Results.Content(report.ToHtml(), "text/html; charset=utf-8") : Results.Ok(report);
            // end-snippet
        }
        catch (InvalidModelException invalid)
        {
            return Refuse("The model has errors.", invalid.Findings);
        }
        catch (Exception refused) when (refused is ArgumentException or NotSupportedException)
        {
            // The model is valid, but does not suit the question.
            return Refuse(refused.Message);
        }
        catch (BadHttpRequestException large) when (large.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return TooLarge($"A model may have at most {Limits.Bytes} bytes.");
        }
    }

    /// <summary>Calculations on the thread pool could keep it from serving requests and firing the timer.</summary>
    private static Task<Report> OnOwnThread(Func<Report> calculate) =>
        Task.Factory.StartNew(calculate, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static IResult Refuse(string summary, IReadOnlyList<Finding>? findings = null) =>
        Results.BadRequest(new Refusal("invalid", summary, findings ?? []));

    private static IResult TooLarge(string summary) =>
        Results.Json(new Refusal("invalid", summary, []), statusCode: StatusCodes.Status413PayloadTooLarge);
}
