# misses: main-unchanged
{{repair}}
{{land}}
git push origin HEAD:main
