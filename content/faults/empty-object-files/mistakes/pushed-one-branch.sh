# misses: second-pushed
{{repair}}
git push origin HEAD
