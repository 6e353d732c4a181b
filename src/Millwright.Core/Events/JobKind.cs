namespace Millwright.Core;

/// <summary>Why a machine stood.</summary>
public enum JobKind
{
    /// <summary>It failed.</summary>
    Corrective,

    /// <summary>It was stopped for preventive maintenance.</summary>
    Planned,

    /// <summary>It stood for a changeover, or for want of material, and had not failed.</summary>
    Operational,
}
