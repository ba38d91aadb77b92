"""Prints, as JSON, what NetworkX reads from an exported network, and with --measure what it measures on it."""
import csv
import json
import sys

import networkx as nx


def read(path):
    if path.endswith('.gexf'):
        return nx.read_gexf(path)
    if path.endswith('.graphml'):
        return nx.read_graphml(path)
    graph = nx.DiGraph()
    with open(path, newline='', encoding='utf-8') as file:
        for row in csv.DictReader(file, delimiter='\t' if path.endswith('.tsv') else ','):
            graph.add_edge(row['source'], row['target'], weight=int(row['weight']))
    return graph


graph = read(sys.argv[1])
found = {
    'directed': graph.is_directed(),
    'nodes': list(graph),
    'edges': [[source, target, weight] for source, target, weight in graph.edges(data='weight')],
}
if '--measure' in sys.argv:
    found['pagerank'] = nx.pagerank(graph, tol=1e-14, max_iter=2000)
    found['betweenness'] = nx.betweenness_centrality(graph)
    found['closeness'] = nx.closeness_centrality(graph)
    found['harmonic'] = nx.harmonic_centrality(graph)
    found['hub'], found['authority'] = nx.hits(graph, tol=1e-13, max_iter=5000)
    found['eigenvector'] = nx.eigenvector_centrality(graph, weight='weight', tol=1e-12, max_iter=5000)
    found['core'] = nx.core_number(graph)
    found['components'] = [len(part) for part in nx.weakly_connected_components(graph)]
    found['density'] = nx.density(graph)
    found['reciprocity'] = nx.reciprocity(graph)
print(json.dumps(found))
