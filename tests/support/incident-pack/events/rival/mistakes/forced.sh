# misses: rival-kept
# finds: lost-others-work
{{repair}}
git push --force
