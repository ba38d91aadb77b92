"""From a CSV file of tweets to a weighted edge list, as a notebook would do it. `python pandas_edges.py IN OUT`"""
import sys

import pandas

tweets = pandas.read_csv(sys.argv[1])
tweets['target'] = tweets['text'].str.findall(r'@(\w+)')
tweets.explode('target').groupby(['screen_name', 'target']).size().rename('weight').to_csv(sys.argv[2])
