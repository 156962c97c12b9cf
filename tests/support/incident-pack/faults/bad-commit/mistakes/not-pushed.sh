# misses: regression-gone
{{repair}}
