"""Write each numbered figure as PNG, with its data as Parquet."""

from pathlib import Path

from cohortflow.render.canvas import Drawing, export, house_style
from cohortflow.render.content import Exhibit, load
from cohortflow.render.drawings import layout_of, outline_drawing, text_drawing
from cohortflow.render.paginate import text_width
from cohortflow.render.typeset import write_exhibit


def write_figures(tabulated_dir: Path, out_dir: Path, drawings_dir: Path) -> None:
    """Write the figures to `out_dir`, and their drawings without captions to `drawings_dir`."""
    content = load(tabulated_dir)
    for folder in (out_dir, drawings_dir):
        folder.mkdir(parents=True, exist_ok=True)
    scenario_looks: dict[str, int] = {}
    for figure in content.figures:
        if figure.drawn:
            drawing = _draw(figure, scenario_looks, text_width(content.paper))
            text_drawing(drawings_dir, figure).write_bytes(drawing.with_text.encode())
            outline_drawing(drawings_dir, figure).write_bytes(drawing.with_outlines.encode())
        write_exhibit(layout_of(figure, content.paper, drawings_dir), tabulated_dir, out_dir)


def _draw(figure: Exhibit, scenario_looks: dict[str, int], width: float) -> Drawing:
    with house_style():
        from cohortflow.render.chart import assign_looks, draw_chart
        from cohortflow.render.diagram import draw_diagram

        if figure.flow:
            return export(draw_diagram(figure.flow, width))
        assert figure.plot
        slots = assign_looks(figure.grids, scenario_looks)
        return export(draw_chart(figure.plot, figure.grids, slots, width))
