"""Loads a weighted edge list with NetworkX, and prints its size."""
import json
import sys

import networkx

graph = networkx.read_edgelist(sys.argv[1], create_using=networkx.DiGraph, data=[("weight", float)])
print(json.dumps([{"users": graph.number_of_nodes(), "edges": graph.number_of_edges()}]))
