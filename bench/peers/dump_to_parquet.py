"""Writes each table of a simulated dump as a Parquet file, for Spark. Usage: dump_to_parquet.py DUMP FOLDER"""
import ast
import collections
import os
import re
import sys

import pyarrow as pa
import pyarrow.parquet as pq

dump, folder = sys.argv[1:]
columns, rows = collections.defaultdict(list), collections.defaultdict(list)
for line in open(dump, encoding='utf-8'):
    if created := re.match(r'CREATE TABLE `(\w+)`', line):
        table = created[1]
    elif column := re.match(r'  `(\w+)` (\w+)', line):
        columns[table].append(column.groups())
    elif inserted := re.match(r'INSERT INTO `(\w+)` VALUES ', line):
        rows[inserted[1]] += ast.literal_eval('[' + line[inserted.end():].rstrip(';\n') + ']')

os.makedirs(folder + '.part', exist_ok=True)
for table, declared in columns.items():
    arrays = {}
    for (name, kind), values in zip(declared, zip(*rows[table])):
        array = pa.array(values)
        arrays[name] = array.cast(pa.timestamp('s')).cast(pa.int64()) if kind == 'datetime' else array
    pq.write_table(pa.table(arrays), f'{folder}.part/{table}.parquet')
os.rename(folder + '.part', folder)
