# The examples of docs/python.md at release d25dfc8. Never edit them.

import networkx as nx
import onebend

g = nx.icosahedral_graph()
drawing = onebend.draw(g, points="short-zigzag")
x, y = drawing.positions[0]
drawing.save("figure.tikz", view="overview", width="12cm")

nx.draw(g, drawing.layout("relaxed"))  # right if drawing.bends == 0; in Sage, g.plot(pos=...)
nx.draw(nx.Graph(drawing.segments()), drawing.layout("relaxed", bends=True), nodelist=list(g))

import pandas as pd

graphs = (onebend.generate("flipped", 14, seed=seed) for seed in range(100))
table = pd.DataFrame(onebend.survey(graphs))
worst = onebend.draw(table.graph6[table.points.idxmax()])
