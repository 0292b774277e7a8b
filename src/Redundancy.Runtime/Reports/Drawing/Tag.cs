using System.Numerics;

namespace Redundancy.Reports;

/// <summary>Small text that is centred on a point of the drawing, and stays the right way up.</summary>
/// <param name="Kind">Its class, by which the page shows and hides it.</param>
/// <param name="At">Its place.</param>
/// <param name="Along">The direction of its line; zero for level text.</param>
/// <param name="Text">Not yet escaped.</param>
/// <param name="Colour">That of the letters.</param>
/// <param name="Lift">How far its middle stands above that line, in pixels.</param>
internal sealed record Tag(string Kind, Vector3 At, Vector3 Along, string Text, string Colour, float Lift = 0)
{
    public const float FontSize = 11;

    /// <summary>A little above the mean width of a letter at that size, in pixels.</summary>
    private const float LetterWidth = 6;

    public float Width => LetterWidth * Text.Length;

    /// <summary>The unit vector along which it reads on the stage: to the right, or else upwards.</summary>
    public Vector2 ReadingDirection(Camera camera)
    {
        var image = camera.Flatten(Along);
        if (image.Length() < Stage.LeastImage)
            return Vector2.UnitX;
        image = Vector2.Normalize(image);
        bool isBackwards = Math.Abs(image.X) < Stage.LeastImage ? image.Y > 0 : image.X < 0;
        return isBackwards ? -image : image;
    }
}
