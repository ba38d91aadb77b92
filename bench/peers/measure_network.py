"""Measures a network from its list of `source target weight` lines. Usage: measure_network.py LIBRARY MEASURE EDGES [NODES]"""
import csv
import json
import random
import sys

library, wanted, edges, *nodes = sys.argv[1:]
random.seed(1)


def top(ranks):
    return [{'user': user, 'pagerank': rank} for user, rank in sorted(ranks, key=lambda pair: -pair[1])[:10]]


def with_igraph():
    import igraph
    graph = igraph.Graph.Read_Ncol(edges, directed=True)
    if wanted == 'pagerank':
        return top(zip(graph.vs['name'], graph.pagerank(weights='weight')))
    graph.to_undirected(combine_edges='sum')
    if wanted == 'communities':
        return {'modularity': graph.community_multilevel(weights='weight').modularity}
    community = {row['id']: int(row['community']) for row in csv.DictReader(open(nodes[0], encoding='utf-8'))}
    return {'modularity': graph.modularity([community[name] for name in graph.vs['name']], weights='weight')}


def with_networkx():
    import networkx as nx
    if wanted == 'pagerank':
        graph = nx.read_weighted_edgelist(edges, create_using=nx.DiGraph)
        return top(nx.pagerank(graph, tol=1e-10 / len(graph), max_iter=1000).items())
    graph = nx.Graph()
    for source, target, weight in map(str.split, open(edges, encoding='utf-8')):
        graph.add_edge(source, target, weight=int(weight) + graph.get_edge_data(source, target, {'weight': 0})['weight'])
    return {'communities': len(nx.community.louvain_communities(graph, seed=1))}


print(json.dumps(with_igraph() if library == 'igraph' else with_networkx()))
