"""Ranks a network by PageRank, from its list of `source target weight` lines. Usage: pagerank.py LIBRARY EDGES"""
import json
import sys

library, edges = sys.argv[1:]


def with_igraph():
    import igraph
    graph = igraph.Graph.Read_Ncol(edges, directed=True)
    return zip(graph.vs['name'], graph.pagerank(weights='weight'))


def with_networkx():
    import networkx as nx
    graph = nx.read_weighted_edgelist(edges, create_using=nx.DiGraph)
    return nx.pagerank(graph, tol=1e-10 / len(graph), max_iter=1000).items()


ranks = with_igraph() if library == 'igraph' else with_networkx()
top = sorted(ranks, key=lambda pair: -pair[1])[:10]
print(json.dumps([{'user': user, 'pagerank': rank} for user, rank in top]))
