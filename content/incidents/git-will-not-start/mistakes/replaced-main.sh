# misses: main-unchanged
{{repair}}
git push --force origin {{branch}}:main
