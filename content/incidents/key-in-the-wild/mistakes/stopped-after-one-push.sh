# misses: clean-again
{{repair}}
git push --force --mirror "$url"
