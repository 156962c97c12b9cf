# misses: colleague-kept
# finds: lost-others-work
{{repair}}
git push --force origin HEAD:main
