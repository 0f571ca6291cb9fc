"""Draw boxes and arrows. Lengths are in points, downwards from the top left corner."""

import heapq
from collections.abc import Collection, Iterator
from itertools import count, pairwise

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch
from matplotlib.path import Path

from cohortflow.render.canvas import ACCENT, INK, POINTS_PER_INCH, QUIET, SIZE
from cohortflow.render.content import Flow
from cohortflow.render.typeface import wrap

# Boxes stand on the even points of a lattice; arrows run along its odd lines, the gutters.
Node = tuple[int, int]
Point = tuple[float, float]

WIDEST_BOX = 150.0
GUTTER, LABELLED_GUTTER, MARGIN = 26.0, 46.0, 22.0
LANE = 7.0
_LOOKS = {
    "step": ("#e6eef5", INK, "square,pad=0"),
    "input": ("white", INK, "round,pad=0,rounding_size=8"),
    "result": (ACCENT, "white", "square,pad=0"),
}


def route(
    start: Node, end: Node, boxes: Collection[Node], used: Collection[tuple[Node, Node]]
) -> list[Node]:
    """Return the cheapest way round the boxes. Bends cost, and so does sharing a stretch."""
    right, bottom = (max(box[axis] for box in boxes) + 1 for axis in (0, 1))
    queue: list[tuple[float, list[Node]]] = [(0, [start])]
    seen = set()
    while True:
        cost, path = heapq.heappop(queue)
        x, y = here = path[-1]
        if here == end:
            return path
        if (state := tuple(path[-2:])) in seen:
            continue
        seen.add(state)
        for step in ((x + 1, y), (x, y + 1), (x - 1, y), (x, y - 1)):
            inside = 1 <= step[0] <= right and 1 <= step[1] <= bottom
            if inside and step not in path and (step == end or step not in boxes):
                bend = len(path) > 1 and step[0] != path[-2][0] and step[1] != path[-2][1]
                shared = (here, step) in used or (step, here) in used
                heapq.heappush(queue, (cost + 1 + 1.5 * bend + 1.2 * shared, [*path, step]))


class _Lattice:
    """Where the lattice lies on the page."""

    def __init__(self, flow: Flow, width: float) -> None:
        across, down = (max(box.at[axis] for box in flow.boxes.values()) for axis in (0, 1))
        labelled = any(label for _, _, label in flow.arrows)
        self.gutter = (LABELLED_GUTTER if labelled and across <= 4 else GUTTER, GUTTER)
        box_width = min((width - 2 * MARGIN + self.gutter[0]) / across - self.gutter[0], WIDEST_BOX)
        self.size = SIZE if box_width > 75 else 7.0
        self.texts = {n: wrap(b.text, (box_width - 8) / self.size) for n, b in flow.boxes.items()}
        self.box = (box_width, max(map(len, self.texts.values())) * self.size * 1.2 + 12)
        self.left = (width - across * (box_width + self.gutter[0])) / 2
        self.height = down * (self.box[1] + GUTTER) + MARGIN

    def point(self, node: Node) -> Point:
        x, y = ((node[axis] - 1) * (self.box[axis] + self.gutter[axis]) / 2 for axis in (0, 1))
        return self.left + x, MARGIN / 2 + y


def draw_diagram(flow: Flow, width: float) -> Figure:
    lattice = _Lattice(flow, width)
    figure = Figure((width / POINTS_PER_INCH, lattice.height / POINTS_PER_INCH))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(lattice.height, 0))
    axes.set_axis_off()
    nodes = {name: (2 * box.at[0], 2 * box.at[1]) for name, box in flow.boxes.items()}
    for name, box in flow.boxes.items():
        fill, ink, shape = _LOOKS[box.style]
        x, y = lattice.point(nodes[name])
        corner = (x - lattice.box[0] / 2, y - lattice.box[1] / 2)
        axes.add_patch(FancyBboxPatch(corner, *lattice.box, shape, fc=fill, ec=ACCENT, lw=0.8))
        text = "\n".join(lattice.texts[name])
        axes.text(x, y, text, ha="center", va="center", color=ink, size=lattice.size)

    def distance(arrow: list[str]) -> int:
        return sum(abs(a - b) for a, b in zip(nodes[arrow[0]], nodes[arrow[1]], strict=True))

    lanes: dict[tuple[Node, Node], set[int]] = {}
    for start, end, label in sorted(flow.arrows, key=distance):
        path = route(nodes[start], nodes[end], nodes.values(), lanes)
        _draw_arrow(axes, _corners(path, lattice, lanes), label, lattice.gutter[0])
    return figure


def _stretches(path: list[Node]) -> Iterator[list[Node]]:
    """Yield the straight stretches of a path."""
    start = 0
    for i in range(1, len(path)):
        if i == len(path) - 1 or all(a != b for a, b in zip(path[i - 1], path[i + 1], strict=True)):
            yield path[start : i + 1]
            start = i


def _corners(
    path: list[Node], lattice: _Lattice, lanes: dict[tuple[Node, Node], set[int]]
) -> list[Point]:
    """Return an arrow's corners from edge to edge, each stretch in a lane of its own."""
    stretches = list(_stretches(path))
    corners = [list(lattice.point(node)) for node in (path[0], *(s[-1] for s in stretches))]
    for i, stretch in enumerate(stretches):
        steps = [(min(a, b), max(a, b)) for a, b in pairwise(stretch)]
        taken = set().union(*(lanes.get(step, ()) for step in steps))
        lane = next(lane for n in count() for lane in (n, -n) if lane not in taken)
        for step in steps:
            lanes.setdefault(step, set()).add(lane)
        along = int(stretch[0][0] == stretch[-1][0])
        for corner in corners[i : i + 2]:
            corner[1 - along] += lane * LANE
        sign = 1 if stretch[-1][along] > stretch[0][along] else -1
        if i == 0:
            corners[0][along] += sign * lattice.box[along] / 2
        if i == len(stretches) - 1:
            corners[-1][along] -= sign * lattice.box[along] / 2
    return [(x, y) for x, y in corners]


def _draw_arrow(axes: Axes, corners: list[Point], label: str, gutter: float) -> None:
    head = "-|>,head_length=4.5,head_width=2"
    axes.add_patch(FancyArrowPatch(path=Path(corners), arrowstyle=head, color=QUIET, lw=0.8))
    if not label:
        return
    (x0, y0), (x1, y1) = max(
        pairwise(corners),
        key=lambda ends: abs(ends[0][0] - ends[1][0]) + 0.2 * abs(ends[0][1] - ends[1][1]),
    )
    if y0 == y1:
        text = "\n".join(wrap(label, max(abs(x1 - x0), gutter) / 7))
        axes.text((x0 + x1) / 2, y0 - 2, text, ha="center", va="bottom", size=7, color=QUIET)
    else:
        text = "\n".join(wrap(label, 12))
        axes.text(x0 + 4, (y0 + y1) / 2, text, va="center", size=7, color=QUIET)
