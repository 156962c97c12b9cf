# misses: key-purged
{{repair}}
git push --force --all "$url"
