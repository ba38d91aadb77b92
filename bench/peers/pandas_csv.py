"""A CSV file of tweets as a notebook would treat it. `python pandas_csv.py edges|hashtags IN AUTHOR TEXT [OUT]`"""
import sys

import pandas

work, file, author, text = sys.argv[1:5]
tweets = pandas.read_csv(file)
if work == 'edges':
    tweets['target'] = tweets[text].str.findall(r'@(\w+)')
    tweets.explode('target').groupby([author, 'target']).size().rename('weight').to_csv(sys.argv[5])
else:
    tweets['hashtag'] = tweets[text].str.lower().str.findall(r'#(\w+)')
    counts = tweets.explode('hashtag').groupby('hashtag').agg(tweets=('id', 'nunique'), users=(author, 'nunique'))
    print(counts.nlargest(10, 'tweets').reset_index().to_json(orient='records'))
