"""Prints an export's tables as JSON, with the facts that PyArrow works out from its tweets and users."""
import json
import sys

import pyarrow.dataset as ds

KEYS = ["year", "month", "day", "hour", "sentiment"]
COUNTERS = ["likes", "retweets", "impressions"]

tables = {
    name: ds.dataset(f"{sys.argv[1]}/{name}", format="parquet", partitioning="hive").to_table()
    for name in ["tweets", "users", "sentiment_hourly"]
}
authors = tables["users"].select(["userId"]).append_column("author", tables["users"]["userId"])
joined = tables["tweets"].select(KEYS + COUNTERS + ["id", "userId"]).join(authors, "userId")
measures = [("id", "count"), ("author", "count_distinct")] + [(counter, "mean") for counter in COUNTERS]
tables["recomputed"] = (
    joined.group_by(KEYS)
    .aggregate(measures)
    .select(KEYS + [f"{column}_{measure}" for column, measure in measures])
    .rename_columns(KEYS + ["tweets", "users", "avgLikes", "avgRetweets", "avgImpressions"])
)
rows = {name: [dict(sorted(row.items())) for row in table.to_pylist()] for name, table in tables.items()}
print(json.dumps({name: sorted(table, key=str) for name, table in rows.items()}, default=str))
