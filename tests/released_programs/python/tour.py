# The cells of examples/tour.ipynb at release d25dfc8. Never edit them.

import networkx as nx
import pandas as pd

import onebend

graph = nx.relabel_nodes(onebend.generate("goldner-harary").to_networkx(), dict(enumerate("abcdefghijk")))
drawing = onebend.draw(graph)
drawing

print(drawing.prefix, "of", len(drawing.point_set), "points")
print(drawing.positions)
print(drawing.bend_positions)

diagram = onebend.arcs(graph, method="exact")
print(diagram.biarcs, "biarc; optimal:", diagram.optimal)
diagram

from IPython.display import SVG

SVG(drawing.svg(view="overview"))

layout = drawing.layout("relaxed", bends=True)
segments = nx.Graph(drawing.segments())
nx.draw(segments, layout, nodelist=list(graph), labels={node: node for node in graph}, node_color="lightblue")

onebend.draw(graph, on="grid:6x6")

try:
    onebend.draw(nx.petersen_graph())
except onebend.NotPlanar as error:
    print(error)
    print(error.witness)

families = ["delaunay", "flipped", "stacked", "kleetope"]
tables = {
    family: pd.DataFrame(onebend.survey(onebend.generate(family, 200, seed=seed) for seed in range(20)))
    for family in families
}
pd.DataFrame({family: (table.points / table.vertices).describe() for family, table in tables.items()})
