# misses: fix-back
{{repair}}
