"""Times one kernel of a peer, apart from loading. Usage: kernels.py KERNEL EDGES [FILE]

EDGES has `source target weight` lines. FILE lists the sources for betweenness, or a community for each node to score.
"""
import json
import random
import sys
import time

import igraph

kernel, edges, *more = sys.argv[1:]
random.seed(1)
graph = igraph.Graph.Read_Ncol(edges, directed=True)


def timed(work):
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def betweenness():
    sources = json.load(open(more[0], encoding='utf-8'))
    scores, seconds = timed(lambda: graph.betweenness(sources=sources))
    best = max(range(len(scores)), key=scores.__getitem__)
    return {'seconds': seconds, 'user': graph.vs[best]['name'], 'share': scores[best]}


def leiden():
    graph.to_undirected(combine_edges='sum')
    found, seconds = timed(lambda: graph.community_leiden('modularity', weights='weight'))
    return {'seconds': seconds, 'modularity': graph.modularity(found.membership, weights='weight')}


def plm():
    import networkit
    graph.to_undirected(combine_edges='sum')
    theirs = networkit.Graph(graph.vcount(), weighted=True)
    for (source, target), weight in zip(graph.get_edgelist(), graph.es['weight']):
        theirs.addEdge(source, target, weight)
    found, seconds = timed(lambda: networkit.community.PLM(theirs).run().getPartition())
    found.compact()
    return {'seconds': seconds, 'modularity': graph.modularity(found.getVector(), weights='weight')}


def score():
    graph.to_undirected(combine_edges='sum')
    community = json.load(open(more[0], encoding='utf-8'))
    return {'modularity': graph.modularity([community[name] for name in graph.vs['name']], weights='weight')}


print(json.dumps({'betweenness': betweenness, 'leiden': leiden, 'plm': plm, 'score': score}[kernel]()))
