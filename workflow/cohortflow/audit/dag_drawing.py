"""Draws a DAG as SVG, with no Graphviz."""

from html import escape
from itertools import accumulate, pairwise
from statistics import fmean

from cohortflow.audit.dag import Graph, Node, layered

_MARGIN, _GAP, _LAYER_GAP, _HEADING = 24, 18, 44, 56
_PADDING, _LINE, _CHARACTER = 10, 15, 6.4
_MOST_LINES, _MOST_CHARACTERS = 8, 34
_STYLE = (
    "text{font:11px 'Source Sans Pro',Arial,sans-serif;fill:#505a64}"
    ".rule{font-size:13px;font-weight:600;fill:#14476b}.title{font-size:18px}"
    "path{fill:none;stroke:#8d98a3;stroke-width:1.2}marker path{fill:#8d98a3;stroke:none}"
    "g rect{stroke:#14476b;fill:#f1f4f7}.raw rect{fill:#fdf3dc}.result rect{fill:#dcefe8}"
)


def draw(study: str, graph: Graph) -> str:
    layers, edges = layered(graph)
    lines = {id_: _lines(node) for id_, node in graph.items()}
    widths = {id_: 0.0 for layer in layers for id_ in layer}
    heights = dict(widths)
    for id_, node in graph.items():
        longest = max([1.25 * len(_heading(node)), *map(len, lines[id_])])
        widths[id_] = 2 * _PADDING + _CHARACTER * longest
        heights[id_] = 2 * _PADDING + _LINE * (1 + len(lines[id_]))
    x = _centres(layers, edges, widths)
    top, bottom, y = {}, {}, float(_MARGIN + _HEADING)
    for layer in layers:
        height = max(heights[id_] for id_ in layer)
        for id_ in layer:
            top[id_], bottom[id_] = y, y + height
        y += height + _LAYER_GAP
    width = max(640, *(x[id_] + widths[id_] / 2 + _MARGIN for id_ in x))
    size = f"{width:.0f} {y - _LAYER_GAP + _MARGIN:.0f}"

    title = f"The jobs of {escape(study)}"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" width="{width:.0f}">',
        f"<title>{title}</title><style>{_STYLE}</style>",
        '<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" '
        'orient="auto"><path d="M0 0L8 4L0 8z"/></marker>',
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<text class="rule title" x="{_MARGIN}" y="{_MARGIN + 14}">{title}</text>',
        f'<text x="{_MARGIN}" y="{_MARGIN + 34}">Yellow jobs read raw files, and green ones write '
        "results. Like jobs share a box. Arrows that others imply are left out.</text>",
    ]
    for edge in edges:
        path = f"M{x[edge[0]]:.0f} {top[edge[0]] + heights[edge[0]]:.0f}"
        for above, below in pairwise(edge):
            middle = bottom[above] + _LAYER_GAP / 2 - 4
            path += (
                f"V{bottom[above]:.0f}C{x[above]:.0f} {middle:.0f} {x[below]:.0f} {middle:.0f} "
                f"{x[below]:.0f} {top[below] - 8:.0f}"
            )
        parts.append(f'<path d="{path}v8" marker-end="url(#tip)"/>')
    for id_, node in graph.items():
        left = x[id_] - widths[id_] / 2
        parts.append(_box(node, lines[id_], left, top[id_], widths[id_], heights[id_]))
    return "\n".join([*parts, "</svg>\n"])


def _heading(node: Node) -> str:
    return node.rule if node.jobs == 1 else f"{node.rule} ×{node.jobs}"


def _lines(node: Node) -> list[str]:
    """Return a line for each file, or scenarios several to a line."""
    lines: list[str] = []
    for label in node.labels:
        # Without raw/<study>/ or results/<study>/.
        name = label.split("/", 2)[-1]
        if lines and name == label and len(lines[-1] + name) < _MOST_CHARACTERS / 2:
            lines[-1] += f", {name}"
        else:
            lines.append(name if len(name) <= _MOST_CHARACTERS else f"{name[:20]}…{name[-13:]}")
    if len(lines) > _MOST_LINES:
        del lines[_MOST_LINES - 1 :]
        lines.append(f"… {len(node.labels)} in all")
    return lines


def _box(node: Node, lines: list[str], x: float, y: float, width: float, height: float) -> str:
    kind = "step"
    if any("/" in label for label in node.labels):
        kind = "result" if node.labels[0].startswith("results/") else "raw"
    tooltip = "\n".join([node.rule, *node.labels])
    texts = [
        f'<text x="{_PADDING}" y="{_PADDING + 11 + _LINE * at}">{escape(line)}</text>'
        for at, line in enumerate(lines, 1)
    ]
    return (
        f'<g class="{kind}" transform="translate({x:.0f} {y:.0f})"><title>{escape(tooltip)}</title>'
        f'<rect width="{width:.0f}" height="{height:.0f}" rx="5"/>'
        f'<text class="rule" x="{_PADDING}" y="{_PADDING + 10}">{escape(_heading(node))}</text>'
        f"{''.join(texts)}</g>"
    )


def _centres(
    layers: list[list[str]], edges: list[list[str]], widths: dict[str, float]
) -> dict[str, float]:
    """Move each node towards its neighbours, as far as its layer's order and gaps allow."""
    links = dict.fromkeys(link for edge in edges for link in pairwise(edge))
    near = {i: [a if b == i else b for a, b in links if i in (a, b)] or [i] for i in widths}
    x = dict.fromkeys(widths, 0.0)
    for layer in [*layers, *reversed(layers)] * 12:
        steps = [(widths[a] + widths[b]) / 2 + _GAP for a, b in pairwise(layer)]
        offsets = list(accumulate(steps, initial=0.0))
        # Pool adjacent violators: nodes that would overlap move as one block.
        blocks: list[list[float]] = []
        for id_, offset in zip(layer, offsets, strict=True):
            blocks.append([fmean(x[other] for other in near[id_]) - offset])
            while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
                blocks[-2:] = [blocks[-2] + blocks[-1]]
        starts = [fmean(block) for block in blocks for _ in block]
        x |= {i: start + offset for i, start, offset in zip(layer, starts, offsets, strict=True)}
    shift = _MARGIN - min(x[id_] - widths[id_] / 2 for id_ in x)
    return {id_: centre + shift for id_, centre in x.items()}
