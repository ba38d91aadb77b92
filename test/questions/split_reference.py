"""Answers split questions and `compare` for the airline tweets, with no code of tweetgraph's. Prints JSON."""
import csv, html, json, math, re, sys
from collections import Counter, defaultdict
from datetime import datetime, timedelta, timezone

NEW_YORK_IN_WINTER = timezone(timedelta(hours=-5))

with open(sys.argv[1], newline="", encoding="utf-8") as file:
    tweets = list({row["tweet_id"]: row for row in csv.DictReader(file)}.values())
for tweet in tweets:
    tweet["text"] = html.unescape(tweet["text"])
    tweet["time"] = datetime.strptime(tweet["tweet_created"], "%Y-%m-%d %H:%M:%S %z")


def hashtags(tweet):
    text = re.sub(r"https?://\S+", " ", tweet["text"])
    return {tag.lower() for tag in re.findall(r"(?<![\w&])#(\w*[^\W\d_]\w*)(?![\w#])", text)}


def words(tweet):
    text = re.sub(r"^RT\b|https?://\S+|(?<!\w)@\w+|(?<!\w)#\w*[^\W\d_]\w*", " ", tweet["text"])
    return set(re.findall(r"(?:\w|(?<=[^\W\d])['’.](?=[^\W\d])|(?<=\d)[.,](?=\d))+", text.lower()))


def day(tweet):
    start = tweet["time"].astimezone(NEW_YORK_IN_WINTER).replace(hour=0, minute=0, second=0)
    return start.astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")


def parts(name_of):
    found = defaultdict(list)
    for tweet in tweets:
        found[name_of(tweet)].append(tweet)
    return found


def summaries(name_of):
    return {part: [len(own), len({tweet["name"].lower() for tweet in own})] for part, own in parts(name_of).items()}


def tallies(name_of, items_of):
    return {part: Counter(item for tweet in own for item in items_of(tweet)) for part, own in parts(name_of).items()}


def top(name_of, items_of):
    ranked = lambda tally: sorted(tally.items(), key=lambda pair: (-pair[1], pair[0]))[:3]
    return {part: ranked(tally) for part, tally in tallies(name_of, items_of).items()}


def compare(name_of, items_of):
    """Monroe, Colaresi and Quinn (2008), with the counts of the whole as the prior."""
    by_part = tallies(name_of, items_of)
    prior = sum(by_part.values(), Counter())
    a0 = sum(prior.values())
    answer = {}
    for part, own in by_part.items():
        rest = prior - own
        n_own, n_rest = sum(own.values()), sum(rest.values())
        rows = []
        for item, count in own.items():
            a = prior[item]
            delta = math.log((count + a) / (n_own + a0 - count - a)) - math.log((rest[item] + a) / (n_rest + a0 - rest[item] - a))
            rows.append([item, count, rest[item], delta / math.sqrt(1 / (count + a) + 1 / (rest[item] + a))])
        answer[part] = sorted(rows, key=lambda row: (-row[3], row[0]))[:3]
    return answer


airline = lambda tweet: tweet["airline"]
side = lambda tweet: "before" if tweet["time"] < datetime(2015, 2, 22, tzinfo=timezone.utc) else "after"
print(json.dumps({
    "byAirline": summaries(airline),
    "byDay": summaries(day),
    "hashtagsByDay": top(day, hashtags),
    "hashtagsCompared": compare(airline, hashtags),
    "wordsCompared": compare(side, words),
}))
