using System.Numerics;

namespace Millwright.Analysis;

/// <summary>Some of a station's tasks, by their indices.</summary>
internal readonly record struct TaskSet(BigInteger Bits)
{
    public int Count => (int)BigInteger.PopCount(Bits);

    public static TaskSet Of(IEnumerable<int> tasks) => tasks.Aggregate(default(TaskSet), (set, task) => set.With(task));

    public bool Has(int task) => !(Bits >> task).IsEven;

    public TaskSet With(int task) => new(Bits | (BigInteger.One << task));

    public TaskSet With(TaskSet others) => new(Bits | others.Bits);

    public TaskSet Toggled(int task) => new(Bits ^ (BigInteger.One << task));
}
