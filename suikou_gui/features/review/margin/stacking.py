"""Setting cards one below another, each as near its line as the others allow."""

from collections.abc import Sequence


def stacked(
    wanted: Sequence[int], heights: Sequence[int], room: int, fixed: int | None
) -> list[int]:
    """The tops, for `wanted` ones in order. The card at the index `fixed` stays in sight."""
    tops: list[int] = []
    reached = 0
    for top, height in zip(wanted, heights, strict=True):
        tops.append(max(top, reached))
        reached = tops[-1] + height
    limit = max(room, sum(heights))
    for index in reversed(range(len(tops))):
        limit = tops[index] = min(tops[index], limit - heights[index])
    if fixed is None:
        return tops
    hidden = min(tops[fixed], max(0, tops[fixed] + heights[fixed] - room))
    return [top - hidden for top in tops]
