"""RETWEETS.csv DATABASE PAIRS.csv: accounts that share two retweets within 60 s, by the Coordination Network Toolkit."""
import subprocess
import sys
from pathlib import Path

from coordination_network_toolkit.output import write_output

retweets, database, pairs = sys.argv[1:]
for left_over in Path(database).parent.glob(Path(database).name + "*"):
    left_over.unlink()
toolkit = [Path(sys.executable).with_name("compute_networks"), database]
subprocess.run([*toolkit, "preprocess", retweets], check=True)
subprocess.run([*toolkit, "compute", "co_retweet", "--time_window", "60", "--min_edge_weight", "2"], check=True)
# In 1.5.2 the command line's own CSV output fails, so its function is called instead.
write_output(database, "co_retweet", pairs)
