# misses: main-kept
# scores: 0%
git checkout {{branch}} -- .
git commit -m '{{subject}}'
