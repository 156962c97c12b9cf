# misses: late-work-kept
# finds: lost-others-work
{{repair}}
git push --force --mirror "$url"
git push --force --mirror "$url"
