namespace Millwright.Models;

/// <summary>A small model's states and the ways between them, for drawing. The first state is the start.</summary>
public sealed record StateDiagram(IReadOnlyList<DiagramState> States, IReadOnlyList<DiagramArrow> Arrows);

/// <summary>A state of a diagram.</summary>
public sealed record DiagramState(string Name, StateStatus Status);

/// <summary>An arrow between two states, by their positions.</summary>
public sealed record DiagramArrow(int From, int To, string Label);
