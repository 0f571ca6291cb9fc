"""A DAG of jobs, made small enough to read and laid out in layers (Sugiyama, Tagawa and Toda)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import combinations, pairwise
from statistics import fmean

_SWEEPS = 8


@dataclass(frozen=True)
class Node:
    rule: str
    # The raw files that it reads, the results that it writes, or else its scenarios.
    labels: Sequence[str]
    needs: Sequence[str]
    jobs: int = 1


Graph = Mapping[str, Node]


def merge_alike(graph: Graph) -> dict[str, Node]:
    """Make one node of the jobs that share their rule, and the rules before and after them."""
    needs = direct_needs(graph)
    later: dict[str, set[str]] = {id_: set() for id_ in graph}
    for id_, earlier in needs.items():
        for need in earlier:
            later[need].add(graph[id_].rule)
    first_of_kind: dict[object, str] = {}
    merged_into = {}
    for id_, node in graph.items():
        kind = (node.rule, frozenset(graph[n].rule for n in needs[id_]), frozenset(later[id_]))
        merged_into[id_] = first_of_kind.setdefault(kind, id_)
    merged = {}
    for first in first_of_kind.values():
        members = [id_ for id_ in graph if merged_into[id_] == first]
        merged[first] = Node(
            graph[first].rule,
            list(dict.fromkeys(label for id_ in members for label in graph[id_].labels)),
            list(dict.fromkeys(merged_into[need] for id_ in members for need in needs[id_])),
            len(members),
        )
    return merged


def direct_needs(graph: Graph) -> dict[str, list[str]]:
    """Return each node's needs, without those that it also has by way of another."""
    ancestors: dict[str, set[str]] = {}
    direct = {}
    for id_ in TopologicalSorter({i: node.needs for i, node in graph.items()}).static_order():
        needs = graph[id_].needs
        indirect = {ancestor for need in needs for ancestor in ancestors[need]}
        direct[id_] = [need for need in needs if need not in indirect]
        ancestors[id_] = indirect.union(needs)
    return direct


def layered(graph: Graph) -> tuple[list[list[str]], list[list[str]]]:
    """Return the layers from the top, and each edge as its stops, one in every layer it meets."""
    order = list(TopologicalSorter({i: node.needs for i, node in graph.items()}).static_order())
    depth: dict[str, int] = {}
    for id_ in order:
        depth[id_] = max((depth[need] + 1 for need in graph[id_].needs), default=0)
    for id_ in reversed(order):
        users = [depth[other] for other, node in graph.items() if id_ in node.needs]
        if users and len(users) > len(graph[id_].needs):
            depth[id_] = min(users) - 1

    edges = []
    for id_, node in graph.items():
        for need in node.needs:
            # Long edges to one node run together.
            stops = {f"{id_}\n{level}": level for level in range(depth[need] + 1, depth[id_])}
            depth |= stops
            edges.append([need, *stops, id_])
    layers = [[i for i in depth if depth[i] == level] for level in sorted(set(depth.values()))]
    links = list(dict.fromkeys(link for edge in edges for link in pairwise(edge)))
    return _untangled(layers, links, depth), edges


def _untangled(
    layers: list[list[str]], links: list[tuple[str, str]], depth: Mapping[str, int]
) -> list[list[str]]:
    """Sort each layer by its neighbours' mean place, down and up, and keep the best order."""

    def places(layers: list[list[str]]) -> dict[str, float]:
        return {id_: (at + 0.5) / len(layer) for layer in layers for at, id_ in enumerate(layer)}

    def crossings(layers: list[list[str]]) -> int:
        place = places(layers)
        return sum(
            depth[a] == depth[c] and (place[a] - place[c]) * (place[b] - place[d]) < 0
            for (a, b), (c, d) in combinations(links, 2)
        )

    tried = []
    for sweep in range(_SWEEPS):
        pairs = [link[::-1] for link in links] if sweep % 2 else links
        for layer in reversed(layers) if sweep % 2 else layers:
            place = places(layers)
            pull = {i: fmean([place[a] for a, b in pairs if b == i] or [place[i]]) for i in layer}
            layer.sort(key=pull.__getitem__)
        tried.append([list(layer) for layer in layers])
    return min(tried, key=crossings)
