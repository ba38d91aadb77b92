"""How well communities recover known groups, beside igraph's Leiden. Usage: recover-groups.py NETWORK.mtx GROUPS

GROUPS has lines such as `labour: 12,34`. Prints the normalised mutual information (NMI) of each with those groups.
"""
import csv
import pathlib
import random
import statistics
import subprocess
import sys
import tempfile

import igraph

network, groups = sys.argv[1:]
group_of = {}
for number, line in enumerate(open(groups, encoding='utf-8')):
    for member in line.split(':')[1].strip().split(','):
        group_of[member] = number

with tempfile.TemporaryDirectory() as folder:
    program = pathlib.Path(__file__).parent.parent / 'bin/run.js'
    export = ['node', program, 'export', 'mentions', network, '-o', f'{folder}/e.csv', '--nodes', f'{folder}/n.csv']
    subprocess.run(export, check=True, capture_output=True)
    community_of = {row['id']: int(row['community']) for row in csv.DictReader(open(f'{folder}/n.csv'))}
    edges = [(row['source'], row['target'], float(row['weight'])) for row in csv.DictReader(open(f'{folder}/e.csv'))]

graph = igraph.Graph.TupleList(edges, directed=True, weights=True)
graph.to_undirected(combine_edges='sum')
known = [group_of[name] for name in graph.vs['name']]


def nmi(membership):
    return igraph.compare_communities(known, membership, method='nmi')


random.seed(1)
theirs = [nmi(graph.community_leiden('modularity', weights='weight').membership) for _ in range(5)]
print(f"ours {nmi([community_of[name] for name in graph.vs['name']]):.3f}, igraph {statistics.median(theirs):.3f}")
