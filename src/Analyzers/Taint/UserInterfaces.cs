using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises the text that a window shows: in controls, dialogs and the bound properties of view models.</summary>
internal static class UserInterfaces
{
    /// <summary>
    /// Whether a view may be bound to a member: a public property of a view model, or the field that one is generated from.
    /// </summary>
    public static bool IsBindable(ISymbol member)
    {
        bool isExposed = member is IPropertySymbol { DeclaredAccessibility: Accessibility.Public }
            || member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ObservablePropertyAttribute");
        return isExposed && member.ContainingType.SelfAndSupertypes().Any(IsViewModel);
    }

    /// <summary>Whether a control shows what is assigned to this property.</summary>
    public static bool IsCaption(ISymbol member) => member switch
    {
        IPropertySymbol { Name: "Text" } text => text.Type.IsString(),
        IPropertySymbol { Name: "Content" or "Caption" or "Title" or "Header" or "ToolTip" or "ToolTipText" } =>
            IsControl(member.ContainingType),
        _ => false,
    };

    /// <summary>Whether a call shows its arguments: in a dialog, a text box, a status line, or a new row of a list or a table.</summary>
    public static bool ShowsArguments(IOperation call, IMethodSymbol method) => method.Name switch
    {
        "Show" => method.ContainingType.Name == "MessageBox",
        "DisplayAlert" or "AppendText" => IsControl(method.ContainingType),
        "Report" => method.ContainingType.IsSystemType("IProgress") && method.Parameters[0].Type.IsString(),
        "SetText" => method.ContainingType.Name == "Clipboard",
        "AddRow" => method.ContainingType.Name is "TableExtensions" or "GridExtensions" or "ConsoleTable",
        "Add" => call.Receiver() is IPropertyReferenceOperation { Property: { Name: "Items" or "Rows" } list }
            && IsControl(list.ContainingType),
        _ => false,
    };

    private static bool IsViewModel(ITypeSymbol type) =>
        type.Name is "INotifyPropertyChanged" or "ObservableObject" or "ComponentBase" or "PageModel"
        || type.Name.EndsWith("ViewModel", StringComparison.Ordinal);

    private static bool IsControl(ITypeSymbol type) =>
        type.SelfAndSupertypes().Any(supertype => supertype.Name is "Control" or "FrameworkElement" or "VisualElement");
}
