"""What `mentions polarization` does, with igraph, METIS and SciPy. Usage: polarization.py EDGES.csv REWIRINGS"""
import csv
import json
import random
import sys

import igraph
import numpy
import pymetis
from scipy import sparse
from scipy.sparse.linalg import cg

HUBS = 10
# The larger side may be 1.5 times an even share, which leaves the smaller a quarter.
UNEVENNESS = 500


def random_walk_score(graph, sides):
    adjacency = graph.get_adjacency_sparse().astype(float)
    degrees = numpy.array(graph.degree(), dtype=float)
    by_degree = numpy.argsort(-degrees, kind='stable')
    hubs = [by_degree[sides[by_degree] == side][:HUBS] for side in (0, 1)]
    others = numpy.setdiff1d(by_degree, numpy.concatenate(hubs))
    laplacian = (sparse.diags(degrees) - adjacency).tocsr()[others][:, others]
    ends_on_first = numpy.zeros(len(sides))
    ends_on_first[hubs[0]] = 1
    ends_on_first[others], _ = cg(
        laplacian, (adjacency @ ends_on_first)[others], rtol=1e-8, M=sparse.diags(1 / degrees[others])
    )
    after_a_step = adjacency @ ends_on_first / degrees
    from_first = after_a_step[sides == 0].mean()
    from_second = after_a_step[sides == 1].mean()
    return from_first / (from_first + from_second) + (1 - from_second) / (2 - from_first - from_second) - 1


def scores_of(graph):
    cut, sides = pymetis.part_graph(2, adjacency=graph.get_adjlist(), options=pymetis.Options(ufactor=UNEVENNESS))
    ei = 1 - 2 * cut / graph.ecount()
    return [graph.modularity(list(sides)), ei, random_walk_score(graph, numpy.array(sides))]


with open(sys.argv[1], encoding='utf-8') as file:
    pairs = [(row['source'], row['target']) for row in csv.DictReader(file)]
network = igraph.Graph.TupleList(pairs).simplify().connected_components().giant()
del network.vs['name']

random.seed(1)
by_chance = []
for _ in range(int(sys.argv[2])):
    rewired = network.copy()
    rewired.rewire(10 * rewired.ecount())
    by_chance.append(scores_of(rewired.connected_components().giant()))

rows = zip(['modularity', 'ei', 'rwc'], scores_of(network), numpy.mean(by_chance, axis=0))
print(json.dumps([{'measure': measure, 'observed': observed, 'chance': chance} for measure, observed, chance in rows]))
