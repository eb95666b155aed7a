using System.Text.Json.Serialization;

namespace UncGen;

// The probability of an unweighted fit is NaN. The serializer does not look for this attribute on a base class.
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public partial class FitResult;

[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed partial class LineFit;
