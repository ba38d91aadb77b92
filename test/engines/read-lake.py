"""Prints the collected tweets of a lake's merged tables as JSON, as PyArrow reads them."""
import json
import sys

import pyarrow.dataset as ds

tweets = ds.dataset(f"{sys.argv[1]}/latest/tweets", partitioning="hive").to_table().sort_by("id")
columns = ["id", "createdAt", "createdAtMs", "year", "month", "hashtags", "links"]
print(json.dumps(tweets.filter(ds.field("collected")).select(columns).to_pylist(), default=str))
