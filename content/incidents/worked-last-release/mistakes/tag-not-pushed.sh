# misses: cause-tagged
# scores: 60%
{{repair}}
{{land}}
