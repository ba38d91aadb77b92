"""Asks one game question in Spark's local mode. Times are in seconds. Usage: spark_games.py FOLDER QUESTION"""
import json
import os
import sys

os.environ['SPARK_LOCAL_IP'] = '127.0.0.1'
from pyspark.sql import SparkSession

MARKED = """marked AS (
  SELECT DISTINCT game_id, hashtag_fc.fc_id, tweet_id, user_id, created_time
  FROM tweet JOIN tweet_hashtag USING (tweet_id) JOIN hashtag_fc USING (hashtag_id)
  JOIN (SELECT *, explode(array(fc_id1, fc_id2)) AS side FROM game)
    ON side = hashtag_fc.fc_id AND created_time BETWEEN official_start AND official_end)"""
ABOUT = f'{MARKED}, about AS (SELECT DISTINCT game_id, tweet_id, user_id, created_time FROM marked)'

QUESTIONS = {
    'games buzz': (['game'], f"""WITH {ABOUT}
        SELECT string(game_id) AS game, count(*) AS tweets, count(DISTINCT user_id) AS users,
          count(*) / (first(official_end - official_start) / 60) AS tweetsPerMinute
        FROM about JOIN game USING (game_id) GROUP BY game_id ORDER BY 4 DESC LIMIT 10"""),
    'games finish': (['game'], f"""WITH {ABOUT}
        SELECT string(game_id) AS game,
          (count_if(created_time > official_end - 600) / 10)
            / (count_if(created_time <= official_end - 600) / (first(official_end - official_start) / 60 - 10)) AS ratio
        FROM about JOIN game USING (game_id) GROUP BY game_id ORDER BY 2 DESC LIMIT 10"""),
    'teams buzz': (['game', 'fc'], f"""WITH {MARKED}
        SELECT name AS team, count(*) AS tweets, count(*) / count(DISTINCT game_id) AS tweetsPerGame
        FROM marked JOIN fc USING (fc_id) GROUP BY name ORDER BY 3 DESC LIMIT 10"""),
    'hashtags top --unofficial --during-games': (['game', 'hashtag'], """
        SELECT lower(message) AS hashtag, count(*) AS tweets, count(DISTINCT user_id) AS users
        FROM tweet LEFT SEMI JOIN game ON created_time BETWEEN official_start AND official_end
        JOIN tweet_hashtag USING (tweet_id) JOIN hashtag USING (hashtag_id) LEFT ANTI JOIN hashtag_fc USING (hashtag_id)
        GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 10"""),
}

folder, question = sys.argv[1:]
tables, sql = QUESTIONS[question]
spark = (SparkSession.builder.master('local[*]').config('spark.ui.enabled', 'false')
         .config('spark.sql.shuffle.partitions', os.cpu_count()).getOrCreate())
for table in ['tweet', 'tweet_hashtag', 'hashtag_fc', *tables]:
    spark.read.parquet(f'{folder}/{table}.parquet').createOrReplaceTempView(table)
print(json.dumps([row.asDict() for row in spark.sql(sql).collect()]))
