# misses: nothing-taken-away
{{land}}
