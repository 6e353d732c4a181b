namespace Millwright.Core;

/// <summary>Days from <paramref name="From"/> up to, and not including, <paramref name="To"/>. A null end is open.</summary>
public readonly record struct Period(DateOnly? From, DateOnly? To);
